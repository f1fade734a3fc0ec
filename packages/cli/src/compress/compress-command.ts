import { UsageError } from '@sandbox-shell/core';
import { BackEnds, warn } from '../mcp/back-ends.ts';
import { logInOrOut, loginFlags } from '../mcp/login.ts';
import { readServersFile, type ServerEntry } from '../mcp/servers-file.ts';
import { serveOffer, servingFlags, transportOf } from '../mcp/serving.ts';
import { defineSubcommand } from '../subcommand.ts';
import { LEVELS } from './listing.ts';
import { CompressingProxy } from './proxy.ts';

/** A server on the command line gets the whole environment, as it would if the client had started it. */
function entryOf([first, ...args]: readonly string[]): ServerEntry {
  if (!/^https?:\/\//.test(first)) return { command: first, args, env: process.env as Record<string, string> };
  if (args.length > 0) throw new UsageError(`unexpected argument '${args[0]}': options come before the URL`);
  return { url: first };
}

export const compress = defineSubcommand({
  name: 'sandbox-shell compress',
  summary: 'Stand in front of MCP servers, and describe their tools in far fewer tokens',
  usage: '--config FILE\nCOMMAND [ARGUMENT]...\nURL',
  description: [
    'Clients get two tools, get_tool_schema and invoke_tool, and a listing at one of these levels:',
    '  low     names, parameters and whole descriptions',
    '  medium  names, parameters and first sentences',
    '  high    names and parameters',
    '  max     nothing, until a third tool, list_tools, is called',
  ].join('\n'),
  optionsFirst: true,
  options: {
    config: { value: 'FILE', repeat: true, help: 'read servers from an mcpServers JSON file' },
    name: { value: 'NAME', help: 'what to call the server of COMMAND or URL; the default is tools' },
    level: { value: 'LEVEL', choices: LEVELS, help: 'how much to leave out; the default is medium' },
    toonify: { help: 'turn JSON results into TOON' },
    cliMode: { help: "make each server a command for the client's own shell, and offer only a help tool" },
    binDir: { value: 'FOLDER', help: 'write those commands here, not in a temporary folder' },
    ...loginFlags,
    ...servingFlags,
  },
  examples: [
    ['sandbox-shell compress --config servers.json --level high', 'put several servers behind two tools'],
    ['sandbox-shell compress --toonify npx -y @modelcontextprotocol/server-memory', 'wrap one server'],
  ],
  async run(options, args) {
    const { level = 'medium', toonify, binDir } = options;
    if (binDir !== undefined && !options.cliMode) throw new UsageError('--bin-dir needs --cli-mode');
    if (options.name !== undefined && args.length === 0) throw new UsageError('--name needs a COMMAND or a URL');
    const servers = new Map(options.config.flatMap((file) => [...readServersFile(file, warn)]));
    if (args.length > 0) servers.set(options.name ?? 'tools', entryOf(args));
    if (servers.size === 0) throw new UsageError('name a server, with --config, a COMMAND or a URL');
    if (options.login || options.logout) return logInOrOut(options, servers);
    transportOf(options);
    const cliMode = options.cliMode
      ? new (await import('./cli-mode.ts')).CliMode({ level, toonify, binDir })
      : undefined;
    const backEnds = new BackEnds(servers);
    try {
      await cliMode?.start(backEnds);
      await serveOffer(options, cliMode ?? new CompressingProxy(backEnds, level, toonify), backEnds);
    } finally {
      await Promise.all([cliMode?.close(), backEnds.close()]);
    }
    return 0;
  },
});
