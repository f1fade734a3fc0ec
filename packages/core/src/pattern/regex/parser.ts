import { splitIntoBytes } from '../../io/locale.ts';
import { characterAt, codeOf } from '../characters.ts';
import { CharSet } from './char-set.ts';
import { type RegexOptions, RegexSyntaxError } from './options.ts';
import { assertion, LINE_END, LINE_START, type RegexNode, TEXT_END, TEXT_START } from './tree.ts';

const MAX_DEPTH = 250;
const MAX_COUNT = 32767;
const NEWLINE = 10;

export const TOO_BIG = 'Regular expression too big';

/** The inside of a bracket expression, such as `a-z`, as opposed to one character. */
export interface Members {
  members: string;
}

/** What the syntaxes share: a cursor, group numbers, and the making of sets and assertions. */
export abstract class Parser {
  groupCount = 0;
  readonly groupNames = new Map<string, number>();
  protected source = '';
  protected index = 0;
  protected ignoreCase = false;
  protected multiline = false;
  protected depth = 0;
  /** Several patterns are parsed in turn, and each counts its groups from 1. */
  protected groupsBefore = 0;
  private readonly closedGroups = new Set<number>();
  private readonly sets = new Map<string, CharSet>();

  /** The inside of a bracket expression for `\w`. */
  protected abstract readonly wordCharacters: string;

  constructor(protected readonly options: RegexOptions) {}

  protected abstract pattern(): RegexNode;

  parse(source: string): RegexNode {
    this.source = this.options.bytes ? splitIntoBytes(source) : source;
    this.index = 0;
    this.ignoreCase = this.options.ignoreCase ?? false;
    this.multiline = this.options.multiline ?? false;
    this.groupsBefore = this.groupCount;
    return this.pattern();
  }

  /** Applies the `whole` option. */
  enclose(body: RegexNode): RegexNode {
    const { whole } = this.options;
    if (!whole) return body;
    const word = `[${this.wordCharacters}]`;
    const before = whole === 'word' ? assertion(`(?<!${word})`) : this.start(false);
    const after = whole === 'word' ? assertion(`(?!${word})`) : this.end(false);
    return { kind: 'sequence', items: [before, body, after] };
  }

  protected get atEnd(): boolean {
    return this.index >= this.source.length;
  }

  protected fail(message: string): never {
    throw new RegexSyntaxError(message);
  }

  protected sees(text: string): boolean {
    return this.source.startsWith(text, this.index);
  }

  protected eat(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index += text.length;
    return found;
  }

  /** Consumes a match of a sticky expression. */
  protected take(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.index;
    const found = expression.exec(this.source);
    if (found) this.index = expression.lastIndex;
    return found ?? undefined;
  }

  protected nextCharacter(): string {
    const character = characterAt(this.source, this.index);
    this.index += character.length;
    return character;
  }

  protected nested(parseBody: () => RegexNode): RegexNode {
    this.checkDepth(++this.depth);
    const body = parseBody();
    this.depth--;
    return body;
  }

  protected checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) this.fail(TOO_BIG);
  }

  protected group(parseBody: () => RegexNode): RegexNode {
    const index = ++this.groupCount;
    const body = this.nested(parseBody);
    this.closedGroups.add(index);
    return { kind: 'group', index, body };
  }

  /** A negative number counts back from here. Gives nothing unless the group is complete. */
  protected backreference(number: number): RegexNode | undefined {
    const index = number < 0 ? this.groupCount + 1 + number : this.groupsBefore + number;
    return this.closedGroups.has(index) ? { kind: 'backreference', index, ignoreCase: this.ignoreCase } : undefined;
  }

  protected nameNextGroup(name: string): void {
    this.groupNames.set(name, this.groupCount + 1);
  }

  protected repeat(body: RegexNode, [min, max]: [number, number], lazy = false): RegexNode {
    if (min > MAX_COUNT || (max > MAX_COUNT && max !== Infinity)) this.fail(TOO_BIG);
    return { kind: 'repeat', body, min, max, lazy };
  }

  protected start(multiline: boolean): RegexNode {
    return assertion(multiline || this.options.lines ? LINE_START : TEXT_START);
  }

  protected end(multiline: boolean): RegexNode {
    return assertion(multiline || this.options.lines ? LINE_END : TEXT_END);
  }

  /** `kind` is the character after the backslash: `b`, `B`, `<` or `>`. */
  protected wordBoundary(kind: string): RegexNode {
    const word = `[${this.wordCharacters}]`;
    const start = `(?<!${word})(?=${word})`;
    const end = `(?<=${word})(?!${word})`;
    if (kind === '<' || kind === '>') return assertion(kind === '<' ? start : end);
    return assertion(`(?${kind === 'b' ? ':' : '!'}${start}|${end})`);
  }

  protected literal(character: string): RegexNode {
    if (character === '\n' && this.options.lines) return this.bracket('', false);
    return this.shared(CharSet.of(character, this.ignoreCase));
  }

  protected bracket(members: string, negated: boolean): RegexNode {
    const { lines } = this.options;
    if (negated) return this.shared(new CharSet(`[^${members}${lines ? '\\n' : ''}]`, this.ignoreCase));
    const set = new CharSet(`[${members}]`, this.ignoreCase);
    return this.shared(lines && set.has(NEWLINE) ? new CharSet(`(?:(?!\\n)${set.source})`, this.ignoreCase) : set);
  }

  /** Gives nothing if the ends are out of order or one is a class. */
  protected range(low: string | Members, high: string | Members): string | undefined {
    if (typeof low !== 'string' || typeof high !== 'string' || codeOf(low) > codeOf(high)) return undefined;
    return `${this.membersOf(low)}-${this.membersOf(high)}`;
  }

  protected membersOf(item: string | Members): string {
    return typeof item === 'string' ? CharSet.of(item, false).source : item.members;
  }

  /** Equal sets become one object, so that what it learns about its members is learnt once. */
  private shared(candidate: CharSet): RegexNode {
    const key = `${candidate.ignoreCase}${candidate.source}`;
    const set = this.sets.get(key) ?? candidate;
    this.sets.set(key, set);
    return { kind: 'set', set };
  }
}
