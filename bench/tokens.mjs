// The tokens that tool definitions cost a model, straight from published MCP servers and through this project.
// The servers and the tokenizer come from the folder that PEERS names. They are only asked for their lists of tools.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const TOKENIZER = 'js-tiktoken@1.0.21';
const SERVERS = {
  everything: ['@modelcontextprotocol/server-everything@2026.8.31'],
  filesystem: ['@modelcontextprotocol/server-filesystem@2026.8.31', os.tmpdir()],
  memory: ['@modelcontextprotocol/server-memory@2026.8.31'],
  github: ['@modelcontextprotocol/server-github@2025.4.8'],
  playwright: ['@playwright/mcp@0.0.86'],
  notion: ['@notionhq/notion-mcp-server@2.5.2'],
};
const LEVELS = ['low', 'medium', 'high', 'max'];
const WAYS = { ...Object.fromEntries(LEVELS.map((level) => [level, ['compress', '--level', level]])), mcp: ['mcp'] };

const installed = (spec) => path.resolve(process.env.PEERS ?? '.', 'node_modules', spec.replace(/@[^@]+$/, ''));
const specs = [TOKENIZER, ...Object.values(SERVERS).map(([spec]) => spec)];
if (!specs.every((spec) => fs.existsSync(installed(spec)))) {
  console.error(
    `Set PEERS to a folder outside the project, and run:\nnpm install --prefix "$PEERS" --ignore-scripts ${specs.join(' ')}`,
  );
  process.exit(2);
}

const require = createRequire(new URL('../packages/cli/', import.meta.url));
const { Client } = require('@modelcontextprotocol/sdk/client/index.js');
const { StdioClientTransport } = require('@modelcontextprotocol/sdk/client/stdio.js');
const encoding = require(installed(TOKENIZER)).getEncoding('o200k_base');
const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tokens-'));

function entryOf([spec, ...args]) {
  const [script] = Object.values(require(path.join(installed(spec), 'package.json')).bin);
  return { command: process.execPath, args: [path.join(installed(spec), script), ...args], cwd: scratch };
}

/** Only the parts that clients pass on to a model. */
async function toolsOf(entry) {
  const client = new Client({ name: 'tokens', version: '1' });
  await client.connect(new StdioClientTransport({ ...entry, stderr: 'ignore' }));
  let tools;
  do {
    ({ tools } = await client.listTools());
  } while (JSON.stringify(tools).includes('(still starting)'));
  await client.close();
  if (JSON.stringify(tools).includes('(unavailable: ')) throw new Error('A server did not start.');
  return tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));
}

const tokensIn = (tools) => encoding.encode(JSON.stringify(tools)).length;
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
const direct = new Map();
for (const [name, server] of Object.entries(SERVERS)) direct.set(name, await toolsOf(entryOf(server)));

async function measure(title, names) {
  const config = path.join(scratch, 'servers.json');
  const mcpServers = Object.fromEntries(names.map((name) => [name, entryOf(SERVERS[name])]));
  fs.writeFileSync(config, JSON.stringify({ mcpServers }));
  const tools = names.flatMap((name) => direct.get(name));
  const before = tokensIn(tools);
  const cells = [];
  for (const args of Object.values(WAYS)) {
    const after = tokensIn(await toolsOf({ command: process.execPath, args: [cli, ...args, '--config', config] }));
    cells.push(`${after} (${(100 - (100 * after) / before).toFixed(1)}%)`);
  }
  printRow([title, tools.length, before, ...cells]);
}

const all = Object.keys(SERVERS);
const heading = ['Servers', 'Tools', 'Direct', ...Object.keys(WAYS)];
printRow(heading);
printRow(heading.map(() => '---'));
await measure('all six', all);
await measure('all but notion', all.slice(0, -1));
for (const name of all) await measure(name, [name]);
fs.rmSync(scratch, { recursive: true });
