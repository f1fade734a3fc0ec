// Parameter expansion.

import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import { parseWord } from '../../syntax/fragments.ts';
import { isIdentifier } from '../../syntax/names.ts';
import type { Parameter, ParameterOperator } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { Abandon, Fatal } from '../unwinding.ts';
import { followNamerefs, getElement, getText, getValue, parseTarget } from '../variables/access.ts';
import { assign, assignElement, badSubscript } from '../variables/assign.ts';
import { Site } from '../variables/site.ts';
import { NAMEREF } from '../variables/store.ts';
import { countCharacters } from './characters.ts';
import { compileKey, compileLookup, type Found, isPlural, type Lookup } from './lookup.ts';
import { compileCaseChange, compileReplace, compileStrip, type Edit } from './patterns.ts';
import {
  type CompileParts,
  constantPart,
  evaluateParts,
  firstSeparator,
  Nested,
  type Part,
  type Piece,
  type Quoting,
  type Text,
  textPart,
  Values,
} from './pieces.ts';
import { compileSlice } from './slice.ts';
import { joinParts } from './text.ts';
import { transform } from './transform.ts';

type Operation = (shell: Process, found: Found) => MaybePromise<Piece>;

const labelOf = ({ name, subscript }: Parameter): string => (subscript ? `${name}[${subscript.text}]` : name);

/** What an unset parameter gives, unless that is an error. */
function unset(shell: Process, node: Parameter): string {
  if (!shell.options.nounset) return '';
  throw shell.failure(
    `${node.text[1] !== '{' && !isIdentifier(node.name) ? '$' : ''}${labelOf(node)}: unbound variable`,
    Fatal,
  );
}

export function compileParameter(node: Parameter, quoting: Quoting, compile: CompileParts): Part {
  const { name, form, operator, subscript } = node;
  if (form === 'indirect' || (form === 'keys' && operator && operator.kind !== 'transform'))
    return compileIndirect(node, quoting, compile);
  if (form === 'value' && !operator && !subscript && isIdentifier(name)) {
    const site = new Site(name);
    return textPart(quoting, (shell) => site.text(shell) ?? unset(shell, node));
  }
  const lookup = compileLookup(node, compile);
  if (form === 'length') return textPart(quoting, compileLength(node, lookup));
  const operate = compileOperation(node, quoting, compile);
  const evaluate = (shell: Process): MaybePromise<Piece> => andThenWith(lookup(shell), shell, operate);
  const isText = !isPlural(node) && operator?.kind !== 'default';
  return isText ? textPart(quoting, evaluate as Text) : { quoting, evaluate };
}

function compileLength(node: Parameter, lookup: Lookup): Text {
  const count = (shell: Process, found: Found): string => `${countCharacters(shell, `${found ?? unset(shell, node)}`)}`;
  if (!isPlural(node)) return (shell) => andThenWith(lookup(shell), shell, count);
  if (!node.subscript) return (shell) => `${shell.args.length}`;
  return (shell) => {
    const value = getValue(shell, node.name);
    if (value !== undefined) return typeof value === 'object' ? `${value.size}` : '1';
    if (shell.options.nounset) throw shell.failure(`${node.name}: unbound variable`);
    return '0';
  };
}

function compileOperation(node: Parameter, quoting: Quoting, compile: CompileParts): Operation {
  const { operator } = node;
  if (node.form === 'keys' && quoting !== 'quoted' && !operator) {
    return (shell, found = '') =>
      found instanceof Values && found.star && !firstSeparator(shell) ? found.items.join(' ') : found;
  }
  if (!operator) return (shell, found) => found ?? unset(shell, node);
  switch (operator.kind) {
    case 'default':
      return compileDefault(node, operator, quoting, compile);
    case 'strip':
      return editEach(node, compileStrip(operator, compile));
    case 'case':
      return editEach(node, compileCaseChange(operator, compile));
    case 'replace':
      return editEach(node, compileReplace(operator, compile));
    case 'slice': {
      const slice = compileSlice(node, operator, compile);
      return (shell, found) => (found === undefined ? unset(shell, node) : slice(shell, found));
    }
    default:
      return (shell, found) => {
        if (found === undefined) unset(shell, node);
        return transform(shell, node, operator.letter, found);
      };
  }
}

const applyEdit = (found: string | Values, edit: (value: string) => string): Piece =>
  typeof found === 'string' ? edit(found) : found.map(edit);

function editEach(node: Parameter, prepare: Edit): Operation {
  return (shell, found) => {
    if (found === undefined) return unset(shell, node);
    return andThenWith(prepare(shell), found, applyEdit);
  };
}

function compileDefault(
  node: Parameter,
  { sign, colon, word }: Extract<ParameterOperator, { kind: 'default' }>,
  quoting: Quoting,
  compile: CompileParts,
): Operation {
  const isQuoted = quoting === 'quoted';
  const wordParts = compile(word, {
    literals: quoting,
    tildes: isQuoted ? undefined : sign === '=' ? 'value' : 'start',
  });
  const parts = isQuoted ? [constantPart('quoted', ''), ...wordParts] : wordParts;
  const text = joinParts(wordParts);
  const nested = (shell: Process): MaybePromise<Piece> =>
    andThen(evaluateParts(shell, parts), (pieces) => new Nested(parts, pieces));
  const isMissing = (shell: Process, found: string | Values): boolean => {
    if (typeof found === 'string') return colon && found === '';
    return (
      found.items.length === 0 ||
      (colon && node.text[2] !== '!' && (isQuoted ? found.join(shell) : found.items.join(' ')) === '')
    );
  };
  if (sign === '+')
    return (shell, found) => (found === undefined || isMissing(shell, found) ? (found ?? '') : nested(shell));
  const complain = (shell: Process): MaybePromise<Piece> =>
    andThen(text(shell), (message) => {
      throw shell.failure(
        `${labelOf(node)}: ${word.text ? message : colon ? 'parameter null or not set' : 'parameter not set'}`,
        Fatal,
      );
    });
  const fallback = sign === '-' ? nested : sign === '?' ? complain : compileAssignDefault(node, text, compile);
  return (shell, found) => (found === undefined || isMissing(shell, found) ? fallback(shell) : found);
}

function compileAssignDefault(node: Parameter, text: Text, compile: CompileParts): Text {
  const { name, subscript } = node;
  const keyOf = subscript && compileKey(name, subscript, compile);
  return (shell) => {
    if (!isIdentifier(name)) throw shell.failure(`$${name}: cannot assign in this way`);
    if (subscript && isPlural(node)) throw badSubscript(shell, name, subscript.text);
    return andThen(text(shell), (value) =>
      andThen(keyOf?.(shell), (key) => {
        if (key === undefined) assign(shell, name, value);
        else assignElement(shell, name, key, value);
        return (key === undefined ? getText(shell, name) : getElement(shell, name, key)) ?? '';
      }),
    );
  };
}

/** `${!name}` is compiled anew as the parameter that it names. */
function compileIndirect(node: Parameter, quoting: Quoting, compile: CompileParts): Part {
  const lookup = compileLookup({ ...node, form: 'value' }, compile);
  let latest: { reference: string; part: Part } | undefined;
  const follow = (shell: Process, found: Found): MaybePromise<Piece> => {
    const reference = found instanceof Values ? (found.items.length > 0 ? found.items.join(' ') : undefined) : found;
    if (reference === undefined) {
      if (!isIdentifier(node.name) || shell.variables.get(node.name))
        return compileOperation({ ...node, name: `!${node.name}` }, quoting, compile)(shell, undefined);
      throw shell.failure(`${labelOf(node)}: invalid indirect expansion`);
    }
    if (latest?.reference !== reference) {
      const target = /^(?:\d+|[-@*#?$!])$/.test(reference)
        ? { name: reference, subscript: undefined }
        : parseTarget(reference);
      if (!target) throw shell.failure(`${reference}: invalid variable name`, Abandon);
      const subscript = target.subscript === undefined ? undefined : parseWord(target.subscript);
      latest = {
        reference,
        part: compileParameter({ ...node, form: 'value', name: target.name, subscript }, quoting, compile),
      };
    }
    return latest.part.evaluate(shell);
  };
  const evaluate = (shell: Process): MaybePromise<Piece> => {
    const variable = shell.variables.get(node.name);
    const target = variable?.value && variable.flags & NAMEREF && !node.subscript && followNamerefs(shell, node.name);
    if (!target) return andThen(lookup(shell), (found) => follow(shell, found));
    const reference = target.subscript === undefined ? target.name : `${target.name}[${target.subscript}]`;
    return compileOperation(node, quoting, compile)(shell, reference);
  };
  return { quoting, evaluate };
}
