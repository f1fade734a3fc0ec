// Compiles a word for each of the places where one can stand.
import { LimitError } from '../../io/errors.ts';
import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import { hasGlob } from '../../pattern/glob.ts';
import { expandBraces, TooManyWords } from '../../syntax/braces.ts';
import { parseWord } from '../../syntax/fragments.ts';
import type { Argument, DoubleQuoted, Word, WordPart } from '../../syntax/tree.ts';
import { parseLate } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { Abandon, Fatal } from '../unwinding.ts';
import { type Arithmetic, compileArithmeticWord } from './arithmetic.ts';
import { addFields } from './fields.ts';
import { compileParameter } from './parameter.ts';
import {
  type CompileParts,
  constantPart,
  evaluateParts,
  Nested,
  type Part,
  type Piece,
  type Text,
  textPart,
  Values,
  type WordContext,
} from './pieces.ts';
import { separatorsOf } from './separators.ts';
import { compileBackquotes, compileCommandSubstitution, compileProcessSubstitution } from './substitution.ts';
import { joinParts, type Protect } from './text.ts';
import { splitTildes } from './tilde.ts';

/** Adds the fields that a word expands to. */
export type Expander = (shell: Process, fields: string[]) => MaybePromise<unknown>;

const PLAIN_WORD = /^[\w.,:/%=+-]+$/;
const MOST_BRACE_WORDS_KEPT = 10_000;

export const addField = (fields: string[], field: string): number => fields.push(field);

export function compileParts({ parts }: Pick<Word, 'parts'>, context: WordContext): Part[] {
  return parts.flatMap((part, i) =>
    part.type === 'literal'
      ? splitTildes(part.text, context, i === 0, i === parts.length - 1)
      : compilePart(part, context),
  );
}

function compilePart(part: Exclude<WordPart, { type: 'literal' }>, { literals, tildes }: WordContext): Part | Part[] {
  const quoting = literals === 'quoted' ? literals : 'expanded';
  switch (part.type) {
    case 'quoted':
      return constantPart('quoted', part.text);
    case 'double-quoted':
      return compileDoubleQuoted(part);
    case 'parameter':
      return compileParameter(part, quoting, tildes === 'value' ? compileInValue : compileParts);
    case 'command-substitution':
      return textPart(quoting, compileCommandSubstitution(part.body));
    case 'backquoted':
      return textPart(quoting, compileBackquotes(part.source));
    case 'process-substitution':
      return textPart('quoted', compileProcessSubstitution(part));
    case 'arithmetic': {
      const calculate = compileArithmetic(part.expression);
      return textPart(quoting, (shell) => andThen(calculate(shell), String));
    }
    default:
      return textPart(quoting, (shell) => {
        throw shell.failure(`${part.text}: bad substitution`, /^\$\{[^}]+@\w*\}$/.test(part.text) ? Fatal : Abandon);
      });
  }
}

/** In an assignment, a tilde after a colon counts inside `${name:-word}` too. */
const compileInValue: CompileParts = (word, context) =>
  compileParts(word, context.literals === 'expanded' ? { ...context, tildes: 'value' } : context);

function compileDoubleQuoted(part: DoubleQuoted): Part | Part[] {
  const parts = compileParts(part, { literals: 'quoted' });
  if (parts.length === 0) return constantPart('quoted', '');
  if (parts.length === 1 || parts.every(({ text }) => text) || parts.some(({ constant }) => constant)) return parts;
  // "$empty$@" with no arguments is no field at all, though "$empty" alone is one.
  const isNothing = (piece: Piece): boolean => piece instanceof Values && !piece.star && piece.items.length === 0;
  const combine = (pieces: Piece[]): Piece =>
    (pieces.every((piece) => piece === '' || isNothing(piece)) ? pieces.find(isNothing) : undefined) ??
    new Nested(parts, pieces);
  return { quoting: 'quoted', evaluate: (shell) => andThen(evaluateParts(shell, parts), combine) };
}

export const compileArithmetic = (word: Word, label?: string): Arithmetic =>
  compileArithmeticWord(word, compileParts, label);

/** With no splitting, globs or braces. */
export const compileText = (word: Word, tildes: WordContext['tildes'] = 'start', protect?: Protect): Text =>
  joinParts(compileParts(word, { literals: 'literal', tildes }), protect);

/** As between double quotes. */
export const compileQuotedText = (word: Word): Text => joinParts(compileParts(word, { literals: 'quoted' }));

export function compileFields(word: Argument): Expander {
  const whole = compileWithoutBraces(word);
  if (!word.parts.some((part) => part.type === 'literal' && part.text.includes('{'))) return whole;
  let kept: readonly Expander[] | undefined;
  return (shell, fields) => {
    if (!shell.options.braceexpand) return whole(shell, fields);
    const expanders = kept ?? compileBraces(shell, word, whole);
    if (expanders.length <= MOST_BRACE_WORDS_KEPT) kept = expanders;
    return expandAll(shell, expanders, fields);
  };
}

function compileBraces(shell: Process, word: Word, whole: Expander): Expander[] {
  try {
    const texts = expandBraces(word.text, shell.limits.expansionWords);
    if (texts.length === 1 && texts[0] === word.text) return [whole];
    if (texts.every((text) => PLAIN_WORD.test(text)))
      return [(_, fields) => texts.forEach((text) => void fields.push(text))];
    return texts.map((text) => compileWithoutBraces(parseLate(shell, text, parseWord)));
  } catch (error) {
    throw error instanceof TooManyWords ? new LimitError('expansionWords', shell.limits.expansionWords) : error;
  }
}

function compileWithoutBraces(word: Argument): Expander {
  const parts = compileParts(word, { literals: 'literal', tildes: word.assignment ? 'assignment' : 'start' });
  const unquoted = parts.map(({ quoting, constant }) => (quoting === 'literal' ? constant : 'x')).join('');
  if (
    parts.length > 0 &&
    !hasGlob(unquoted, true) &&
    parts.every(({ text, quoting }) => text && quoting !== 'expanded')
  ) {
    const text = joinParts(parts);
    const constant = parts.length === 1 ? parts[0].constant : undefined;
    return constant === undefined
      ? (shell, fields) => andThenWith(text(shell), fields, addField)
      : (_, fields) => fields.push(constant);
  }
  const text = parts.length === 1 && parts[0].text;
  if (!text)
    return (shell, fields) => andThen(evaluateParts(shell, parts), (pieces) => addFields(shell, parts, pieces, fields));
  const add = (shell: Process, fields: string[], value: string): MaybePromise<unknown> =>
    separatorsOf(shell).isOneWord(value) ? fields.push(value) : addFields(shell, parts, [value], fields);
  return (shell, fields) => {
    const value = text(shell);
    return typeof value === 'string' ? add(shell, fields, value) : value.then(add.bind(undefined, shell, fields));
  };
}

export function expandAll(
  shell: Process,
  expanders: readonly Expander[],
  fields: string[] = [],
  from = 0,
): MaybePromise<string[]> {
  for (let i = from; i < expanders.length; i++) {
    const pending = expanders[i](shell, fields);
    if (pending instanceof Promise) return pending.then(expandAll.bind(undefined, shell, expanders, fields, i + 1));
  }
  return fields;
}
