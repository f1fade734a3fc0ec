// What `declare` and its kin do with one operand.
import { CommandError } from '../../command/errors.ts';
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import { parseArrayLiteral, splitReference } from '../../syntax/fragments.ts';
import { compileArrayLiteral } from '../compile/assignments.ts';
import { parseLate } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { Abandon } from '../unwinding.ts';
import { followNamerefs, isAssociative, parseTarget } from '../variables/access.ts';
import { assignArray, assignTarget, editArray } from '../variables/assign.ts';
import {
  ARRAY,
  type ArrayItem,
  ASSOCIATIVE,
  CAPITALIZED,
  EXPORTED,
  INDEXED,
  LOWERCASE,
  MADE_LOCAL,
  NAMEREF,
  OUTLASTS,
  READONLY,
  UPPERCASE,
} from '../variables/store.ts';
import { invalidIdentifier } from './define.ts';

export interface Request {
  readonly on: number;
  readonly off: number;
  /** `visible` changes whichever variable the name means now, as `export` does. */
  readonly scope: 'local' | 'global' | 'visible';
  readonly inherits?: boolean;
}

interface Operand {
  readonly name: string;
  readonly subscript?: string;
  readonly append: boolean;
  readonly value?: string;
}

const LETTER_CASE = LOWERCASE | UPPERCASE | CAPITALIZED;

function parseOperand(text: string): Operand {
  const reference = splitReference(text);
  const sign = reference?.rest.startsWith('=') ? '=' : reference?.rest.startsWith('+=') ? '+=' : '';
  if (!reference || (reference.rest !== '' && !sign)) throw invalidIdentifier(text);
  const { name, subscript, rest } = reference;
  return { name, subscript, append: sign === '+=', value: sign ? rest.slice(sign.length) : undefined };
}

export function declare(
  shell: Process,
  text: string,
  items: readonly ArrayItem[] | undefined,
  request: Request,
): MaybePromise<void> {
  const operand = resolve(shell, parseOperand(text), request);
  const { name, subscript, value } = operand;
  if (subscript !== undefined && request.scope === 'visible') throw invalidIdentifier(`${name}[${subscript}]`);
  const takesList =
    request.on & ARRAY || (request.scope !== 'visible' && subscript === undefined && isArrayHere(shell, name, request));
  if (items || !takesList || !value?.startsWith('(') || !value.endsWith(')'))
    return applyInScope(shell, operand, items, request);
  const expand = compileArrayLiteral(parseLate(shell, value, parseArrayLiteral));
  return andThen(expand(shell, (request.on & ASSOCIATIVE) !== 0 || isAssociative(shell, name)), (expanded) =>
    applyInScope(shell, { ...operand, subscript: undefined }, expanded, request),
  );
}

function isArrayHere({ variables }: Process, name: string, { scope }: Request): boolean {
  const variable = variables.get(name);
  return (
    !!variable && (variable.flags & ARRAY) !== 0 && (scope !== 'local' || variable.depth >= variables.functionDepth)
  );
}

/** A nameref stands for its target, unless it is itself the subject or a new local hides it. */
function resolve(shell: Process, operand: Operand, { on, off, scope }: Request): Operand {
  const variable = shell.variables.get(operand.name);
  const isHidden = scope === 'local' && (variable?.depth ?? 0) < shell.variables.functionDepth;
  if (!variable || !(variable.flags & NAMEREF) || (on | off) & NAMEREF || isHidden) return operand;
  return { ...operand, ...followNamerefs(shell, operand.name) };
}

function applyInScope(
  shell: Process,
  operand: Operand,
  items: readonly ArrayItem[] | undefined,
  request: Request,
): void {
  const { name } = operand;
  if (request.on & NAMEREF) checkNameref(shell, operand, items, request);
  if (request.scope === 'local') makeLocal(shell, name, request);
  if (request.scope === 'global' && shell.variables.functionDepth > 0)
    shell.variables.beneath(name, 0, () => apply(shell, operand, items, request));
  else apply(shell, operand, items, request);
}

function checkNameref(shell: Process, { name, subscript, value }: Operand, items: unknown, request: Request): void {
  if (subscript !== undefined || items || isArrayHere(shell, name, request))
    throw new CommandError(`${name}: reference variable cannot be an array`);
  const target = value ?? (request.scope === 'local' ? undefined : shell.variables.get(name)?.value?.toString());
  if (target !== undefined && !parseTarget(target)) {
    throw target === ''
      ? invalidIdentifier('')
      : new CommandError(`\`${target}': invalid variable name for name reference`);
  }
  if (value !== name) return;
  if (request.scope !== 'local') throw new CommandError(`${name}: nameref variable self references not allowed`);
  shell.report(`local: warning: ${name}: circular name reference`);
  shell.report(`warning: ${name}: circular name reference`);
}

function makeLocal(shell: Process, name: string, { inherits }: Request): void {
  const { variables } = shell;
  const outer = variables.get(name);
  const kind = outer && variables.scopeOf(outer);
  if (outer && outer.depth >= variables.functionDepth) {
    if (kind === 'eval') variables.setFlags(name, MADE_LOCAL);
    else if (kind !== 'function') variables.declare(name, 'function', outer.value, outer.flags);
    return;
  }
  if (outer && outer.flags & READONLY && outer.depth === 0) throw new CommandError(`${name}: readonly variable`);
  const isForThisCall = outer?.depth === variables.functionDepth - 1 && kind !== undefined && kind !== 'function';
  if (isForThisCall && kind === 'call') variables.remove(name);
  const copies = outer && (isForThisCall || inherits || shell.shopt.localvar_inherit);
  const value = copies ? outer.value : undefined;
  variables.declare(
    name,
    'function',
    typeof value === 'object' ? value.ownedBy({}) : value,
    (outer?.flags ?? 0) & (copies ? ~(NAMEREF | READONLY) : EXPORTED),
  );
}

function apply(
  shell: Process,
  { name, subscript, append, value }: Operand,
  items: readonly ArrayItem[] | undefined,
  { on, off, scope }: Request,
): void {
  const { variables } = shell;
  const old = variables.get(name);
  const flags = old?.flags ?? 0;
  if (!old && value === undefined && scope === 'visible' && !(on & (EXPORTED | READONLY))) return;
  if (flags & READONLY && items) throw shell.failure(`${name}: readonly variable`, Abandon);
  if (flags & READONLY && scope !== 'visible' && (value !== undefined || off & READONLY))
    throw new CommandError(`${name}: readonly variable`);
  if (flags & off & ARRAY) throw new CommandError(`${name}: cannot destroy array variables in this way`);
  if (flags & ARRAY && on & ARRAY && !(flags & on & ARRAY)) {
    const message = `${name}: cannot convert ${flags & INDEXED ? 'indexed to associative' : 'associative to indexed'} array`;
    throw items ? shell.failure(message) : new CommandError(message);
  }
  const impliesArray = subscript !== undefined && !((flags | on) & ARRAY) ? INDEXED : 0;
  const keepsType = scope === 'visible' && value === undefined;
  const attributes = (keepsType ? on & ~ARRAY : on & ~(on & ASSOCIATIVE ? INDEXED : 0)) | impliesArray;
  const outlasts =
    scope !== 'local' && old && (variables.scopeOf(old) ?? 'function') !== 'function' && on & (EXPORTED | READONLY)
      ? OUTLASTS
      : 0;
  variables.setFlags(name, (attributes & ~READONLY) | outlasts, off | (on & LETTER_CASE ? LETTER_CASE & ~on : 0));
  if (attributes & ARRAY && old?.value !== undefined) editArray(shell, variables.edit(name));
  if (items) assignArray(shell, name, items, append);
  else if (value !== undefined && on & NAMEREF)
    variables.edit(name).value = append ? `${old?.value ?? ''}${value}` : value;
  else if (value !== undefined) assignTarget(shell, { name, subscript }, value, append);
  if (on & ~off & READONLY) variables.setFlags(name, READONLY);
}
