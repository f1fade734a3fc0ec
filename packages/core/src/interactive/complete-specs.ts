// Completion by what the `complete` builtin has set up.
import { type Generated, generate } from '../interpreter/completion/generate.ts';
import type { CompletionSpec } from '../interpreter/completion/spec.ts';
import { runInShell } from '../interpreter/execution.ts';
import type { Process } from '../interpreter/process.ts';
import { Budget } from '../interpreter/running.ts';
import { compareText } from '../io/encoding.ts';
import { LimitError } from '../io/errors.ts';
import { mapInOrder } from '../io/maybe.ts';
import { SIGKILL } from '../io/signals.ts';
import { ContentStream, SinkStream } from '../io/stream.ts';
import type { Match } from './complete-commands.ts';
import type { CursorWord } from './cursor-word.ts';

/** Nothing can interrupt a completion function, so it gets only this long. */
const TIME_LIMIT_MS = 3000;

/** Gives nothing if the spec finds no match and asks for the usual completion then. */
export async function specMatches(
  shell: Process,
  spec: CompletionSpec,
  typed: string,
  { before, start, text }: CursorWord,
  value: string,
): Promise<Match[] | undefined> {
  const words = [...before.map((word) => word.text), text];
  const args = [words[0], value, words.at(-2) ?? ''] as const;
  const request = { args, words, line: typed.slice(before[0]?.start ?? start) };
  const { matches, options } = (await inQuietSubshell(shell, (child) => {
    child.runningCompletion = { name: words[0], options: spec.options };
    return generate(child, spec, request);
  })) ?? { matches: [], options: spec.options };
  if (matches.length === 0 && (options.has('default') || options.has('bashdefault'))) return undefined;
  const names = options.has('nosort') ? [...new Set(matches)] : [...new Set(matches)].sort(compareText);
  const ending = options.has('nospace') ? '' : ' ';
  const areFiles =
    spec.actions.has('file') ||
    spec.actions.has('directory') ||
    (['filenames', 'dirnames', 'plusdirs'] as const).some((name) => options.has(name));
  if (!areFiles) return names.map((name) => ({ name, kind: 'word', ending, raw: true }));
  const raw = options.has('noquote');
  return mapInOrder(names, async (path): Promise<Match> => {
    const isDirectory = (await shell.vfs.probe(shell, path))?.type === 'directory';
    const name = isDirectory ? path.replace(/\/$/, '') : path;
    return isDirectory ? { name, kind: 'directory', ending: '/', raw } : { name, kind: 'file', ending, raw };
  });
}

async function inQuietSubshell(
  shell: Process,
  work: (child: Process) => Promise<Generated>,
): Promise<Generated | undefined> {
  const budget = new Budget(shell.limits, shell.table);
  // A child cannot be made on a budget that the last command has used up.
  if (shell.budget.exceeded) shell.budget = new Budget(shell.limits, shell.table);
  const child = shell.fork();
  child.terminal = undefined;
  child.inBackground = true;
  child.descriptors.set(0, new ContentStream(''));
  for (const number of [1, 2]) child.descriptors.set(number, new SinkStream(() => {}));
  const timer = setTimeout(() => budget.exceed(new LimitError('timeMs', TIME_LIMIT_MS)), TIME_LIMIT_MS);
  let result: Generated | undefined;
  const run = async (): Promise<number> => {
    result = await work(child);
    return 0;
  };
  await runInShell(child, run, budget);
  clearTimeout(timer);
  child.descriptors.closeAll();
  child.finish(0);
  for (const leftOver of budget.processes) leftOver.signal(SIGKILL);
  return result;
}
