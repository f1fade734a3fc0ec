// Back ends as commands of the real shell: each script sends its arguments here, over loopback.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import os from 'node:os';
import path from 'node:path';
import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import { type JsonObject, problemsWith } from '@sandbox-shell/agent/json-schema';
import { byKebabName } from '@sandbox-shell/agent/wording';
import type { Command, ExecOptions, ExecResult } from '@sandbox-shell/core';
import { createShell } from '@sandbox-shell/programs/create-shell';
import { listen } from '../listener/listen.ts';
import type { BackEnd } from '../mcp/back-end.ts';
import { absenceOf, type BackEnds } from '../mcp/back-ends.ts';
import { backEndCommand, nameCommands, type Presentation } from '../mcp/commands.ts';
import { errorResult, parseStructure, textResult } from '../mcp/results.ts';
import type { Offer } from '../mcp/serving.ts';
import { isForeign, writeScript } from './bridge-script.ts';
import { type Level, toolLine } from './listing.ts';
import { toonText } from './toon.ts';

export interface CliModeOptions {
  readonly level: Level;
  readonly toonify: boolean;
  readonly binDir?: string;
}

const LARGEST_REQUEST = 64 * 2 ** 20;
const TEXT = { type: 'string' };
const REQUEST = {
  type: 'object',
  properties: { argv: { type: 'array', items: TEXT }, stdin: TEXT },
  required: ['argv'],
};

const searchPath = (): string[] => (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.resolve(folder));

export class CliMode implements Offer {
  private readonly scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'sandbox-shell-'));
  private readonly folder: string;
  private readonly cleanups: (() => unknown)[] = [() => fs.rmSync(this.scratch, { recursive: true, force: true })];
  private named = new Map<string, BackEnd>();
  private commands: Command[] = [];

  constructor(private readonly options: CliModeOptions) {
    this.folder = path.resolve(options.binDir ?? this.scratch);
  }

  async start({ all }: BackEnds): Promise<void> {
    const presentation: Presentation = {
      rewrite: this.options.toonify ? toonText : undefined,
      save: async (name, bytes) => {
        await fs.promises.writeFile(path.join(this.scratch, name), bytes);
        return path.join(this.scratch, name);
      },
    };
    fs.mkdirSync(this.folder, { recursive: true });
    const folders = [this.folder, ...searchPath()];
    this.named = await nameCommands(all, (name) => folders.some((folder) => isForeign(path.join(folder, name))));
    this.commands = [...this.named].map(([name, backEnd]) => backEndCommand(name, backEnd, presentation));
    const token = randomBytes(32).toString('base64url');
    const { url, close } = await listen({ defaultPort: 0, token }, (request, response) =>
      this.bridge(request, response),
    );
    this.cleanups.unshift(close);
    for (const name of this.named.keys())
      this.cleanups.unshift(writeScript(path.join(this.folder, name), name, { url, token }));
  }

  async close(): Promise<void> {
    for (const cleanup of this.cleanups) await cleanup();
  }

  tools(): Tool[] {
    const { level } = this.options;
    const sections = [...this.named].flatMap(([name, backEnd]) => {
      const heading = `# ${searchPath().includes(this.folder) ? name : path.join(this.folder, name)}`;
      if (!backEnd.knownTools) return `${heading} (${absenceOf(backEnd)})`;
      const tools = level === 'max' ? [] : [...byKebabName(backEnd.knownTools)];
      return [heading, ...tools.map(([key, tool]) => toolLine(key, tool, level))];
    });
    const opening = 'Get help on these commands, which you run in your own shell as COMMAND TOOL --flag value:';
    const topic = { ...TEXT, description: 'COMMAND to list its tools, or COMMAND TOOL for the flags' };
    return [
      {
        name: 'help',
        description: [opening, ...sections].join('\n'),
        inputSchema: { type: 'object', properties: { topic } },
        annotations: { readOnlyHint: true },
      },
    ];
  }

  async call(name: string, { topic = '' }: JsonObject): Promise<CallToolResult> {
    if (name !== 'help') throw new Error(`There is no tool called ${name}. Use help.`);
    const [command, tool] = `${topic}`.trim().split(/\s+/);
    const topics = command ? [[path.basename(command), tool ?? []].flat()] : [...this.named.keys()].map((key) => [key]);
    const results = await Promise.all(topics.map((words) => this.run([...words, '--help'])));
    const text = results.map(({ stdout, stderr }) => stdout + stderr).join('\n');
    return results.every(({ exitCode }) => exitCode !== 0) ? errorResult(text) : textResult(text);
  }

  /** Each call has a shell of its own, so that a slow tool holds up no other. */
  private async run(argv: readonly string[], options?: ExecOptions): Promise<ExecResult> {
    if (!this.named.has(argv[0]))
      return { stdout: '', stderr: `The commands are ${[...this.named.keys()].join(', ')}.\n`, exitCode: 127 };
    const shell = createShell({ commands: this.commands, limits: { timeMs: Infinity } });
    return shell.exec('"$@"', { ...options, args: argv });
  }

  private async bridge(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const answer = (status: number, body: object): void =>
      void response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
    let text = '';
    for await (const piece of request.setEncoding('utf8')) {
      text += piece;
      if (text.length > LARGEST_REQUEST) return answer(413, { error: 'the input is too large' });
    }
    const body = parseStructure(text) ?? null;
    const problems = problemsWith(body, REQUEST);
    if (problems.length > 0) return answer(400, { error: problems.join('; ') });
    const { argv, stdin } = body as { argv: string[]; stdin?: string };
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    answer(200, await this.run(argv, { stdin, signal: gone.signal }));
  }
}
