import { Files } from '../../fs/files.ts';
import { asSystemError } from '../../io/errors.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { SIGNAL_NAMES } from '../../io/signals.ts';
import { KEYWORDS } from '../../syntax/names.ts';
import { expandTilde } from '../expand/tilde.ts';
import type { Job } from '../job.ts';
import { DEFAULT_OPTIONS, DEFAULT_SHOPT } from '../options.ts';
import type { Process } from '../process.ts';
import { ownValue } from '../variables/access.ts';
import { ARRAY, EXPORTED } from '../variables/store.ts';
import { EDITING_KEYS } from './editing-keys.ts';
import { type FoundFile, filesIn, programNames } from './paths.ts';
import type { Action } from './spec.ts';
import { SYNTAX_TOPICS } from './syntax-topics.ts';

/** May give names that do not start with `prefix`. */
type Source = (shell: Process, prefix: string) => MaybePromise<readonly string[]>;

const builtinNames = (shell: Process): string[] => [...shell.evaluator.builtins.keys()].sort();

const enabledBuiltins = (shell: Process): string[] =>
  builtinNames(shell).filter((name) => !shell.disabledBuiltins?.has(name));

const variablesWith =
  (flags: number): Source =>
  (shell, prefix) =>
    shell.variables.names().filter((name) => {
      const hasFlags = flags === 0 || ((shell.variables.get(name)?.flags ?? 0) & flags) !== 0;
      return name.startsWith(prefix) && hasFlags && ownValue(shell, name) !== undefined;
    });

const jobsThat =
  (passes: (job: Job) => boolean): Source =>
  ({ jobs }) =>
    jobs
      .filter(passes)
      .map(({ text }) => text.split(/\s/)[0])
      .reverse();

const pathsThat =
  (passes: (file: FoundFile) => boolean): Source =>
  async (shell, prefix) => {
    const folder = prefix.replace(/[^/]*$/, '');
    const start = prefix.slice(folder.length);
    const expanded = folder.replace(/^~([^/]*)/, (tilde, name) => expandTilde(shell, name) ?? tilde);
    const files = await filesIn(shell, expanded || '.', (name) => name.startsWith(start));
    return [...(start ? ['.', '..'] : []), ...files.filter(passes).map(({ name }) => name)].map(
      (name) => folder + name,
    );
  };

/** Names from a file in /etc, if there is such a file. */
async function namesInFile(shell: Process, path: string, pattern: RegExp): Promise<string[]> {
  try {
    const text = await new Files(shell.vfs, shell, shell.task).readText(path);
    return text.replace(/#.*/g, '').match(pattern) ?? [];
  } catch (error) {
    asSystemError(error);
    return [];
  }
}

async function commandNames(shell: Process, prefix: string): Promise<readonly string[]> {
  if (prefix.includes('/')) return pathsThat((file) => file.isDirectory || file.isProgram)(shell, prefix);
  const programs = await programNames(shell, prefix);
  return [...shell.aliases.names(), ...KEYWORDS, ...shell.functions.names(), ...enabledBuiltins(shell), ...programs];
}

/** In the order that bash tries them. */
const SOURCES: Record<Action, Source> = {
  alias: ({ aliases }) => aliases.names(),
  arrayvar: variablesWith(ARRAY),
  binding: () => [...EDITING_KEYS.keys()],
  builtin: builtinNames,
  disabled: ({ disabledBuiltins = [] }) => [...disabledBuiltins].sort(),
  enabled: enabledBuiltins,
  export: variablesWith(EXPORTED),
  function: ({ functions }) => functions.names(),
  helptopic: (shell) => [...builtinNames(shell), ...SYNTAX_TOPICS.map(({ name }) => name)].sort(),
  hostname: (shell) => namesInFile(shell, '/etc/hosts', /(?<=\S[ \t]+)\S+/g),
  job: jobsThat(() => true),
  keyword: () => KEYWORDS,
  running: jobsThat((job) => !job.isStopped),
  setopt: () => Object.keys(DEFAULT_OPTIONS),
  shopt: () => Object.keys(DEFAULT_SHOPT),
  signal: () => [
    'EXIT',
    ...SIGNAL_NAMES.slice(1).map((name, i) => `SIG${name || `JUNK(${i + 1})`}`),
    'DEBUG',
    'ERR',
    'RETURN',
  ],
  stopped: jobsThat((job) => job.isStopped),
  variable: variablesWith(0),
  command: commandNames,
  file: pathsThat(() => true),
  user: ({ machine }) => ['root', machine.user],
  group: ({ machine }) => ['root', machine.user],
  service: (shell) => namesInFile(shell, '/etc/services', /^\S+/gm),
  directory: pathsThat((file) => file.isDirectory),
};

export async function namesFor(shell: Process, actions: Iterable<Action>, prefix: string): Promise<string[]> {
  const wanted = new Set<string>(actions);
  const sources = Object.entries(SOURCES).filter(([action]) => wanted.has(action));
  const names = await Promise.all(sources.map(([, source]) => source(shell, prefix)));
  return names.flat().filter((name) => name.startsWith(prefix));
}
