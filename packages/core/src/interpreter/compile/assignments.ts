import { quoteIfNeeded } from '../../format/quote.ts';
import { andThen, andThenWith, forEachInOrder, type MaybePromise } from '../../io/maybe.ts';
import { expandBraces } from '../../syntax/braces.ts';
import type { ArrayElement, ArrayLiteral, Assignment } from '../../syntax/tree.ts';
import { compileKey } from '../expand/lookup.ts';
import { lazily } from '../expand/pieces.ts';
import { joinParts } from '../expand/text.ts';
import { compileArithmetic, compileFields, compileParts, compileText, expandAll } from '../expand/word.ts';
import type { Process } from '../process.ts';
import { trace } from '../trace.ts';
import { followNamerefs, getText, isAssociative, isWholeArray } from '../variables/access.ts';
import { assign, assignArray, assignElement, badSubscript } from '../variables/assign.ts';
import { Site } from '../variables/site.ts';
import { type ArrayItem, EXPORTED, READONLY, type Scalar } from '../variables/store.ts';

export type Assign = (shell: Process) => MaybePromise<unknown>;
export type ExpandArray = (shell: Process, associative: boolean) => MaybePromise<ArrayItem[]>;

type AddItems = (shell: Process, associative: boolean, items: ArrayItem[]) => unknown;

export function compileArrayLiteral({ elements }: ArrayLiteral): ExpandArray {
  const adders = elements.map(compileElement);
  const words = elements.some(({ keyed }) => keyed) ? undefined : elements.map(({ word }) => compileFields(word));
  return (shell, associative) =>
    words && !associative ? andThen(expandAll(shell, words), toItems) : expandEach(shell, associative, adders);
}

const toItems = (values: readonly string[]): ArrayItem[] => values.map((value) => ({ value }));

function expandEach(shell: Process, associative: boolean, adders: readonly AddItems[]): MaybePromise<ArrayItem[]> {
  const items: ArrayItem[] = [];
  return andThen(
    forEachInOrder(adders, (add) => add(shell, associative, items)),
    () => items,
  );
}

function compileElement({ word, keyed }: ArrayElement): AddItems {
  const fields = lazily(() => {
    const expanders = [compileFields(word)];
    return (shell) => expandAll(shell, expanders);
  });
  const addWords: AddItems = (shell, _, items) =>
    andThen(fields(shell), (values) => values.forEach((value) => void items.push({ value })));
  if (!keyed) {
    const text = lazily(() => compileText(word));
    return (shell, associative, items) =>
      associative ? andThen(text(shell), (value) => items.push({ value })) : addWords(shell, false, items);
  }
  const keyText = compileText(keyed.key);
  const [withTildes, asWritten] = (['value', undefined] as const).map((tildes) =>
    lazily(() => joinParts(compileParts(keyed.value, { literals: 'literal', tildes }))),
  );
  return (shell, associative, items) => {
    // Braces make ordinary words of `[0]={a,b}`.
    if (!associative && expandBraces(word.text, shell.limits.expansionWords).length > 1)
      return addWords(shell, false, items);
    return andThen(keyText(shell), (key) =>
      andThen((associative ? asWritten : withTildes)(shell), (value) =>
        items.push({ key, value, append: keyed.append }),
      ),
    );
  };
}

/** A result of arithmetic is stored as a number, which saves printing and parsing it. */
function compileValue(value: Exclude<Assignment['value'], ArrayLiteral>): (shell: Process) => MaybePromise<Scalar> {
  const [part] = value.parts;
  if (value.parts.length !== 1 || part.type !== 'arithmetic') return compileText(value, 'value');
  const calculate = compileArithmetic(part.expression);
  return (shell) => {
    const result = calculate(shell);
    return typeof result === 'number' ? result : andThen(result, String);
  };
}

function traceAssignment(shell: Process, { name, subscript, append }: Assignment, value: Scalar): MaybePromise<void> {
  return trace(
    shell,
    `${name}${subscript ? `[${subscript.text}]` : ''}${append ? '+' : ''}=${value === '' ? '' : quoteIfNeeded(`${value}`)}`,
  );
}

export function compileAssignment(node: Assignment): Assign {
  const { name, subscript, append, value } = node;
  if ('elements' in value) return compileArrayAssignment(node, value);
  const expandValue = compileValue(value);
  const keyOf = subscript && compileKey(name, subscript, compileParts);
  const site = new Site(name);
  const storeElement = (shell: Process, result: Scalar): MaybePromise<void> => {
    const written = subscript?.text ?? '';
    if (written === '' || (isWholeArray(written) && !isAssociative(shell, name)))
      throw badSubscript(shell, name, written);
    return andThen(keyOf?.(shell) ?? 0, (key) => assignElement(shell, name, key, `${result}`, append));
  };
  const store = keyOf
    ? storeElement
    : (shell: Process, result: Scalar) => (append ? assign(shell, name, result, true) : site.write(shell, result));
  const traced = (shell: Process, result: Scalar): MaybePromise<void> =>
    andThen(traceAssignment(shell, node, result), () => store(shell, result));
  return (shell) => andThenWith(expandValue(shell), shell, shell.options.xtrace ? traced : store);
}

function compileArrayAssignment({ name, subscript, append }: Assignment, literal: ArrayLiteral): Assign {
  const expand = compileArrayLiteral(literal);
  const written = `${name}${append ? '+' : ''}=(${literal.elements.map(({ word }) => word.text).join(' ')})`;
  const store = (shell: Process, items: ArrayItem[]): void => assignArray(shell, name, items, append);
  const perform: Assign = (shell) => andThenWith(expand(shell, isAssociative(shell, name)), shell, store);
  return (shell) => {
    if (subscript) throw shell.failure(`${name}[${subscript.text}]: cannot assign list to array member`);
    return shell.options.xtrace ? andThenWith(trace(shell, written), shell, perform) : perform(shell);
  };
}

/** An assignment before a command, made in the scope that the caller has opened for it. */
export function compileBinding(node: Assignment): Assign {
  const { name, subscript, append, value } = node;
  const expandValue = 'elements' in value ? lazily(() => compileText(node.word)) : compileText(value, 'value');
  return (shell) => {
    if (subscript) return shell.report(`\`${name}[${subscript.text}]': not a valid identifier`);
    const target = followNamerefs(shell, name)?.name ?? name;
    if ((shell.variables.get(target)?.flags ?? 0) & READONLY) return shell.report(`${target}: readonly variable`);
    return andThen(expandValue(shell), (text) => {
      const added = 'elements' in value ? text.slice(text.indexOf('=') + 1) : text;
      const whole = append ? (getText(shell, target) ?? '') + added : added;
      const traced = shell.options.xtrace && traceAssignment(shell, { ...node, append: false }, whole);
      return andThen(traced, () => shell.variables.declare(target, 'command', whole, EXPORTED));
    });
  };
}
