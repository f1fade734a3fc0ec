import { CommandError } from '../../command/errors.ts';
import { parseOptions } from '../../command/options.ts';
import { Files } from '../../fs/files.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import type { History } from '../history/list.ts';
import { deeper } from '../nesting.ts';
import type { Builtin, Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { printLines } from './define.ts';

const LISTED_BY_DEFAULT = 16;
const NUMBER = /^-?\d+$/;

const OPTIONS = {
  editor: { short: 'e', value: 'EDITOR', help: 'edit with this, instead of $FCEDIT, $EDITOR or nano' },
  list: { short: 'l', help: 'list the commands instead of editing them' },
  noNumbers: { short: 'n', help: 'list without numbers' },
  reverse: { short: 'r', help: 'newest first' },
  substitute: { short: 's', help: 'run a command again, with each OLD=NEW replaced' },
} as const;

export const fc: Builtin = {
  name: 'fc',
  summary: 'List, edit and run again commands from the history',
  usage: '[-e ename] [-lnr] [first] [last] or fc -s [pat=rep] [command]',
  description: 'A command is named by its number, by how far back it is (-1), or by how it starts.',
  options: OPTIONS,
  examples: [['fc -s old=new', 'run the last command again with a change']],
  run(shell, [, ...words]) {
    // A negative number is an operand.
    const firstNumber = words.findIndex((word) => NUMBER.test(word));
    const rest = firstNumber < 0 ? [] : words.splice(firstNumber);
    const { options, args } = parseOptions(OPTIONS, words, 'builtin');
    const operands = [...args, ...rest];
    const { history } = shell;
    if (options.substitute || options.editor === '-') return substitute(shell, operands);
    if (history.entries.length === 0) return 0;
    const [start, end] = rangeOf(history, operands, options.list);
    const indexes = Array.from({ length: Math.abs(end - start) + 1 }, (_, i) => Math.min(start, end) + i);
    if (options.reverse || start > end) indexes.reverse();
    const lines = indexes.map((index) => history.entries[index].line);
    if (!options.list) return edit(shell, lines, options.editor);
    const gap = shell.options.posix ? '\t' : '\t ';
    return printLines(
      shell,
      lines.map((line, i) => `${options.noNumbers ? '' : history.first + indexes[i]}${gap}${line}`),
    );
  },
};

/** The index of the command before this one. */
const lastIndex = ({ entries, holdsCurrent }: History): number => Math.max(0, entries.length - (holdsCurrent ? 2 : 1));

/** A number outside the list gives `fallback`. */
function indexOf(history: History, text: string, fallback: number): number {
  const last = lastIndex(history);
  if (!NUMBER.test(text)) {
    const index = history.entries.findLastIndex(({ line }, i) => i <= last && line.startsWith(text));
    if (index < 0) throw new CommandError('no command found');
    return index;
  }
  const number = Number(text);
  if (number <= 0) return number === 0 ? last : Math.max(0, last + 1 + number);
  return number >= history.first && number - history.first <= last ? number - history.first : fallback;
}

function rangeOf(history: History, [from, to]: readonly string[], listing: boolean): [start: number, end: number] {
  const last = lastIndex(history);
  if (from === undefined) return [listing ? Math.max(0, last + 1 - LISTED_BY_DEFAULT) : last, last];
  const start = indexOf(history, from, 0);
  return [start, to === undefined ? (listing ? last : start) : indexOf(history, to, last)];
}

function substitute(shell: Process, operands: readonly string[]): MaybePromise<number> {
  const { history } = shell;
  const name = operands.find((operand) => !operand.includes('='));
  if (history.entries.length <= Number(history.holdsCurrent)) throw new CommandError('no command found');
  let { line } = history.entries[indexOf(history, name ?? '-1', lastIndex(history))];
  for (const change of operands.slice(0, name === undefined ? undefined : operands.indexOf(name))) {
    const [old, replacement] = change.split(/=(.*)/s);
    if (old !== '') line = line.replaceAll(old, () => replacement);
  }
  history.dropCurrent();
  return runAgain(shell, line);
}

async function edit(shell: Process, lines: readonly string[], given?: string): Promise<number> {
  const editor = given ?? (getText(shell, 'FCEDIT') || getText(shell, 'EDITOR') || 'nano');
  shell.history.dropCurrent();
  const fs = new Files(shell.vfs, shell, shell.task);
  const path = `/tmp/bash-fc.${Math.random().toString(36).slice(2, 8)}`;
  await fs.writeFile(path, `${lines.join('\n')}\n`, { exclusive: true, mode: 0o600 });
  let text: string;
  try {
    if ((await shell.evaluator.runScript(shell, `${editor} ${path}`)) !== 0) return 1;
    text = await fs.readText(path);
  } finally {
    if (await fs.exists(path)) await fs.remove(path);
  }
  return text.trim() === '' ? 0 : runAgain(shell, text.trimEnd());
}

/** The commands take the place of `fc` in the history. */
function runAgain(shell: Process, commands: string): MaybePromise<number> {
  shell.note(`${commands}\n`);
  shell.history.record(commands, (name) => getText(shell, name));
  return deeper(shell, () => shell.evaluator.runScript(shell, commands, { label: 'fc' }));
}
