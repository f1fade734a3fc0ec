import { CommandError } from '../../command/errors.ts';
import { normalize } from '../../io/encoding.ts';
import { andThen, ensure } from '../../io/maybe.ts';
import type { Stream } from '../../io/stream.ts';
import { isIdentifier } from '../../syntax/names.ts';
import { BLANK, DELIMITER, Separators, separatorsOf } from '../expand/separators.ts';
import type { Process } from '../process.ts';
import { getText, isAssociative, parseOperandTarget } from '../variables/access.ts';
import { assign, assignList, assignTarget } from '../variables/assign.ts';
import { defineBuiltin, invalidIdentifier, parseCount } from './define.ts';
import { delimiterIn, RecordReader, streamAt } from './record-reader.ts';

const STATUSES = { complete: 0, 'end of input': 1, timeout: 142 };
const NO_SEPARATORS = new Separators('');

export const read = defineBuiltin({
  name: 'read',
  summary: 'Read a line and split it into variables',
  usage: '[-ers] [-a array] [-d delim] [-i text] [-n nchars] [-N nchars] [-p prompt] [-t timeout] [-u fd] [name ...]',
  description: 'The last name gets the rest of the line. Without a name, REPLY gets all of it.',
  options: {
    array: { short: 'a', long: [], value: 'array', help: 'put the words into an array' },
    delimiter: { short: 'd', long: [], value: 'delim', help: 'stop at this character instead of a newline' },
    edit: { short: 'e', long: [], help: 'let a person edit the line' },
    initial: { short: 'i', long: [], value: 'text', help: 'with -e, start the line with this text' },
    atMost: { short: 'n', long: [], value: 'nchars', help: 'stop after this many characters' },
    exactly: {
      short: 'N',
      long: [],
      value: 'nchars',
      help: 'read exactly this many characters, and do not split them',
    },
    prompt: { short: 'p', long: [], value: 'prompt', help: 'show this first, on a terminal' },
    raw: { short: 'r', long: [], help: 'keep backslashes' },
    silent: { short: 's', long: [], help: 'do not show what is typed' },
    timeout: { short: 't', long: [], value: 'timeout', help: 'give up after this many seconds' },
    descriptor: { short: 'u', long: [], value: 'fd', help: 'read from this descriptor' },
  },
  examples: [['while IFS= read -r line; do echo "$line"; done < file', 'go through a file line by line']],
  run(shell, { options, args }) {
    const stream = streamAt(shell, options.descriptor);
    const limit = options.exactly ?? options.atMost;
    const count = limit === undefined ? undefined : parseCount(limit, 'invalid number');
    const timeoutMs = timeoutIn(shell, options.timeout);
    if (timeoutMs === 0) return Number(!hasInput(stream));
    const delimiter = options.exactly === undefined ? delimiterIn(options.delimiter) : '';
    const reader = new RecordReader(shell, stream, { delimiter, raw: options.raw, count, timeoutMs });
    const finish = (): number => {
      store(shell, reader, options.array, args, delimiter ? separatorsOf(shell) : NO_SEPARATORS);
      return STATUSES[reader.ending];
    };
    const { terminal } = stream;
    if (!terminal) return andThen(reader.read(), finish);
    const { echo, raw } = terminal.mode;
    shell.note(options.prompt ?? '');
    terminal.setMode({
      echo: echo && !options.silent,
      raw: raw || count !== undefined || delimiter !== '\n',
      initialText: options.edit ? options.initial : undefined,
    });
    return andThen(
      ensure(
        () => reader.read(),
        () => terminal.setMode({ echo, raw, initialText: undefined }),
      ),
      finish,
    );
  },
});

function timeoutIn(shell: Process, option: string | undefined): number | undefined {
  if (option === undefined) return Number(getText(shell, 'TMOUT') ?? 0) * 1000 || undefined;
  if (!/^\+?\d*\.?\d*$|^-0*\.?0*$/.test(option)) throw new CommandError(`${option}: invalid timeout specification`);
  return Math.abs(Number(option) || 0) * 1000;
}

function hasInput(stream: Stream): boolean {
  const chunk = stream.read();
  if (chunk && !(chunk instanceof Promise)) stream.unread(chunk);
  return !(chunk instanceof Promise);
}

function store(
  shell: Process,
  { text, escaped }: RecordReader,
  array: string | undefined,
  names: readonly string[],
  separators: Separators,
): void {
  if (array !== undefined) {
    if (!isIdentifier(array)) throw invalidIdentifier(array);
    if (isAssociative(shell, array)) throw new CommandError(`${array}: not an indexed array`);
    assignList(shell, array, split(text, escaped, separators, Infinity));
    return;
  }
  if (names.length === 0) assign(shell, 'REPLY', normalize(text));
  const fields = names.length > 0 ? split(text, escaped, separators, names.length) : names;
  for (let i = 0; i < names.length; i++) {
    const target = parseOperandTarget(shell, names[i]);
    if (!target) throw invalidIdentifier(names[i]);
    assignTarget(shell, target, fields[i] ?? '');
  }
}

/** The last of `most` fields is the rest of the line, with its separators, if it holds more than one. */
function split(text: string, escaped: readonly number[] | undefined, separators: Separators, most: number): string[] {
  const masked = escaped ? mask(text, escaped) : text;
  const fields: string[] = [];
  for (let start = separators.skipBlanks(masked, 0); start < text.length; ) {
    const end = separators.next(masked, start);
    let next = separators.skipBlanks(masked, end);
    if (next < text.length && separators.kindAt(masked, next) === DELIMITER)
      next = separators.skipBlanks(masked, separators.after(masked, next));
    if (fields.length === most - 1 && next < text.length) {
      let last = text.length;
      while (separators.kindAt(masked, last - 1) === BLANK) last--;
      return [...fields, text.slice(start, last)];
    }
    fields.push(text.slice(start, end));
    start = next;
  }
  return fields;
}

/** Hides the escaped characters from the search for separators. */
function mask(text: string, escaped: readonly number[]): string {
  const units = text.split('');
  for (const index of escaped) units[index] = '\0';
  return units.join('');
}
