import { LimitError } from '../../io/errors.ts';
import { expandBraces, TooManyWords } from '../../syntax/braces.ts';
import { parseWord } from '../../syntax/fragments.ts';
import type { Argument, WordPart } from '../../syntax/tree.ts';
import { addFields } from '../expand/fields.ts';
import { evaluateParts, type Piece, Values } from '../expand/pieces.ts';
import { compileParts } from '../expand/word.ts';
import { parseLate } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { type Report, type Row, showWords } from './report.ts';

const STEP_NAMES: Partial<Record<WordPart['type'], string>> = {
  parameter: 'variables',
  arithmetic: 'arithmetic',
  'command-substitution': 'commands',
  backquoted: 'commands',
  'process-substitution': 'processes',
};

const stepsIn = (parts: readonly WordPart[]): string[] =>
  parts.flatMap((part) => (part.type === 'double-quoted' ? stepsIn(part.parts) : (STEP_NAMES[part.type] ?? [])));

function textOf(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  return piece instanceof Values ? piece.items.join(' ') : piece.pieces.map(textOf).join('');
}

const same = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((text, i) => text === b[i]);

function afterBraces({ options, limits }: Process, text: string): string[] {
  try {
    return options.braceexpand ? expandBraces(text, limits.expansionWords) : [text];
  } catch (error) {
    throw error instanceof TooManyWords ? new LimitError('expansionWords', limits.expansionWords) : error;
  }
}

/** Expands a word as the interpreter does, and reports each step that changes it. */
export async function explainWord(shell: Process, report: Report, word: Argument): Promise<string[]> {
  const braced = afterBraces(shell, word.text);
  const words = same(braced, [word.text]) ? [word] : braced.map((text) => parseLate(shell, text, parseWord));
  const [substituted, split, globbed]: string[][] = [[], [], []];
  const { noglob } = shell.options;
  let hasPattern = false;
  for (const each of words) {
    await shell.task.tick();
    const parts = compileParts(each, { literals: 'literal', tildes: word.assignment ? 'assignment' : 'start' });
    const pieces = await evaluateParts(shell, parts);
    substituted.push(pieces.map(textOf).join(''));
    hasPattern ||=
      !noglob && parts.some(({ quoting }, i) => quoting !== 'quoted' && /[*?]|\[.+\]/.test(textOf(pieces[i])));
    shell.setOption('noglob', true);
    await addFields(shell, parts, pieces, split);
    shell.setOption('noglob', noglob);
    await addFields(shell, parts, pieces, globbed);
  }
  const hasTilde = word.text.startsWith('~') && !substituted[0]?.startsWith('~');
  const steps = new Set([...(hasTilde ? ['tilde'] : []), ...stepsIn(word.parts)]);
  const rows: Row[] = [];
  if (words[0] !== word) rows.push(['braces', showWords(braced, String)]);
  if (steps.size > 0) rows.push([[...steps].join(', '), showWords(substituted)]);
  if (!same(substituted, split)) rows.push(['splitting', showWords(split)]);
  if (!same(split, globbed)) rows.push(['globs', showWords(globbed)]);
  else if (hasPattern) rows.push(['globs', 'no file matches, so it stays as it is']);
  report.table(`Expanding ${word.text}`, rows);
  return globbed;
}
