import { CommandError, UsageError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { parseSize } from '../../../format/size.ts';

export interface Settings {
  readonly inputFile?: string;
  readonly outputFile?: string;
  readonly inputBlock: number;
  readonly outputBlock: number;
  /** One size was given for both sides. */
  readonly sameBlocks: boolean;
  /** For `block` and `unblock`. */
  readonly recordSize: number;
  readonly maxBlocks: number;
  readonly maxBytes: number;
  readonly skipBytes: number;
  readonly seekBytes: number;
  readonly conversions: ReadonlySet<string>;
  readonly fullBlocks: boolean;
  readonly append: boolean;
  readonly status?: string;
}

const NUMBERS = ['bs', 'ibs', 'obs', 'cbs', 'count', 'skip', 'seek'];
const SYNONYMS = new Map([
  ['iseek', 'skip'],
  ['oseek', 'seek'],
]);
/** Flags about caches are all satisfied, since there is no cache. */
const CACHE_FLAGS = 'direct dsync sync nocache noatime noctty binary text';
const LISTS = new Map([
  ['conv', ['conversion', 'lcase ucase swab sync block unblock notrunc excl nocreat noerror fsync fdatasync']],
  ['iflag', ['input flag', `fullblock count_bytes skip_bytes ${CACHE_FLAGS}`]],
  ['oflag', ['output flag', `append seek_bytes ${CACHE_FLAGS}`]],
  ['status', ['status level', 'none noxfer progress']],
]);
const CONFLICTS = [
  ['lcase', 'ucase'],
  ['block', 'unblock'],
  ['excl', 'nocreat'],
];

export function readSettings(args: readonly string[]): Settings {
  const values = new Map<string, string>();
  const words = new Map([...LISTS.keys()].map((key) => [key, [] as string[]]));
  for (const arg of args) {
    const [, name = '', value] = /^([a-z]+)=(.*)$/s.exec(arg) ?? [];
    const key = SYNONYMS.get(name) ?? name;
    if (LISTS.has(key)) words.get(key)?.push(...parseList(key, value));
    else if (NUMBERS.includes(key) || key === 'if' || key === 'of') values.set(key, value);
    else throw new UsageError(`unrecognized operand ${quoteValue(arg)}`);
  }
  const number = (key: string): number | undefined => parseNumber(values.get(key), key.endsWith('bs') ? 1 : 0);
  const has = (list: string, word: string): boolean => words.get(list)?.includes(word) === true;
  const inBytes = (key: string, list: string): boolean =>
    has(list, `${key}_bytes`) || values.get(key)?.includes('B') === true;
  for (const pair of CONFLICTS)
    if (pair.every((word) => has('conv', word))) throw new CommandError(`cannot combine ${pair.join(' and ')}`);
  const inputBlock = number('bs') ?? number('ibs') ?? 512;
  const outputBlock = number('bs') ?? number('obs') ?? 512;
  const count = number('count') ?? Infinity;
  return {
    inputFile: values.get('if'),
    outputFile: values.get('of'),
    inputBlock,
    outputBlock,
    sameBlocks: values.has('bs'),
    recordSize: number('cbs') ?? 0,
    maxBlocks: inBytes('count', 'iflag') ? Math.ceil(count / inputBlock) : count,
    maxBytes: inBytes('count', 'iflag') ? count : Infinity,
    skipBytes: (number('skip') ?? 0) * (inBytes('skip', 'iflag') ? 1 : inputBlock),
    seekBytes: (number('seek') ?? 0) * (inBytes('seek', 'oflag') ? 1 : outputBlock),
    conversions: new Set(words.get('conv')),
    fullBlocks: has('iflag', 'fullblock'),
    append: has('oflag', 'append'),
    status: words.get('status')?.at(-1),
  };
}

function parseList(key: string, list: string): string[] {
  const [what, known] = LISTS.get(key) ?? [];
  const words = list.split(',');
  const unknown = words.find((word) => !known.split(' ').includes(word));
  if (unknown !== undefined) throw new UsageError(`invalid ${what}: ${quoteValue(unknown)}`);
  return words;
}

/** Takes products such as `2x3K`, and the suffixes `c` and `B` for bytes and `w` for words. */
function parseNumber(text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const factors = text.split('x').map((factor) => {
    const [, digits, unit] = /^\s*\+?(\d+)([cwB])$/.exec(factor) ?? [];
    return digits ? Number(digits) * (unit === 'w' ? 2 : 1) : (parseSize(factor.replace(/^\s*\+?/, '')) ?? Number.NaN);
  });
  const product = factors.reduce((a, b) => a * b);
  if (!(product >= least && product < 2 ** 63)) throw new CommandError(`invalid number: ${quoteValue(text)}`);
  return product;
}
