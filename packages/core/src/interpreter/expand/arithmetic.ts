// Arithmetic text that stands in a script, and may hold expansions.
import { andThen, type MaybePromise, mapInOrder } from '../../io/maybe.ts';
import { ArithmeticError, parseArithmetic } from '../../syntax/arithmetic.ts';
import type { Integer } from '../../syntax/arithmetic-tree.ts';
import type { Word, WordPart } from '../../syntax/tree.ts';
import { type Calculation, compileExpression, evaluate, explain, NO_OPERANDS } from '../arithmetic/evaluate.ts';
import { plainNumber } from '../arithmetic/integers.ts';
import type { Process } from '../process.ts';
import { type CompileParts, lazily, type Part } from './pieces.ts';
import { joinParts } from './text.ts';

export type Arithmetic = (shell: Process) => MaybePromise<Integer>;

/** Where a number would merge with its neighbour, or be changed, a placeholder cannot stand for it. */
const MISPLACED = /[\w#@]\$|\$\d+(?:[$A-Za-z_#@[]|\s*(?:\+\+|--|(?:[-+*/%&|^]|<<|>>)?=(?!=)))|(?:\+\+|--)\s*\$/;

/** `label` names the command in a message. */
export function compileArithmeticWord(word: Word, compile: CompileParts, label = ''): Arithmetic {
  return lazily(() => {
    const parts = compile({ ...word, parts: keepSubscripts(word.parts) }, { literals: 'quoted' });
    const text = joinParts(parts);
    return (
      fromTemplate(parts, label) ?? ((shell) => andThen(text(shell), (expanded) => evaluate(shell, expanded, label)))
    );
  });
}

/** Leaves `$key` in `map[$key]` for the subscript to expand, so that a `]` or `$` in a key means nothing. */
function keepSubscripts(parts: readonly WordPart[]): WordPart[] {
  let depth = 0;
  return parts
    .flatMap((part) => (part.type === 'double-quoted' ? part.parts : part))
    .map((part) => {
      if (part.type === 'literal') depth += part.text.split('[').length - part.text.split(']').length;
      return part.type === 'parameter' && depth > 0 ? { ...part, type: 'literal' } : part;
    });
}

/** Parses once, with placeholders for the expansions. That holds whenever each gives a plain number. */
function fromTemplate(parts: readonly Part[], label: string): Arithmetic | undefined {
  const holes = parts.filter((part) => part.constant === undefined);
  const template = parts.map((part) => part.constant ?? `$${holes.indexOf(part)}`).join('');
  const clashes = parts.some(({ constant }, i) => constant?.includes('$') || (i > 0 && /^\d/.test(constant ?? '')));
  if (holes.length > 0 && (clashes || MISPLACED.test(template))) return undefined;
  const calculation = tryCompile(template, holes.length > 0);
  if (!calculation) return undefined;
  const calculate = (shell: Process, operands: readonly number[]): Integer => {
    try {
      return calculation(shell, operands);
    } catch (error) {
      if (error instanceof ArithmeticError) {
        error.expression ??= fill(template.trimStart(), operands);
        error.message = fill(error.message, operands);
      }
      throw explain(shell, error, label);
    }
  };
  if (holes.length === 0) return (shell) => calculate(shell, NO_OPERANDS);
  const texts = holes.map((part) => joinParts([part]));
  const fallBack = (shell: Process, values: readonly string[]): Integer =>
    evaluate(shell, fill(template, values), label);
  // Expansions go on as text from the first that is no plain number.
  const finishAsText = (
    shell: Process,
    operands: readonly number[],
    value: MaybePromise<string>,
  ): MaybePromise<Integer> =>
    andThen(value, (text) =>
      andThen(
        mapInOrder(texts.slice(operands.length + 1), (rest) => rest(shell)),
        (rest) => fallBack(shell, [...operands.map(String), text, ...rest]),
      ),
    );
  return (shell) => {
    const operands: number[] = [];
    for (const text of texts) {
      const value = text(shell);
      const operand = typeof value === 'string' ? plainNumber(value) : -1;
      if (operand < 0) return finishAsText(shell, operands, value);
      operands.push(operand);
    }
    return calculate(shell, operands);
  };
}

const fill = (template: string, values: readonly (string | number)[]): string =>
  template.replace(/\$(\d+)/g, (placeholder, index) => `${values[index] ?? placeholder}`);

function tryCompile(template: string, placeholders: boolean): Calculation | undefined {
  try {
    return compileExpression(parseArithmetic(template, placeholders));
  } catch (error) {
    if (error instanceof ArithmeticError) return undefined;
    throw error;
  }
}
