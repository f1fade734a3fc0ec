import { byteToText } from '../../io/encoding.ts';
import { characterSource, codeOf, NAMED_CLASSES, SPACE_CHARACTERS, WORD_CHARACTERS } from '../characters.ts';
import { type Members, Parser } from './parser.ts';
import { assertion, choice, type RegexNode, sequence, widthOf } from './tree.ts';

const NOTHING_TO_REPEAT = 'quantifier does not follow a repeatable item';
const NO_SUCH_GROUP = 'reference to non-existent subpattern';
const UNCLOSED_CLASS = 'missing terminating ] for character class';
const CONTROLS = new Map(Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
/** What the capital-letter classes mean inside brackets, where a class cannot simply be negated. */
const COMPLEMENTS = new Map(Object.entries({ D: '\\D', S: '\\S', W: '\\W' }));

/** The everyday part of PCRE, which also covers the syntax of Rust's regex crate. A call of a group is atomic. */
export class PerlParser extends Parser {
  private readonly rust = this.options.dialect === 'rg';
  protected readonly wordCharacters = this.rust ? `${WORD_CHARACTERS}\\p{M}` : '\\w';
  private dotAll = false;
  private spaced = false;
  /** Calls and conditions may name a group that comes later. */
  private unresolved: { node: { index: number }; name: string }[] = [];

  protected pattern(): RegexNode {
    this.dotAll = false;
    this.spaced = false;
    this.unresolved = [];
    const node = this.alternatives();
    for (const { node: user, name } of this.unresolved) {
      user.index = this.groupNames.get(name) ?? (Number(name) && this.groupsBefore + Number(name));
      if (!/^\d+$/.test(name) ? !this.groupNames.has(name) : user.index > this.groupCount) this.fail(NO_SUCH_GROUP);
    }
    return this.atEnd ? node : this.fail('unmatched closing parenthesis');
  }

  private alternatives(): RegexNode {
    const options = [this.branch()];
    while (this.eat('|')) options.push(this.branch());
    return choice(options);
  }

  private branch(): RegexNode {
    const items: RegexNode[] = [];
    for (this.skipComments(); !this.atEnd && !this.sees('|') && !this.sees(')'); this.skipComments()) {
      const quoted = this.take(/\\Q(.*?)(?:\\E|$)/sy)?.[1];
      const atoms = quoted === undefined ? [this.atom()] : [...quoted].map((character) => this.literal(character));
      const last = atoms.pop();
      for (const atom of atoms) items.push(atom);
      if (last) items.push(this.repetition(last));
    }
    return sequence(items);
  }

  private skipComments(): void {
    this.take(this.spaced ? /(?:\s+|#.*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
  }

  private repetition(atom: RegexNode): RegexNode {
    this.skipComments();
    const bounds = this.bounds();
    if (!bounds) return atom;
    if (this.eat('+')) return { kind: 'atomic', body: this.repeat(atom, bounds) };
    return this.repeat(atom, bounds, this.eat('?'));
  }

  private bounds(): [number, number] | undefined {
    if (this.eat('*')) return [0, Infinity];
    if (this.eat('+')) return [1, Infinity];
    if (this.eat('?')) return [0, 1];
    const [, low, comma, high] = this.take(/\{(\d+)(,?)(\d*)\}/y) ?? [];
    if (!low) return undefined;
    const max = comma ? Number(high || Infinity) : Number(low);
    return Number(low) <= max ? [Number(low), max] : this.fail('numbers out of order in {} quantifier');
  }

  private atom(): RegexNode {
    if (this.bounds()) this.fail(NOTHING_TO_REPEAT);
    const character = this.nextCharacter();
    if (character === '(') return this.parenthesized();
    if (character === '[') return this.characterClass();
    if (character === '\\') return this.escape();
    if (character === '.') return this.bracket(this.dotAll ? '' : '\\n', true);
    if (character === '^') return this.start(this.multiline);
    if (character === '$') return this.multiline ? this.end(true) : this.endOrLastNewline();
    return this.literal(character);
  }

  private endOrLastNewline(): RegexNode {
    return this.options.lines ? this.end(false) : assertion('(?=\\n?$)');
  }

  private parenthesized(): RegexNode {
    if (this.take(/\*SKIP\)\((?:\*F|\*FAIL|\?!)\)/y)) return { kind: 'skip' };
    if (this.take(/\*F(?:AIL)?\)/y)) return assertion('(?!)');
    const call = this.take(/\?(?:R|(\d+)|(?:&|P>)(\w+))\)/y);
    if (call) return this.naming({ kind: 'call', index: 0 }, call[1] ?? call[2] ?? '0');
    const condition = this.take(/\?\(<?(\w+)>?\)/y)?.[1];
    if (condition) return this.nested(() => this.conditional(condition));
    const name = this.take(/\?(?:P?<|')([A-Za-z_]\w*)['>]/y)?.[1];
    if (name) this.nameNextGroup(name);
    if (name || !this.eat('?')) return this.group(() => this.body());
    const reference = this.take(/P=(\w+)\)/y)?.[1];
    if (reference) return this.reference(reference);
    if (this.eat('>')) return { kind: 'atomic', body: this.nested(() => this.body()) };
    const look = this.take(/(<?)([=!])/y);
    if (look) return this.look(look[1] === '<', look[2] === '!');
    const [, on, off, close] =
      this.take(/([imsxu]*)-?([imsxu]*)([:)])/y) ?? this.fail('unrecognized character after (? or (?-');
    if (close === ':') return this.nested(() => this.body(on, off));
    this.setFlags(on, off);
    return sequence([]);
  }

  private naming(node: RegexNode & { index: number }, name: string): RegexNode {
    this.unresolved.push({ node, name });
    return node;
  }

  private conditional(name: string): RegexNode {
    const branches = [this.branch(), this.eat('|') ? this.branch() : sequence([])];
    if (this.sees('|')) this.fail('conditional subpattern contains more than two branches');
    if (!this.eat(')')) this.fail('missing closing parenthesis');
    if (name === 'DEFINE') return this.repeat(branches[0], [0, 0]);
    const test = (negated: boolean): RegexNode => this.naming({ kind: 'captured', index: 0, negated }, name);
    return choice(branches.map((branch, i) => sequence([test(i === 1), branch])));
  }

  private look(behind: boolean, negated: boolean): RegexNode {
    const body = this.nested(() => this.body());
    if (behind && widthOf(body)[1] === Infinity) this.fail('lookbehind assertion is not fixed length');
    return { kind: 'look', body, behind, negated };
  }

  /** Up to the closing parenthesis, where the flags go back to what they were. */
  private body(on = '', off = ''): RegexNode {
    const saved = [this.ignoreCase, this.multiline, this.dotAll, this.spaced];
    this.setFlags(on, off);
    const body = this.alternatives();
    [this.ignoreCase, this.multiline, this.dotAll, this.spaced] = saved;
    return this.eat(')') ? body : this.fail('missing closing parenthesis');
  }

  private setFlags(on: string, off: string): void {
    const updated = (flag: string, value: boolean): boolean => !off.includes(flag) && (value || on.includes(flag));
    this.ignoreCase = updated('i', this.ignoreCase);
    this.multiline = updated('m', this.multiline);
    this.dotAll = updated('s', this.dotAll);
    this.spaced = updated('x', this.spaced);
  }

  private reference(name: string): RegexNode {
    const index = this.groupNames.get(name);
    const number = index === undefined ? Number(name) : index - this.groupCount - 1;
    return this.backreference(number) ?? this.fail(NO_SUCH_GROUP);
  }

  private escape(): RegexNode {
    const reference = this.take(/([1-9])(?!\d\d)|g(-?\d+)|[gk][{<'](-?\w+)[}>']/y);
    if (reference) return this.reference(reference[1] ?? reference[2] ?? reference[3]);
    const boundary = this.take(this.rust ? /[bB<>]/y : /[bB]/y);
    if (boundary) return this.wordBoundary(boundary[0]);
    if (this.eat('A')) return this.start(false);
    if (this.eat('z')) return this.end(false);
    if (this.eat('Z')) return this.endOrLastNewline();
    if (this.eat('K')) return { kind: 'keep' };
    if (this.eat('E')) return sequence([]);
    if (this.eat('N')) return this.bracket('\\n', true);
    if (this.eat('R')) {
      return choice([sequence([this.literal('\r'), this.literal('\n')]), this.bracket(VERTICAL_SPACE, false)]);
    }
    const negated = this.take(/[DHSVW]/y)?.[0];
    const item = negated ? this.shorthand(negated.toLowerCase()) : this.escapedItem();
    return typeof item === 'string' ? this.literal(item) : this.bracket(item.members, negated !== undefined);
  }

  private shorthand(letter: string): Members {
    if (letter === 'd') return { members: '0-9' };
    if (letter === 'w') return { members: this.wordCharacters };
    if (letter === 's') return { members: this.rust ? SPACE_CHARACTERS : ' \\t-\\r' };
    return { members: letter === 'v' ? VERTICAL_SPACE : '\\t\\p{Zs}' };
  }

  /** The escapes that mean the same inside brackets and out. */
  private escapedItem(): string | Members {
    const [spelled, octal, braced, hex] = this.take(/([0-7]{1,3})|[xu]\{(\p{AHex}+)\}|x(\p{AHex}{0,2})/uy) ?? [];
    if (spelled) return this.fromCode(octal ? parseInt(octal, 8) : parseInt(braced ?? (hex || '0'), 16));
    const property = this.take(/([pP])(?:\{(\^?)(\w+)\}|(\w))/y);
    if (property) return this.property(property[3] ?? property[4], (property[1] === 'P') !== Boolean(property[2]));
    const character = this.nextCharacter() || this.fail('\\ at end of pattern');
    if ('dhsvw'.includes(character)) return this.shorthand(character);
    if (character === 'c') return String.fromCharCode(codeOf(this.nextCharacter().toUpperCase()) ^ 0x40);
    const members = COMPLEMENTS.get(character);
    if (members) return { members };
    if (!/[a-z]/i.test(character)) return character;
    return CONTROLS.get(character) ?? this.fail('unrecognized character follows \\');
  }

  private fromCode(code: number): string {
    if (code > 0x10ffff) this.fail('character code point value in \\x{} or \\o{} is too large');
    return this.options.bytes && code <= 0xff ? byteToText(code) : String.fromCodePoint(code);
  }

  private property(name: string, negated: boolean): Members {
    const members = ['gc', 'Script'].map((key) => `\\${negated ? 'P' : 'p'}{${key}=${name}}`).find(isValidSource);
    return { members: members ?? this.fail('unknown property after \\P or \\p') };
  }

  private characterClass(): RegexNode {
    const negated = this.eat('^');
    let members = '';
    do members += this.member();
    while (!this.eat(']'));
    return this.bracket(members, negated);
  }

  private member(): string {
    const low = this.endpoint();
    if (typeof low !== 'string' || !this.take(/-(?=[^\]])/y)) return this.membersOf(low);
    return this.range(low, this.endpoint()) ?? this.fail('range out of order in character class');
  }

  private endpoint(): string | Members {
    const [, negated, name] = this.take(/\[:(\^?)(\w+):\]/y) ?? [];
    if (name) {
      const members = NAMED_CLASSES.get(name) ?? this.fail('unknown POSIX class name');
      return { members: negated ? outside(members) : members };
    }
    return this.eat('\\') ? this.escapedItem() : this.nextCharacter() || this.fail(UNCLOSED_CLASS);
  }
}

/** Everything but the ASCII characters of a class, which are all that Perl's named classes hold. */
function outside(members: string): string {
  const inside = new RegExp(`[${members}]`, 'u');
  const ascii = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
  return `${ascii
    .filter((character) => !inside.test(character))
    .map(characterSource)
    .join('')}\\u{80}-\\u{10ffff}`;
}

function isValidSource(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}
