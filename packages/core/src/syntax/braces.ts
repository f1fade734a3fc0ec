export class TooManyWords extends Error {
  override readonly name = 'TooManyWords';
}

const MAX_DEPTH = 200;
/** Bounds the total size too, since a few words can each be huge. */
const CHARACTERS_PER_WORD = 64;
const SEQUENCE = /^(?:([-+]?\d+)\.\.([-+]?\d+)|([A-Za-z])\.\.([A-Za-z]))(?:\.\.([-+]?\d+))?$/;
const ZERO_PADDED = /^-?0\d/;
const CLOSERS = new Map([
  ['"', '"'],
  ['`', '`'],
  ['$(', ')'],
  ['<(', ')'],
  ['>(', ')'],
  ['${', '}'],
]);

/** An unquoted `{...}`: the positions of its `{`, its own commas and its `}`. */
type Group = readonly number[];

/** Expands the braces in the raw text of a word. The results keep their quotes and are still to be parsed. */
export function expandBraces(text: string, max: number): string[] {
  if (!text.includes('{')) return [text];
  return new BraceExpansion(text, max).expand(0, text.length, 0);
}

class BraceExpansion {
  private readonly text: string;
  private readonly max: number;
  private readonly groups: ReadonlyMap<number, Group>;

  constructor(text: string, max: number) {
    this.text = text;
    this.max = max;
    this.groups = findGroups(text);
  }

  expand(from: number, to: number, depth: number): string[] {
    if (depth > MAX_DEPTH) throw new TooManyWords();
    let words = [''];
    let done = from;
    for (let open = from; open < to; open++) {
      const group = this.groups.get(open);
      const choices = group && this.choices(group, depth);
      if (!group || !choices) continue;
      words = this.combine(words, this.text.slice(done, open), choices);
      open = group[group.length - 1];
      done = open + 1;
    }
    return done === to ? words : this.combine(words, this.text.slice(done, to), ['']);
  }

  private choices(group: Group, depth: number): string[] | undefined {
    if (group.length === 2) return this.sequence(this.text.slice(group[0] + 1, group[1]));
    const choices: string[] = [];
    for (let i = 1; i < group.length; i++) {
      for (const word of this.expand(group[i - 1] + 1, group[i], depth + 1)) choices.push(word);
      if (choices.length > this.max) throw new TooManyWords();
    }
    return choices;
  }

  private combine(heads: string[], between: string, tails: string[]): string[] {
    if (heads.length === 1 && heads[0] === '' && between === '') return tails;
    const count = heads.length * tails.length;
    const size = totalLength(heads) * tails.length + totalLength(tails) * heads.length + between.length * count;
    if (count > this.max || size > this.max * CHARACTERS_PER_WORD + this.text.length) throw new TooManyWords();
    const words: string[] = [];
    for (const head of heads) for (const tail of tails) words.push(head + between + tail);
    return words;
  }

  private sequence(body: string): string[] | undefined {
    const match = SEQUENCE.exec(body);
    if (!match) return undefined;
    const [, from, to, fromLetter, toLetter, increment = '1'] = match;
    const bounds = fromLetter ? [fromLetter.charCodeAt(0), toLetter.charCodeAt(0)] : [from, to];
    const [first, last, stride] = [...bounds, increment.replace('-', '')].map(BigInt);
    if ([first, last, stride].some((value) => BigInt.asIntN(64, value) !== value)) return undefined;
    const step = (stride || 1n) * (last < first ? -1n : 1n);
    const length = Number((last - first) / step) + 1;
    const width = ZERO_PADDED.test(from) || ZERO_PADDED.test(to) ? Math.max(from.length, to.length) : 0;
    if (length > this.max || length * width > this.max * CHARACTERS_PER_WORD) throw new TooManyWords();
    const words = countFrom(first, step, length);
    if (fromLetter) return words.map((code) => letterWord(Number(code)));
    return width > 0 ? words.map((word) => padded(word, width)) : words;
  }
}

const totalLength = (words: string[]): number => words.reduce((sum, word) => sum + word.length, 0);

const padded = (word: string, width: number): string =>
  word[0] === '-' ? `-${word.slice(1).padStart(width - 1, '0')}` : word.padStart(width, '0');

/** Between `Z` and `a` lie a backslash, which bash then removes as a quote, and a backquote. */
function letterWord(code: number): string {
  const letter = String.fromCharCode(code);
  return letter === '\\' ? "''" : letter === '`' ? '\\`' : letter;
}

function countFrom(first: bigint, step: bigint, length: number): string[] {
  const [start, stride] = [Number(first), Number(step)];
  const isSmall = Number.isSafeInteger(Math.abs(start) + Math.abs(stride) * length);
  const words: string[] = [];
  for (let i = 0; i < length; i++) words.push(String(isSmall ? start + stride * i : first + step * BigInt(i)));
  return words;
}

/** The brace groups outside quotes and substitutions, by the position of their `{`. */
function findGroups(text: string): Map<number, Group> {
  const groups = new Map<number, Group>();
  const open: number[][] = [];
  const awaited: string[] = [];
  let lastDots = -1;
  const tokens = /\\.|\.\.|\$'|[$<>]\(|\$\{|['"`(){},]/gs;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const closer = awaited.at(-1);
    const inQuotes = closer === '"' || closer === '`';
    const opens = token === '(' && closer === ')' ? ')' : token === '{' && closer === '}' ? '}' : CLOSERS.get(token);
    if (token === closer) awaited.pop();
    else if (inQuotes) awaited.push(...(closer === '"' && token === '$(' ? [')'] : []));
    else if (opens) awaited.push(opens);
    else if (token === "'" || token === "$'") tokens.lastIndex = afterSingleQuotes(text, tokens.lastIndex, token);
    else if (closer) continue;
    else if (token === '{') open.push([match.index]);
    else if (token === ',') open.at(-1)?.push(match.index);
    else if (token === '..') lastDots = match.index;
    else if (token === '}') closeGroup(match.index, lastDots, open, groups);
  }
  return groups;
}

function afterSingleQuotes(text: string, from: number, opener: string): number {
  let end = from;
  while (end < text.length && text[end] !== "'") end += opener === "$'" && text[end] === '\\' ? 2 : 1;
  return end + 1;
}

function closeGroup(close: number, lastDots: number, open: number[][], groups: Map<number, Group>): void {
  const group = open.at(-1);
  if (!group) return;
  // bash looks on for a comma past the `}` of an outermost group that has none: `{a},b}` gives `a}` and `b`.
  const staysOpen = open.length === 1 && group.length === 1 && lastDots < group[0];
  if (staysOpen && close > 1) return;
  open.pop();
  group.push(close);
  groups.set(group[0], group);
}
