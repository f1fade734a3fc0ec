import { byteToText } from '../../io/encoding.ts';
import { NAMED_CLASSES, SPACE_CHARACTERS, WORD_CHARACTERS } from '../characters.ts';
import { type Members, Parser } from './parser.ts';
import { choice, type RegexNode, sequence } from './tree.ts';

const UNMATCHED_BRACKET = 'Unmatched [, [^, [:, [., or [=';
const BAD_INTERVAL = 'Invalid content of \\{\\}';
const BAD_RANGE = 'Invalid range end';
const NOTHING_TO_REPEAT = 'Invalid preceding regular expression';
const ESCAPED_BYTES = '\\udc80-\\udcff';
const AWK_CONTROLS = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));

/** Basic, extended and awk expressions with GNU's additions, and fixed strings. */
export class PosixParser extends Parser {
  protected readonly wordCharacters = WORD_CHARACTERS;
  private readonly basic = this.options.syntax === 'basic';
  private readonly awk = this.options.syntax === 'awk';
  private readonly strayBytes = this.options.bytes ? '' : ESCAPED_BYTES;
  /** Whether a misplaced operator is let pass. */
  private readonly lenient = this.awk || this.options.dialect === 'grep';

  protected pattern(): RegexNode {
    if (this.options.syntax !== 'fixed') return this.alternatives();
    return sequence([...this.source].map((character) => this.literal(character)));
  }

  /** How this syntax spells an operator that basic expressions write with a backslash. */
  private operator(character: string): string {
    return this.basic ? `\\${character}` : character;
  }

  private alternatives(): RegexNode {
    const options = [this.branch()];
    while (this.eat(this.operator('|'))) options.push(this.branch());
    return choice(options);
  }

  private atBranchEnd(): boolean {
    return this.atEnd || this.sees(this.operator('|')) || (this.depth > 0 && this.sees(this.operator(')')));
  }

  private branch(): RegexNode {
    const items: RegexNode[] = [];
    while (!this.atBranchEnd()) {
      const atom = this.atom(items.length === 0);
      items.push(atom.kind === 'assertion' && (this.basic || !this.lenient) ? atom : this.repetitions(atom));
    }
    return sequence(items);
  }

  private repetitions(atom: RegexNode): RegexNode {
    let node = atom;
    for (let count = 0; ; count++) {
      const stacked = count > 0 && this.basic && !this.lenient && (this.sees('*') || this.sees('\\{'));
      if (stacked) this.fail(NOTHING_TO_REPEAT);
      const bounds = this.bounds();
      if (!bounds) return node;
      this.checkDepth(this.depth + count * 10);
      node = this.repeat(node, bounds);
    }
  }

  private bounds(): [number, number] | undefined {
    if (this.eat('*')) return [0, Infinity];
    if (this.eat(this.operator('+'))) return [1, Infinity];
    if (this.eat(this.operator('?'))) return [0, 1];
    if (!this.sees(this.operator('{'))) return undefined;
    const found = this.take(this.basic ? /\\\{(\d*)(,?)(\d*)\\\}/y : /\{(\d*)(,?)(\d*)\}/y);
    if (!found) {
      if (this.lenient && !this.basic) return undefined;
      this.fail(this.source.includes(this.operator('}'), this.index) ? BAD_INTERVAL : 'Unmatched \\{');
    }
    const [, low, comma, high] = found;
    const max = comma ? Number(high || Infinity) : Number(low);
    if (!(low || comma) || Number(low) > max) this.fail(BAD_INTERVAL);
    return [Number(low), max];
  }

  private atom(first: boolean): RegexNode {
    if (this.eat(this.operator('('))) return this.group(() => this.groupBody());
    if (this.sees(this.operator(')')) && (this.basic || this.options.dialect === 'sed'))
      this.fail('Unmatched ) or \\)');
    if (this.hasNothingToRepeat()) {
      if (!this.lenient) this.fail(NOTHING_TO_REPEAT);
      if (!this.basic && !this.awk && this.bounds()) return sequence([]);
    }
    const character = this.nextCharacter();
    if (character === '\\') return this.escape();
    if (character === '.') return this.complement('');
    if (character === '[') return this.bracketExpression();
    if (character === '^' && (first || !this.basic)) return this.start(this.multiline);
    if (character === '$' && (!this.basic || this.atBranchEnd())) return this.end(this.multiline);
    return this.literal(character);
  }

  private hasNothingToRepeat(): boolean {
    return this.basic ? this.sees('\\{') : '*+?{'.includes(this.source[this.index]);
  }

  private groupBody(): RegexNode {
    const body = this.alternatives();
    if (!this.eat(this.operator(')'))) this.fail('Unmatched ( or \\(');
    return body;
  }

  private escape(): RegexNode {
    if (this.atEnd) this.fail('Trailing backslash');
    const spelled = this.awk ? this.awkEscape() : undefined;
    if (spelled !== undefined) return this.literal(spelled);
    const character = this.nextCharacter();
    if (!this.awk && /[1-9]/.test(character)) {
      return this.backreference(Number(character)) ?? this.fail('Invalid back reference');
    }
    if ('bB<>'.includes(character)) return this.wordBoundary(character);
    if (character === 'y' && this.awk) return this.wordBoundary('b');
    if (character === '`') return this.start(false);
    if (character === "'") return this.end(false);
    if (!'wWsS'.includes(character)) return this.literal(character);
    const members = 'wW'.includes(character) ? WORD_CHARACTERS : SPACE_CHARACTERS;
    return 'ws'.includes(character) ? this.bracket(members, false) : this.bracket(members + this.strayBytes, true);
  }

  /** The character spelled after a backslash as in an awk string, if there is one. */
  private awkEscape(): string | undefined {
    const [spelling, octal, hex] = this.take(/([0-7]{1,3})|x([\da-fA-F]{1,2})|[abfnrtv]/y) ?? [];
    if (!spelling) return undefined;
    return AWK_CONTROLS.get(spelling) ?? byteToText((octal ? parseInt(octal, 8) : parseInt(hex, 16)) & 0xff);
  }

  /** Any character but these. A byte that is not UTF-8 is no character, except to awk. */
  private complement(members: string): RegexNode {
    return this.bracket(members + (this.multiline ? '\\n' : '') + (this.awk ? '' : this.strayBytes), true);
  }

  private bracketExpression(): RegexNode {
    const negated = this.eat('^');
    if (this.atEnd) this.fail('Invalid regular expression');
    if (this.options.dialect && this.take(/:[a-z]+:\]/y)) {
      this.fail('character class syntax is [[:space:]], not [:space:]');
    }
    let members = '';
    do members += this.member();
    while (!this.eat(']'));
    return negated ? this.complement(members) : this.bracket(members, false);
  }

  private member(): string {
    const low = this.endpoint();
    if (!this.take(/-(?=[^\]])/y)) return this.membersOf(low);
    const range = this.range(low, this.endpoint());
    return range === undefined || this.take(/-[^\]]/y) ? this.fail(BAD_RANGE) : range;
  }

  private endpoint(): string | Members {
    if (this.awk && this.eat('\\')) return this.awkEscape() ?? (this.nextCharacter() || this.fail(UNMATCHED_BRACKET));
    const kind = this.take(/\[([:=.])/y)?.[1];
    if (!kind) return this.nextCharacter() || this.fail(UNMATCHED_BRACKET);
    const close = this.source.indexOf(`${kind}]`, this.index);
    if (close < 0) this.fail(UNMATCHED_BRACKET);
    const name = this.source.slice(this.index, close);
    this.index = close + 2;
    if (kind !== ':') return [...name].length === 1 ? name : this.fail('Invalid collation character');
    const members = name === 'word' || name === 'ascii' ? undefined : NAMED_CLASSES.get(name);
    return { members: members ?? this.fail('Invalid character class name') };
  }
}
