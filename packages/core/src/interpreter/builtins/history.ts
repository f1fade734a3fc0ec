import { CommandError } from '../../command/errors.ts';
import { strftime } from '../../format/time.ts';
import { Files } from '../../fs/files.ts';
import { joinPath } from '../../fs/path.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { parseDecimal } from '../arithmetic/integers.ts';
import { homeOf } from '../expand/tilde.ts';
import { expandHistory, HistoryError } from '../history/expansion.ts';
import { formatHistory, readHistory } from '../history/file.ts';
import { type History, historyLimit } from '../history/list.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { defineBuiltin, forEachOperand, printLines } from './define.ts';

const FILE_ACTIONS = ['append', 'readNew', 'read', 'write'] as const;

export const history = defineBuiltin({
  name: 'history',
  summary: 'Show or change the list of commands that were typed',
  usage: '[-c] [-d offset] [n] or history -anrw [filename] or history -ps arg [arg...]',
  description: 'The file is $HISTFILE unless one is given. With HISTTIMEFORMAT set, times are shown and saved.',
  options: {
    clear: { short: 'c', help: 'forget every command' },
    delete: { short: 'd', value: 'OFFSET', help: 'forget one command, or a range such as 3-5; -1 is the last' },
    append: { short: 'a', help: 'add the new commands to the file' },
    readNew: { short: 'n', help: 'read the commands in the file that are not yet known' },
    read: { short: 'r', help: 'read all the commands in the file' },
    write: { short: 'w', help: 'replace the file with the list' },
    expand: { short: 'p', help: 'print the arguments after history expansion' },
    store: { short: 's', help: 'add the arguments to the list as one command' },
  },
  examples: [['history 10', 'show the last ten commands']],
  run(shell, { options, args }) {
    const [action, ...others] = FILE_ACTIONS.filter((name) => options[name]);
    if (others.length > 0) throw new CommandError('cannot use more than one of -anrw');
    if (options.clear) shell.history.clear();
    if (options.clear && args.length === 0) return 0;
    if (options.store) return store(shell, args);
    if (options.expand) return expand(shell, args);
    if (options.delete !== undefined) return forget(shell.history, options.delete);
    return action ? useFile(shell, action, args[0]) : list(shell, args);
  },
});

function list(shell: Process, args: readonly string[]): MaybePromise<number> {
  const { entries, first } = shell.history;
  const count = args.length > 0 ? parseDecimal(args[0]) : Infinity;
  if (count === undefined) throw new CommandError(`${args[0]}: numeric argument required`);
  if (args.length > 1) throw new CommandError('too many arguments');
  const format = getText(shell, 'HISTTIMEFORMAT') ?? '';
  const start = Math.max(0, entries.length - Math.abs(Number(count)));
  const lines = entries
    .slice(start)
    .map(
      ({ line, time }, i) =>
        `${String(first + start + i).padStart(5)}  ${strftime(format, time * 1000, getText(shell, 'TZ'))}${line}`,
    );
  return printLines(shell, lines);
}

function store(shell: Process, words: readonly string[]): number {
  if (words.length === 0) return 0;
  shell.history.dropCurrent();
  shell.history.record(words.join(' '), (name) => getText(shell, name));
  shell.history.holdsCurrent = false;
  return 0;
}

function expand(shell: Process, words: readonly string[]): MaybePromise<number> {
  if (words.length > 0) shell.history.dropCurrent();
  return forEachOperand(shell, 'history', words, (word) => {
    try {
      return shell.write(1, `${expandHistory(word, shell.history).text}\n`);
    } catch (error) {
      throw error instanceof HistoryError ? new CommandError(`${word}: history expansion failed`) : error;
    }
  });
}

function forget(list: History, range: string): number {
  const [, from = range, to = from] = /^(.[^-]*)-(.*)$/s.exec(range) ?? [];
  const [start, end] = [from, to].map((text) => {
    const number = Number(parseDecimal(text));
    const index = number < 0 ? list.entries.length + number : number - list.first;
    if (!list.entries[index]) throw new CommandError(`${text}: history position out of range`);
    return index;
  });
  if (start > end) return 1;
  if (end === list.entries.length - 1) list.holdsCurrent = false;
  list.remove(start, end - start + 1);
  return 0;
}

async function useFile(shell: Process, action: (typeof FILE_ACTIONS)[number], name?: string): Promise<number> {
  const list = shell.history;
  const fs = new Files(shell.vfs, shell, shell.task);
  const path = name ?? getText(shell, 'HISTFILE') ?? joinPath(homeOf(shell), '.history');
  if (action === 'read' || action === 'readNew') {
    if (!(await fs.exists(path))) return 1;
    readHistory(list, await fs.readText(path), action === 'read' ? 0 : list.linesInFile);
    list.keepLast(historyLimit(getText(shell, 'HISTSIZE')));
    list.holdsCurrent = false;
    return 0;
  }
  const append = action === 'append';
  const entries = list.entries.slice(append ? Math.max(0, list.entries.length - list.unsaved) : 0);
  const text = formatHistory(entries, getText(shell, 'HISTTIMEFORMAT') !== undefined);
  if (!append || entries.length > 0) await fs.writeFile(path, text, { append, mode: 0o600 });
  if (append) {
    list.linesInFile += entries.length;
    list.unsaved = 0;
  }
  return 0;
}
