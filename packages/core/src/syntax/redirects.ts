import type { Scanner } from './scanner.ts';
import type { Redirect, RedirectOperator, Word, WordPart } from './tree.ts';
import { expectWord } from './words.ts';

const OPERATORS: readonly RedirectOperator[] = [
  '<<<',
  '<<-',
  '<<',
  '<>',
  '<&',
  '<',
  '>>',
  '>&',
  '>|',
  '>',
  '&>>',
  '&>',
];
const REDIRECT_START = /(?:\d+|\{[A-Za-z_]\w*(?:\[[^\] \t\n]+\])?\})?(?=(?:\\\n)*[<>](?!\())|(?=&>)/y;
const MAX_DESCRIPTOR = 2 ** 31 - 1;

/** Reads a redirection, if one comes next. */
export function readRedirect(scanner: Scanner): Redirect | undefined {
  scanner.skipBlanks();
  const prefix = scanner.look(REDIRECT_START);
  if (prefix === undefined || Number(prefix) > MAX_DESCRIPTOR) return undefined;
  const start = scanner.startAt();
  scanner.position += prefix.length;
  const operator = OPERATORS.find((candidate) => scanner.eat(candidate)) ?? '>';
  scanner.mark('redirect', start);
  const descriptor = prefix === '' ? undefined : prefix[0] === '{' ? prefix.slice(1, -1) : Number(prefix);
  const target = scanner.markWord('target', readTarget(scanner, operator));
  const hereDocument = operator === '<<' || operator === '<<-' ? awaitBody(scanner, target, operator) : undefined;
  return { operator, descriptor, target, hereDocument, start, end: target.end };
}

export function readRedirects(scanner: Scanner): Redirect[] {
  const redirects: Redirect[] = [];
  for (let redirect = readRedirect(scanner); redirect; redirect = readRedirect(scanner)) redirects.push(redirect);
  return redirects;
}

/** The `2>&1` that `|&` stands for. */
export function errorsToOutput(start: number, end: number): Redirect {
  return { operator: '>&', descriptor: 2, target: literalWord('1', start, end), start, end };
}

function literalWord(text: string, start: number, end: number): Word {
  return { parts: [{ type: 'literal', text, start, end }], text, start, end };
}

function readTarget(scanner: Scanner, operator: RedirectOperator): Word {
  scanner.skipBlanks();
  const start = scanner.startAt();
  if (operator.endsWith('&')) return scanner.eat('-') ? literalWord('-', start, scanner.end) : expectWord(scanner);
  if (scanner.look(REDIRECT_START)) throw scanner.unexpected();
  return expectWord(scanner);
}

/** The body is filled in at the next newline. */
function awaitBody(scanner: Scanner, target: Word, operator: RedirectOperator): Redirect['hereDocument'] {
  const expands = !target.parts.some((part) => part.type === 'quoted' || part.type === 'double-quoted');
  const document = { body: '', expands, delimiter: expands ? target.text : withoutQuotes(scanner, target.parts) };
  scanner.hereDocuments.push({ stripsTabs: operator === '<<-', line: scanner.lineAt(), document });
  return document;
}

function withoutQuotes(scanner: Scanner, parts: readonly WordPart[]): string {
  const textOf = (part: WordPart): string => {
    if (part.type === 'double-quoted') return withoutQuotes(scanner, part.parts);
    return 'text' in part ? part.text : scanner.source.slice(part.start, part.end);
  };
  return parts.map(textOf).join('');
}
