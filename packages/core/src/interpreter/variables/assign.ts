// Changing variables by bash's rules. A change that is not allowed is reported, and throws a `Refusal`.
import { checkLimit } from '../../io/errors.ts';
import type { Process } from '../process.ts';
import { Refusal } from '../unwinding.ts';
import {
  absoluteIndex,
  evaluateSubscript,
  followNamerefs,
  isAssociative,
  isWholeArray,
  type Key,
  namesItself,
  parseTarget,
  type Target,
} from './access.ts';
import { AssociativeArray } from './associative-array.ts';
import { COMPUTED_VARIABLES } from './computed.ts';
import { IndexedArray } from './indexed-array.ts';
import { capitalize, toLower, toUpper } from './letter-case.ts';
import {
  ARRAY,
  type ArrayItem,
  ASSOCIATIVE,
  CAPITALIZED,
  COMPUTED,
  EXPORTED,
  INDEXED,
  INTEGER,
  LOWERCASE,
  MID_WORD,
  NAMEREF,
  READONLY,
  type Scalar,
  type ShellArray,
  UPPERCASE,
  type Variable,
} from './store.ts';

/** Follows namerefs to something that may be changed. */
function writableTarget(shell: Process, name: string): Target {
  const target = followNamerefs(shell, name);
  if (!target) throw new Refusal();
  const flags = shell.variables.get(target.name)?.flags ?? 0;
  if (flags & READONLY) throw shell.failure(`${target.name}: readonly variable`, Refusal);
  return target;
}

/** Applies `+=` and the attributes that change a value. */
function convert(shell: Process, flags: number, value: Scalar, appendTo: Scalar | undefined): Scalar {
  if (flags & INTEGER) {
    const { arithmetic } = shell.evaluator;
    const added = typeof value === 'number' ? value : arithmetic(shell, value);
    const sum = appendTo ? BigInt.asIntN(64, BigInt(arithmetic(shell, String(appendTo))) + BigInt(added)) : added;
    return Number.isSafeInteger(Number(sum)) ? Number(sum) : String(sum);
  }
  const text = `${appendTo ?? ''}${value}`;
  checkLimit(shell.limits, 'stringLength', text.length);
  if (flags & UPPERCASE) return toUpper(text);
  if (flags & LOWERCASE) return toLower(text);
  return flags & CAPITALIZED ? capitalize(toLower(text)) : text;
}

export function assign(shell: Process, name: string, value: Scalar, append = false): void {
  const flags = shell.variables.get(name)?.flags ?? 0;
  if ((flags & ~EXPORTED) === 0 && !append && !shell.options.allexport) shell.variables.edit(name).value = value;
  else if (flags === COMPUTED) COMPUTED_VARIABLES.get(name)?.set?.(shell, `${value}`, '');
  else assignIndirectly(shell, name, value, append);
}

function assignIndirectly(shell: Process, name: string, value: Scalar, append: boolean): void {
  if (namesItself(shell, name)) shell.variables.beneath(name, 0, () => assign(shell, name, value, append));
  else assignWithAttributes(shell, writableTarget(shell, name), value, append);
}

function assignWithAttributes(shell: Process, target: Target, value: Scalar, append: boolean): void {
  const { name } = target;
  const { flags = 0, value: old } = shell.variables.get(name) ?? {};
  if (target.subscript !== undefined || flags & ARRAY) {
    assignTarget(shell, { name, subscript: target.subscript ?? '0' }, String(value), append);
    return;
  }
  if (flags & NAMEREF && !parseTarget(String(value)))
    throw shell.failure(`\`${value}': not a valid identifier`, Refusal);
  const converted = convert(shell, flags, value, append && typeof old !== 'object' ? old : undefined);
  if (flags & COMPUTED) COMPUTED_VARIABLES.get(name)?.set?.(shell, String(converted), '');
  else shell.variables.edit(name).value = converted;
  if (shell.options.allexport || flags & MID_WORD)
    shell.variables.setFlags(name, shell.options.allexport ? EXPORTED : 0, MID_WORD);
}

export function assignTarget(shell: Process, { name, subscript }: Target, value: string, append = false): void {
  if (subscript === undefined) assign(shell, name, value, append);
  else if (isWholeArray(subscript) && !isAssociative(shell, name)) throw badSubscript(shell, name, subscript);
  else assignElement(shell, name, evaluateSubscript(shell, name, subscript), value, append);
}

export const badSubscript = (shell: Process, name: string, key: Key): unknown =>
  shell.failure(`${name}[${key}]: bad array subscript`, Refusal);

function writableArrayName(shell: Process, name: string): string {
  if (!((shell.variables.get(name)?.flags ?? 0) & (NAMEREF | READONLY))) return name;
  const target = writableTarget(shell, name);
  if (target.subscript === undefined) return target.name;
  throw shell.failure(`\`${target.name}[${target.subscript}]': not a valid identifier`, Refusal);
}

/** The variable's array, free to be changed. A scalar becomes element 0. */
export function editArray(shell: Process, variable: Variable): ShellArray {
  const { value, flags } = variable;
  if (!(flags & ARRAY)) variable.flags = (flags | INDEXED) & ~NAMEREF;
  const array = (typeof value === 'object' ? value : arrayFrom(value, flags)).ownedBy(shell.variables.owner);
  variable.value = array;
  return array;
}

function arrayFrom(scalar: Scalar | undefined, flags: number): ShellArray {
  const values = scalar === undefined ? [] : [`${scalar}`];
  return flags & ASSOCIATIVE ? AssociativeArray.of(values.map((text) => ['0', text])) : IndexedArray.of(values);
}

export function assignElement(shell: Process, givenName: string, key: Key, value: string, append = false): void {
  if (namesItself(shell, givenName)) {
    shell.variables.beneath(givenName, 0, assignElement.bind(undefined, shell, givenName, key, value, append));
    return;
  }
  const name = writableArrayName(shell, givenName);
  const variable = shell.variables.edit(name);
  if (variable.flags & COMPUTED) COMPUTED_VARIABLES.get(name)?.set?.(shell, value, String(key));
  else if (!store(shell, variable.flags, editArray(shell, variable), key, value, append))
    throw badSubscript(shell, name, key);
}

/** Tells whether the key was a valid one. */
function store(shell: Process, flags: number, array: ShellArray, key: Key, value: string, append: boolean): boolean {
  checkLimit(shell.limits, 'arrayLength', array.size);
  if (array instanceof AssociativeArray) {
    if (key === '') return false;
    array.set(`${key}`, `${convert(shell, flags, value, append ? array.get(`${key}`) : undefined)}`);
    return true;
  }
  const index = absoluteIndex(array, Number(key));
  if (index >= 0) array.set(index, `${convert(shell, flags, value, append ? array.get(index) : undefined)}`);
  return index >= 0;
}

/** `name=(items)` or `name+=(items)` */
export function assignArray(shell: Process, givenName: string, items: readonly ArrayItem[], append = false): void {
  if (namesItself(shell, givenName)) {
    shell.variables.beneath(givenName, 0, assignArray.bind(undefined, shell, givenName, items, append));
    return;
  }
  const name = writableArrayName(shell, givenName);
  const variable = shell.variables.edit(name);
  const old = variable.value;
  if (!append) variable.value = undefined;
  const array = editArray(shell, variable);
  if (array instanceof IndexedArray) fillIndexed(shell, variable.flags, array, items);
  else
    fillAssociative(
      shell,
      name,
      array,
      items,
      append ? array : old instanceof AssociativeArray ? old : new AssociativeArray(),
    );
}

export const assignList = (shell: Process, name: string, values: readonly string[]): void =>
  assignArray(
    shell,
    name,
    values.map((value) => ({ value })),
  );

function fillIndexed(shell: Process, flags: number, array: IndexedArray, items: readonly ArrayItem[]): void {
  let next = array.last + 1;
  for (const { key, value, append = false } of items) {
    const index = key === undefined ? next : absoluteIndex(array, Number(shell.evaluator.arithmetic(shell, key)));
    if (index < 0 || key === '') throw shell.failure(`[${key}]=${value}: bad array subscript`, Refusal);
    store(shell, flags, array, index, value, append);
    next = index + 1;
  }
}

/** `[key]+=` in a literal that replaces the array adds to what the key held `before`. */
function fillAssociative(
  shell: Process,
  name: string,
  array: AssociativeArray,
  items: readonly ArrayItem[],
  before: AssociativeArray,
): void {
  const flags = shell.variables.get(name)?.flags ?? 0;
  const arePairs = items[0]?.key === undefined;
  const asWritten = (item?: ArrayItem): string =>
    item?.key === undefined ? (item?.value ?? '') : `[${item.key}]=${item.value}`;
  for (let i = 0; i < items.length; i++) {
    const { key, value, append } = arePairs
      ? { key: asWritten(items[i]), value: asWritten(items[++i]), append: false }
      : items[i];
    if (key === undefined) shell.report(`${name}: ${value}: must use subscript when assigning associative array`);
    else if (key === '') shell.report(`[]=${value}: bad array subscript`);
    else array.set(key, `${convert(shell, flags, value, append ? before.get(key) : undefined)}`);
    checkLimit(shell.limits, 'arrayLength', array.size);
  }
}
