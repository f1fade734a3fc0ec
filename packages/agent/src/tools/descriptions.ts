// What a model is told about the shell, from what that shell really has.
import type { ToolDefinition } from './api.ts';
import type { Setup } from './tool.ts';

export interface Survey {
  readonly commands: readonly string[];
  readonly hasNetwork: boolean;
}

/** These need a person at a terminal. */
const INTERACTIVE = new Set(['clear', 'less', 'more', 'nano', 'stty', 'tput', 'tty', 'watch']);
const ONLINE = new Set(['curl', 'scp', 'sftp', 'ssh', 'wget']);
/** Commands whose names tell a model too little. */
const HINTS = new Map([
  ['js', 'js runs JavaScript'],
  ['xan', 'xan handles CSV'],
  ['yq', 'yq queries YAML, TOML and XML'],
]);

export async function survey({ shell }: Setup): Promise<Survey> {
  const [names, { network }] = await Promise.all([shell.fs.list('/usr/bin'), shell.exec('')]);
  const isUseful = (name: string): boolean => !INTERACTIVE.has(name) && (network !== undefined || !ONLINE.has(name));
  return { commands: names.filter(isUseful).sort(), hasNetwork: network !== undefined };
}

const introductions = ({ introduce }: Setup, { commands }: Survey): string[] =>
  introduce.filter(({ name }) => commands.includes(name)).map(({ name, summary }) => `- ${name}: ${summary}`);

export function describeBash(setup: Setup, found: Survey): string {
  const { timeoutMs, maxOutputLength, introduce } = setup;
  const standard = found.commands.filter((name) => !introduce.some((command) => command.name === name));
  const added = introductions(setup, found);
  const facts = [
    'Run a bash 5.2 script in a sandbox with its own files.',
    'Files, variables, functions and the directory stay between calls.',
    'A call waits for its background jobs, unless their output is redirected.',
    'There is no terminal, and nothing can be installed.',
    found.hasNetwork ? 'The network is open as far as a policy allows.' : 'There is no network.',
    Number.isFinite(timeoutMs) && `A script is stopped after ${timeoutMs / 1000} s.`,
    Number.isFinite(maxOutputLength) && `Output over ${maxOutputLength} characters loses its middle.`,
  ];
  const hints = [...standard.flatMap((name) => HINTS.get(name) ?? []), 'NAME --help explains a command.'];
  return [
    facts.filter(Boolean).join(' '),
    `Commands, besides the builtins: ${standard.join(' ') || 'none'}`,
    hints.join('; '),
    ...(added.length > 0 ? ['Also these, which can be piped and looped over like any other:', ...added] : []),
  ].join('\n');
}

export function systemPrompt(setup: Setup, found: Survey, tools: readonly ToolDefinition[]): string {
  const has = (name: string): boolean => tools.some((tool) => tool.name === name);
  const filters = ['grep', 'sed', 'awk', 'jq', 'sqlite3'].filter((name) => found.commands.includes(name));
  const absent = ['python3', 'node', 'git'].filter((name) => !found.commands.includes(name));
  const added = introductions(setup, found);
  const aboutBash = [
    'State stays between calls. Do several steps in one script, and check exitCode and stderr.',
    filters.length > 0 && `Cut output down to what you need, with ${filters.join(', ')}.`,
    `Only the commands that the bash tool lists exist${absent.length > 0 ? `: there is no ${absent.join(', ')}` : ''}.`,
    added.length > 0 && `Run NAME --help before you first use one of these:\n${added.join('\n')}`,
  ];
  const opening = `You work in a sandbox with its own files, through ${tools.map(({ name }) => name).join(', ')}.`;
  return [opening, ...(has('bash') ? aboutBash : [])].filter(Boolean).join('\n');
}

export async function manual(setup: Setup, found: Survey, tools: readonly ToolDefinition[]): Promise<string> {
  const { stdout } = await setup.shell.exec('\\command whatis -- "$@"', { args: found.commands });
  const summaries = new Map([...stdout.matchAll(/^(\S+) \(1\) +- (.*)$/gm)].map(([, name, text]) => [name, text]));
  const sections = tools.map(
    ({ name, description, inputSchema, outputSchema }) =>
      `## ${name}\n\n${description}\n\nInput: \`${JSON.stringify(inputSchema)}\`\n\nOutput: \`${JSON.stringify(outputSchema)}\``,
  );
  const rows = found.commands.map((name) => [`- \`${name}\``, summaries.get(name)].filter(Boolean).join(': '));
  return `${['# Sandbox tools', ...sections, '## Commands', rows.join('\n')].join('\n\n')}\n`;
}
