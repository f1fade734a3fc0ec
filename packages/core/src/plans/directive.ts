// One `#@` comment. Saved plans hold these, so every later release must read what this one does.
import { CommandError } from '../command/errors.ts';
import { quoteValue } from '../format/quote.ts';
import { ShellSyntaxError } from '../syntax/error.ts';
import { isIdentifier } from '../syntax/names.ts';
import { parseScript } from '../syntax/parser.ts';
import type { Word, WordPart } from '../syntax/tree.ts';

const VERSION = '1';
export const CLAUSES = ['needs', 'reads', 'writes'] as const;
export const BAD_PLAN_STATUS = 2;

/** `reads` and `writes` hold paths, and variables as `$NAME`. */
export type Clauses = Readonly<Record<(typeof CLAUSES)[number], string[]>>;

export type Directive =
  | ({ readonly kind: 'block'; readonly name: string } & Clauses)
  | { readonly kind: 'bake'; readonly values: readonly (readonly [name: string, value: string])[] }
  | { readonly kind: 'version' };

export type Refuse = (problem: string) => never;

/** Refuses a plan for a fault on one of its lines. */
export const refuserAt =
  (file: string, line: number): Refuse =>
  (problem) => {
    throw new CommandError(`${file}: line ${line}: ${problem}`, BAD_PLAN_STATUS);
  };

export const isDirective = (comment: string): boolean => /^#@(\s|(block|bake|version)\b)/.test(comment);

export const isName = (text: string): boolean => /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(text);

export const isClause = (text: string): text is keyof Clauses => CLAUSES.some((clause) => clause === text);

export function parseDirective(comment: string, refuse: Refuse): Directive {
  const [kind, ...words] = wordsOf(comment.slice(2).trim(), refuse);
  if (kind?.text === 'block') return parseBlock(words, refuse);
  if (kind?.text === 'bake') {
    if (words.length === 0) refuse('bake needs NAME=value');
    return { kind: 'bake', values: words.map((word) => parseBaked(word, refuse)) };
  }
  if (kind?.text !== 'version') refuse(`expected block, bake or version after #@, not ${quoteValue(kind?.text ?? '')}`);
  const version = words.map(({ text }) => text).join(' ');
  if (version !== VERSION) refuse(`this release reads plans of version ${VERSION}, not ${quoteValue(version)}`);
  return { kind: 'version' };
}

/** Words are quoted as in bash, and a further `#` starts a comment. */
function wordsOf(text: string, refuse: Refuse): readonly Word[] {
  const words: Word[] = [];
  let isPlain = true;
  try {
    parseScript(`: ${text}`, {
      observe(token) {
        if (token.role === 'argument') words.push(token);
        else isPlain &&= token.role === 'comment' || token.start === 0;
      },
    });
  } catch (error) {
    if (!(error instanceof ShellSyntaxError)) throw error;
    refuse(error.message);
  }
  return isPlain ? words : refuse('a #@ line holds only words: quote any of ; & | < > ( )');
}

function literalOf(word: Word, refuse: Refuse): string {
  const textOf = (part: WordPart): string => {
    if (part.type === 'literal' || part.type === 'quoted') return part.text;
    if (part.type === 'double-quoted') return part.parts.map(textOf).join('');
    return refuse(`${word.text}: nothing is expanded in a #@ line`);
  };
  return word.parts.map(textOf).join('');
}

function parseBaked(word: Word, refuse: Refuse): [string, string] {
  const [, name = '', value] = /^([^=]*)=(.*)$/s.exec(literalOf(word, refuse)) ?? [];
  return isIdentifier(name) ? [name, value] : refuse(`bake needs NAME=value, not ${quoteValue(word.text)}`);
}

function parseBlock([first, ...words]: readonly Word[], refuse: Refuse): Directive {
  if (!first) refuse('a block needs a name');
  const name = first.text;
  if (!isName(name) || isClause(name)) refuse(`${quoteValue(name)} cannot name a block`);
  const clauses: Clauses = { needs: [], reads: [], writes: [] };
  let clause: keyof Clauses | undefined;
  for (const [index, word] of words.entries()) {
    const { text } = word;
    if (isClause(text)) {
      if (isClause(words[index + 1]?.text ?? 'needs')) refuse(`nothing follows ${text}`);
      clause = text;
    } else if (!clause) refuse(`expected needs, reads or writes, not ${quoteValue(text)}`);
    else if (clause === 'needs') clauses.needs.push(...literalOf(word, refuse).split(',').filter(Boolean));
    else if (text !== ',') clauses[clause].push(resourceOf(word, refuse));
  }
  return { kind: 'block', name, ...clauses };
}

function resourceOf(word: Word, refuse: Refuse): string {
  const variable = /^\$(\w+|\{\w+\}),?$/.exec(word.text)?.[1].replace(/[{}]/g, '');
  if (variable) return `$${variable}`;
  const path = literalOf(word, refuse).slice(0, word.text.endsWith(',') ? -1 : undefined);
  return path.startsWith('$') ? `./${path}` : path;
}
