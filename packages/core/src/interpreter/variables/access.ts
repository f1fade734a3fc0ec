// Reading variables by bash's rules: namerefs, computed values and subscripts.

import { singleQuote } from '../../format/quote.ts';
import { PatternCache } from '../../pattern/cache.ts';
import { parseArithmeticText, parseWord, splitReference } from '../../syntax/fragments.ts';
import type { Word } from '../../syntax/tree.ts';
import { parseLate } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { AssociativeArray } from './associative-array.ts';
import { COMPUTED_VARIABLES } from './computed.ts';
import { IndexedArray } from './indexed-array.ts';
import { ASSOCIATIVE, COMPUTED, NAMEREF, type Scalar, type Value } from './store.ts';

/** A number for an indexed array, where a negative one counts from the end, and a string for an associative one. */
export type Key = number | string;

/** A variable or an element, with its subscript not yet evaluated. */
export interface Target {
  readonly name: string;
  readonly subscript?: string;
}

const NO_MATCH: readonly string[] = [];
const MAX_NAMEREFS = 8;
const [parsedKeys, parsedIndexes] = [new PatternCache<Word>(), new PatternCache<Word>()];
const NEEDS_EXPANSION = /[$`"'\\]/;

/** Reads `name` or `name[subscript]`, and nothing else. */
export function parseTarget(text: string): Target | undefined {
  const target = splitReference(text);
  return target?.rest === '' && target.subscript !== '' ? target : undefined;
}

/** The same for a builtin's operand, in which `assoc_expand_once` makes a key stand for itself. */
export function parseOperandTarget(shell: Process, text: string): Target | undefined {
  const [, name, key] = (shell.shopt.assoc_expand_once && /^(\w+)\[(.+)\]$/s.exec(text)) || NO_MATCH;
  return name && isAssociative(shell, name) ? { name, subscript: singleQuote(key) } : parseTarget(text);
}

/** Where a name leads through any namerefs. Nothing, after a warning, if they form a circle. */
export function followNamerefs(shell: Process, name: string): Target | undefined {
  let target: Target = { name };
  for (let steps = 0; steps <= MAX_NAMEREFS; steps++) {
    const variable = shell.variables.get(target.name);
    if (!variable || !(variable.flags & NAMEREF) || !variable.value) return target;
    const next = parseTarget(String(variable.value));
    if (!next) return { name: String(variable.value) };
    if (next.subscript !== undefined) return next;
    target = next;
  }
  shell.report(`warning: ${name}: circular name reference`);
  return undefined;
}

/** A function that is given the name of its own nameref gets a warning, and then the global variable. */
export function namesItself(shell: Process, name: string): boolean {
  const variable = shell.variables.get(name);
  if (!variable || !(variable.flags & NAMEREF) || variable.value !== name || variable.depth === 0) return false;
  shell.report(`warning: ${name}: circular name reference`);
  return true;
}

/** The flags of the variable that a name leads to. */
export function flagsOf(shell: Process, name: string): number {
  const flags = shell.variables.get(name)?.flags ?? 0;
  if (flags & NAMEREF && shell.variables.get(name)?.value === name)
    return shell.variables.get(name)?.shadowed?.flags ?? 0;
  return flags & NAMEREF ? (shell.variables.get(followNamerefs(shell, name)?.name ?? '')?.flags ?? 0) : flags;
}

export const isAssociative = (shell: Process, name: string): boolean => (flagsOf(shell, name) & ASSOCIATIVE) !== 0;

/** The variable's own value, even if it is a nameref. */
export function ownValue(shell: Process, name: string): Value | undefined {
  const variable = shell.variables.get(name);
  return variable && variable.flags & COMPUTED ? COMPUTED_VARIABLES.get(name)?.get(shell) : variable?.value;
}

export function getValue(shell: Process, name: string): Value | undefined {
  const variable = shell.variables.get(name);
  if (!variable || !(variable.flags & (NAMEREF | COMPUTED))) return variable?.value;
  if (namesItself(shell, name)) return shell.variables.beneath(name, 0, () => getValue(shell, name));
  const target = followNamerefs(shell, name);
  if (!target) return undefined;
  if (target.subscript === undefined) return ownValue(shell, target.name);
  if (isWholeArray(target.subscript)) return valuesOf(getValue(shell, target.name)).join(' ');
  return getElement(shell, target.name, evaluateSubscript(shell, target.name, target.subscript));
}

/** An array gives its element 0. */
export function getScalar(shell: Process, name: string): Scalar | undefined {
  const value = getValue(shell, name);
  if (typeof value !== 'object') return value;
  return value instanceof IndexedArray ? value.get(0) : value.get('0');
}

export function getText(shell: Process, name: string): string | undefined {
  const value = getScalar(shell, name);
  return typeof value === 'number' ? `${value}` : value;
}

export function getElement(shell: Process, name: string, key: Key): string | undefined {
  const value = getValue(shell, name);
  if (value instanceof AssociativeArray && key !== '') return value.get(String(key));
  const index = key === '' ? -1 : absoluteIndex(value, Number(key));
  if (index < 0) shell.report(`${name}: bad array subscript`);
  else if (value instanceof IndexedArray) return value.get(index);
  else if (index === 0 && value !== undefined) return String(value);
  return undefined;
}

/** Still negative if it lies before the start. */
export const absoluteIndex = (value: Value | undefined, index: number): number =>
  index < 0 && value instanceof IndexedArray ? value.last + 1 + index : index;

export const isWholeArray = (subscript: string | undefined): subscript is '@' | '*' =>
  subscript === '@' || subscript === '*';

/** For a subscript that was part of a string, and so is not yet expanded. */
export function evaluateSubscript(shell: Process, name: string, subscript: string): Key {
  const associative = isAssociative(shell, name);
  const [parsed, parse] = associative ? [parsedKeys, parseWord] : [parsedIndexes, parseArithmeticText];
  const word =
    NEEDS_EXPANSION.test(subscript) &&
    (parsed.get(subscript) ?? parsed.add(subscript, parseLate(shell, subscript, parse)));
  const text = word ? shell.evaluator.expandNow(shell, word) : subscript;
  return associative ? text : Number(shell.evaluator.arithmetic(shell, text));
}

export function valuesOf(value: Value | undefined): string[] {
  if (value === undefined) return [];
  return typeof value === 'object' ? value.values() : [String(value)];
}

export function keysOf(value: Value | undefined): string[] {
  if (value === undefined) return [];
  return typeof value === 'object' ? value.keys().map(String) : ['0'];
}

/** `test -v` */
export function isSet(shell: Process, text: string): boolean {
  if (/^\d+$/.test(text)) return Number(text) <= shell.args.length;
  const target = parseOperandTarget(shell, text);
  if (!target) return false;
  const { name, subscript } = target;
  if (subscript === undefined) return getScalar(shell, name) !== undefined;
  if (isWholeArray(subscript) && !isAssociative(shell, name)) return valuesOf(getValue(shell, name)).length > 0;
  return getElement(shell, name, evaluateSubscript(shell, name, subscript)) !== undefined;
}

export const fieldSeparators = (shell: Process): string => getText(shell, 'IFS') ?? ' \t\n';
