// The shell that `mcp` and `agent` offer to a model.
import { createShellTools, type ShellToolOptions, type ShellTools, type ToolResult } from '@sandbox-shell/agent';
import { byKebabName } from '@sandbox-shell/agent/wording';
import { decodeSavedText, type OptionTable, type OptionValues, UsageError } from '@sandbox-shell/core';
import { readHostFile } from '../host-files.ts';
import { loadSnapshot, saveSnapshot } from '../run/snapshot-file.ts';
import { shellFlags } from '../settings/flags.ts';
import { parseAmount } from '../settings/quantities.ts';
import { makeShell, readSettings } from '../settings/settings.ts';
import type { BackEnd } from './back-end.ts';
import { absenceOf, BackEnds, warn } from './back-ends.ts';
import { backEndCommand, nameCommands } from './commands.ts';
import { readServersFile, type ServerEntry } from './servers-file.ts';

export const sandboxFlags = {
  ...shellFlags,
  config: { value: 'FILE', repeat: true, help: 'read MCP servers from a JSON file, or these options from a TOML file' },
  timeout: { value: 'TIME', help: 'stop a script after this long; the default is 30s' },
  maxOutput: { value: 'COUNT', help: 'cut the middle from output of more characters; the default is 30000' },
  snapshot: { value: 'FILE', help: 'load the files and variables from FILE, and save them there after each call' },
} as const satisfies OptionTable;

export interface Sandbox {
  /** The description of bash names the tools that each back end has at the moment. */
  readonly tools: ShellTools;
  readonly backEnds: BackEnds;
}

const isJson = (file: string): boolean => file.endsWith('.json') || /^\s*\{/.test(decodeSavedText(readHostFile(file)));

export const serversIn = (files: readonly string[]): Map<string, ServerEntry> =>
  new Map(files.filter(isJson).flatMap((file) => [...readServersFile(file, warn)]));

function listing(named: ReadonlyMap<string, BackEnd>): string {
  const lines = [...named].map(([name, backEnd]) => {
    const { knownTools } = backEnd;
    return `${name}: ${knownTools ? [...byKebabName(knownTools).keys()].join(' ') : `(${absenceOf(backEnd)})`}`;
  });
  const usage = 'Call their tools as SERVER TOOL --flag value. SERVER TOOL --help shows the flags.';
  return lines.length > 0 ? ['', usage, ...lines].join('\n') : '';
}

export async function openSandbox(
  flags: OptionValues<typeof sandboxFlags>,
  only?: ShellToolOptions['only'],
): Promise<Sandbox> {
  const [config, second] = flags.config.filter((file) => !isJson(file));
  if (second !== undefined) throw new UsageError('--config takes only one TOML file');
  const settings = await readSettings({ ...flags, config });
  const maxOutputLength = flags.maxOutput === undefined ? undefined : parseAmount(flags.maxOutput, '--max-output');
  const backEnds = new BackEnds(serversIn(flags.config));
  try {
    const named = await nameCommands(backEnds.all);
    const commands = [...named].map(([name, backEnd]) => backEndCommand(name, backEnd));
    const shell = makeShell(settings, { commands });
    const { snapshot } = flags;
    if (snapshot !== undefined) await loadSnapshot(shell, snapshot, settings);
    const timeoutMs = settings.limits?.timeMs;
    const inner = await createShellTools(shell, { only, timeoutMs, maxOutputLength, introduce: commands });
    let saved: Promise<unknown> = Promise.resolve();
    const tools: ShellTools = {
      ...inner,
      get definitions() {
        return inner.definitions.map((tool) =>
          tool.name === 'bash' ? { ...tool, description: tool.description + listing(named) } : tool,
        );
      },
      async call<Name extends string>(name: Name, input: unknown, options?: { signal?: AbortSignal }) {
        const result: ToolResult<Name> = await inner.call(name, input, options);
        // One save at a time, so that an older state never replaces a newer one.
        if (snapshot !== undefined)
          saved = saved.then(() => saveSnapshot(shell, snapshot)).catch((error: Error) => warn(error.message));
        await saved;
        return result;
      },
    };
    return { tools, backEnds };
  } catch (error) {
    await backEnds.close();
    throw error;
  }
}
