import { isIdentifier } from './names.ts';
import type { Scanner } from './scanner.ts';
import type { BadSubstitution, Parameter, ParameterOperator, Word } from './tree.ts';
import {
  DEFAULT_OPERAND,
  HERE_OPERAND,
  OPERAND,
  PARAMETER_SUBSCRIPT,
  QUOTED_OPERAND,
  SEARCH_PATTERN,
  SLICE_LENGTH,
  SLICE_OFFSET,
  type WordRules,
} from './word-rules.ts';

const SHORT_NAME = /[A-Za-z_]\w*|[\d@*#?$!-]/y;
const BRACED_NAME = /[A-Za-z_]\w*|\d+|[@*#?!-]|\$(?![({'"])/y;
const NAME_REST = /\w+/y;
/** `#` and `!` are parameters too: `${#-}` is a length, while `${#-x}` is `$#` with a default. */
const PREFIX = /#(?=\w|[@*#?$!-]\})|!(?=[\w@*#?])/y;
const NAMES_SUFFIX = /[@*](?=\})/y;
const TRANSFORM = /@[QEPAKakUuL](?=\})/y;

const DEFAULT_SIGNS = ['-', '=', '?', '+'] as const;
const STRIP_SIGNS = ['##', '#', '%%', '%'] as const;
const CASE_SIGNS = ['^^', '^', ',,', ',', '~~', '~'] as const;

interface Braces {
  /** Where the `$` is, in the scanner's text and in the source. */
  readonly from: number;
  readonly start: number;
  readonly inside: WordRules['inside'];
  readWord(scanner: Scanner, rules: WordRules, verbatim?: number): Word;
}

/** Reads the name after a `$`, if there is one. */
export function readShortParameter(scanner: Scanner, start: number): Parameter | undefined {
  const name = readName(scanner, SHORT_NAME);
  return name ? { type: 'parameter', text: `$${name}`, name, form: 'value', start, end: scanner.end } : undefined;
}

/** Reads from after `${` through `}`. */
export function readBracedParameter(scanner: Scanner, braces: Braces): Parameter | BadSubstitution {
  const contents = readContents(scanner, braces);
  const wellFormed = contents !== undefined && scanner.peek() === '}';
  if (!wellFormed) braces.readWord(scanner, OPERAND);
  scanner.position++;
  const written = { text: scanner.textFrom(braces.from), start: braces.start, end: scanner.end };
  return wellFormed ? { type: 'parameter', ...contents, ...written } : { type: 'bad-substitution', ...written };
}

function readName(scanner: Scanner, pattern: RegExp): string | undefined {
  scanner.peek();
  let name = scanner.take(pattern);
  while (name && scanner.text[scanner.position] === '\\' && isIdentifier(name) && /\w/.test(scanner.peek())) {
    name += scanner.take(NAME_REST);
  }
  return name;
}

function readContents(
  scanner: Scanner,
  braces: Braces,
): Pick<Parameter, 'name' | 'form' | 'subscript' | 'operator'> | undefined {
  const prefix = scanner.take(PREFIX);
  const name = readName(scanner, BRACED_NAME);
  if (!name || (name === '#' && scanner.look(/[%=+/]\}/y))) return undefined;
  let subscript: Word | undefined;
  if (isIdentifier(name)) {
    const suffix = prefix === '!' && scanner.take(NAMES_SUFFIX);
    if (suffix) return { name, form: suffix === '@' ? 'names@' : 'names*' };
    if (scanner.eat('[')) {
      subscript = braces.readWord(scanner, PARAMETER_SUBSCRIPT);
      if (!scanner.eat(']') || subscript.text === '') return undefined;
    }
  }
  if (prefix === '#') return { name, form: 'length', subscript };
  const form = prefix ? 'indirect' : 'value';
  if (scanner.peek() === '}') {
    const listsKeys = prefix && (subscript?.text === '@' || subscript?.text === '*');
    return { name, form: listsKeys ? 'keys' : form, subscript };
  }
  const operator = readOperator(scanner, braces);
  return operator && { name, form, subscript, operator };
}

function readOperator(scanner: Scanner, { readWord, inside }: Braces): ParameterOperator | undefined {
  const eatSign = <T extends string>(signs: readonly T[]): T | undefined => signs.find((sign) => scanner.eat(sign));
  const colon = scanner.eat(':');
  const sign = eatSign(DEFAULT_SIGNS);
  if (sign) {
    const quotedRules = inside === 'here-document' ? HERE_OPERAND : QUOTED_OPERAND;
    return { kind: 'default', sign, colon, word: readWord(scanner, inside ? quotedRules : DEFAULT_OPERAND) };
  }
  if (colon) {
    if (scanner.peek() === '}') return undefined;
    const offset = readWord(scanner, SLICE_OFFSET);
    return { kind: 'slice', offset, length: scanner.eat(':') ? readWord(scanner, SLICE_LENGTH) : undefined };
  }
  if (scanner.eat('/')) {
    const all = scanner.eat('/');
    const pattern = readWord(scanner, SEARCH_PATTERN, scanner.peek() === '/' ? 1 : 0);
    return { kind: 'replace', all, pattern, replacement: scanner.eat('/') ? readWord(scanner, OPERAND) : undefined };
  }
  const stripSign = eatSign(STRIP_SIGNS);
  if (stripSign) return { kind: 'strip', sign: stripSign, pattern: readWord(scanner, OPERAND) };
  const caseSign = eatSign(CASE_SIGNS);
  if (caseSign) return { kind: 'case', sign: caseSign, pattern: readWord(scanner, OPERAND) };
  const transform = scanner.take(TRANSFORM);
  return transform ? { kind: 'transform', letter: transform[1] } : undefined;
}
