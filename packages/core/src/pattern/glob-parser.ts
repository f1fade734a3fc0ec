import { characterAt, characterSource, codeOf, NAMED_CLASSES } from './characters.ts';
import { createRun, type GlobCharacter, type Run } from './glob-run.ts';

export interface GlobOptions {
  extglob?: boolean;
  ignoreCase?: boolean;
}

/** `@(a|b)` and its kin. */
export interface GlobGroup {
  operator: string;
  alternatives: GlobSequence[];
}

/** Runs, with a star or a group between each and the next. Runs may be empty. */
export interface GlobSequence {
  runs: Run[];
  joints: ('*' | GlobGroup)[];
}

const ANY = { source: '[^]' };
const GROUP_OPERATORS = '?*+@!';
/** Deeper groups are read as plain text, which keeps the recursion off the end of the stack. */
const MAX_DEPTH = 200;
const BRACKET_NAME = /\[([:=.])(.*?)\1\]/suy;

export function parseGlob(pattern: string, options: GlobOptions, depth = 0): GlobSequence {
  const sequence: GlobSequence = { runs: [], joints: [] };
  let characters: GlobCharacter[] = [];
  const endRun = (joint?: '*' | GlobGroup): void => {
    sequence.runs.push(createRun(characters, options.ignoreCase ?? false));
    if (joint) sequence.joints.push(joint);
    characters = [];
  };
  for (let index = 0; index < pattern.length; ) {
    const operator = pattern[index];
    const mayOpen = options.extglob && depth < MAX_DEPTH && GROUP_OPERATORS.includes(operator);
    const group = mayOpen && pattern[index + 1] === '(' ? splitGroup(pattern, index + 2) : undefined;
    if (group) {
      endRun({ operator, alternatives: group.parts.map((part) => parseGlob(part, options, depth + 1)) });
      index = group.end;
    } else if (operator === '*') {
      endRun('*');
      index++;
    } else {
      const { value, end } = readCharacter(pattern, index);
      characters.push(value);
      index = end;
    }
  }
  endRun();
  return sequence;
}

interface Read<Value> {
  value: Value;
  end: number;
}

function readCharacter(pattern: string, index: number): Read<GlobCharacter> {
  if (pattern[index] === '?') return { value: ANY, end: index + 1 };
  return (pattern[index] === '[' && readBracket(pattern, index + 1)) || readLiteral(pattern, index);
}

function readLiteral(pattern: string, index: number): Read<string> {
  const start = pattern[index] === '\\' && index + 1 < pattern.length ? index + 1 : index;
  const value = characterAt(pattern, start);
  return { value, end: start + value.length };
}

/** Gives nothing if the bracket is never closed: it is then an ordinary character. */
function readBracket(pattern: string, start: number): Read<GlobCharacter> | undefined {
  if (!pattern.includes(']', start)) return undefined;
  const negated = pattern[start] === '!' || pattern[start] === '^';
  const first = negated ? start + 1 : start;
  let members = '';
  for (let index = first; index < pattern.length; ) {
    if (pattern[index] === ']' && index > first) {
      return { value: { source: `[${negated ? '^' : ''}${members}]` }, end: index + 1 };
    }
    const { value, end } = readMember(pattern, index);
    members += value;
    index = end;
  }
  return undefined;
}

/** The source for one character, range or class. One that makes no sense matches nothing. */
function readMember(pattern: string, index: number): Read<string> {
  const { value: low, end } = readEndpoint(pattern, index);
  if (typeof low !== 'string') return { value: low.source, end };
  if (pattern[end] !== '-' || (pattern[end + 1] ?? ']') === ']') return { value: characterSource(low), end };
  const { value: high, end: rangeEnd } = readEndpoint(pattern, end + 1);
  const valid = typeof high === 'string' && codeOf(low) <= codeOf(high);
  return { value: valid ? `${characterSource(low)}-${characterSource(high)}` : '', end: rangeEnd };
}

function readEndpoint(pattern: string, index: number): Read<GlobCharacter> {
  BRACKET_NAME.lastIndex = index;
  const [whole, kind, quotedName] = BRACKET_NAME.exec(pattern) ?? [];
  if (!whole) return readLiteral(pattern, index);
  const name = unescapeGlob(quotedName);
  const end = index + whole.length;
  if (kind === ':') return { value: { source: NAMED_CLASSES.get(name) ?? '' }, end };
  return { value: [...name].length === 1 ? name : { source: '' }, end };
}

/** The alternatives of the group whose body starts at `start`, unless it is never closed. */
function splitGroup(pattern: string, start: number): { parts: string[]; end: number } | undefined {
  const parts: string[] = [];
  let partStart = start;
  let depth = 0;
  for (let index = start; index < pattern.length; index = readCharacter(pattern, index).end) {
    const character = pattern[index];
    if (depth === 0 && (character === '|' || character === ')')) {
      parts.push(pattern.slice(partStart, index));
      partStart = index + 1;
      if (character === ')') return { parts, end: partStart };
    } else if (character === '(') depth++;
    else if (character === ')') depth--;
  }
  return undefined;
}

/** Removes the quoting backslashes. */
export const unescapeGlob = (pattern: string): string =>
  pattern.includes('\\') ? pattern.replace(/\\(.)/gs, '$1') : pattern;
