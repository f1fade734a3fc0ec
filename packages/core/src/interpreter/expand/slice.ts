// `${name:offset:length}`
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import type { Parameter, ParameterOperator } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { getValue } from '../variables/access.ts';
import { IndexedArray } from '../variables/indexed-array.ts';
import { compileArithmeticWord } from './arithmetic.ts';
import { countCharacters, sliceCharacters } from './characters.ts';
import { type CompileParts, Values } from './pieces.ts';

type Slice = (shell: Process, found: string | Values) => MaybePromise<string | Values>;

export function compileSlice(
  node: Parameter,
  operator: Extract<ParameterOperator, { kind: 'slice' }>,
  compile: CompileParts,
): Slice {
  const offsetOf = compileArithmeticWord(operator.offset, compile, node.name);
  const lengthOf = operator.length && compileArithmeticWord(operator.length, compile, node.name);
  const refuse = (shell: Process): unknown => shell.failure(`${operator.length?.text}: substring expression < 0`);

  function sliceText(shell: Process, text: string, offset: number, length: number): string {
    const size = countCharacters(shell, text);
    const start = offset < 0 ? size + offset : offset;
    if (start < 0 || start > size) return '';
    const end = length < 0 ? size + length : start + length;
    if (end < start) throw refuse(shell);
    return sliceCharacters(shell, text, start, end);
  }

  function sliceItems(shell: Process, values: readonly string[], offset: number, length: number): string[] {
    const items = node.subscript ? values : [shell.name, ...values];
    const array = node.subscript && getValue(shell, node.name);
    const size = array instanceof IndexedArray ? array.last + 1 : items.length;
    const start = offset < 0 ? size + offset : offset;
    if (start < 0 || start > size || items.length === 0) return [];
    if (length < 0) throw refuse(shell);
    // An offset is an index, so it counts the gaps of a sparse array. In an associative one, it counts from 1.
    const isSparse = array instanceof IndexedArray && size > items.length;
    const isKeyed = typeof array === 'object' && !(array instanceof IndexedArray);
    const first = isSparse
      ? array.keys().filter((index) => index < start).length
      : isKeyed && offset > 0
        ? start - 1
        : start;
    return items.slice(first, first + length);
  }

  return (shell, found) =>
    andThen(offsetOf(shell), (offset) =>
      andThen(lengthOf?.(shell) ?? Infinity, (length) => {
        if (typeof found === 'string') return sliceText(shell, found, Number(offset), Number(length));
        const scalar = node.subscript && getValue(shell, node.name);
        if (typeof scalar === 'string') return sliceText(shell, scalar, Number(offset), Number(length));
        return new Values(sliceItems(shell, found.items, Number(offset), Number(length)), found.star);
      }),
    );
}
