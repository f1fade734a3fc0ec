// The help that a session gives with a line. It is loaded at the first key, not before the first prompt.
import { expandHistory, HistoryError, type HistoryExpansion } from '../interpreter/history/expansion.ts';
import type { Process } from '../interpreter/process.ts';
import { findOnPath } from '../interpreter/search-path.ts';
import { adviceOn } from './did-you-mean.ts';
import type { Highlight } from './editing.ts';
import { commandNames, highlight } from './highlight.ts';

/** Longer text is rarely typed, and would be parsed again at every key. */
const MAX_COLORED_LENGTH = 20_000;
/** A line that opens a here-document. bash expands no history in the lines of one. */
const OPENS_DOCUMENT = /(?<!<)<<(?!<).*\n/;

async function isCommand(shell: Process, name: string): Promise<boolean> {
  if (shell.aliases.get(name) !== undefined || shell.functions.get(name) || shell.evaluator.builtins.has(name))
    return true;
  return Boolean(await (name.includes('/') ? shell.vfs.probe(shell, name) : findOnPath(shell, name)));
}

/** Colours `line`, which follows the `unfinished` lines of the same command. */
export async function highlightLine(shell: Process, unfinished: string, line: string): Promise<Highlight[]> {
  const input = unfinished + line;
  if (input.length > MAX_COLORED_LENGTH) return [];
  const known = new Set<string>();
  for (const name of commandNames(input)) if (await isCommand(shell, name)) known.add(name);
  return highlight(input, (name) => known.has(name))
    .map(({ start, end, kind }) => ({
      start: Math.max(0, start - unfinished.length),
      end: end - unfinished.length,
      kind,
    }))
    .filter(({ end }) => end > 0);
}

export function suggestCommand(shell: Process, name: string): void {
  const { aliases, functions, evaluator, machine } = shell;
  const advice = adviceOn(name, [
    ...aliases.names(),
    ...functions.names(),
    ...evaluator.builtins.keys(),
    ...machine.commands.names(),
  ]);
  if (advice) shell.note(`${advice}\n`);
}

/** Expands `!!` and the like, and shows a line that has changed. After an error, which it reports, gives nothing. */
export function recall(shell: Process, typed: string): HistoryExpansion | undefined {
  const opening = OPENS_DOCUMENT.exec(typed);
  const commands = opening ? typed.slice(0, opening.index + opening[0].length) : typed;
  try {
    const expansion = expandHistory(commands, shell.history);
    const text = expansion.text + typed.slice(commands.length);
    if (expansion.changed) shell.note(`${text}\n`);
    return { ...expansion, text };
  } catch (error) {
    if (!(error instanceof HistoryError)) throw error;
    shell.report(error.message);
    return undefined;
  }
}
