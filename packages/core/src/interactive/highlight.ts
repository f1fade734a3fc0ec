import type { ShellSyntaxError } from '../syntax/error.ts';
import type { MarkRole, Token } from '../syntax/options.ts';
import type { Span, WordPart } from '../syntax/tree.ts';
import { innerParts } from '../syntax/walk.ts';
import type { Highlight } from './editing.ts';
import { fixedText, readTokens } from './tokens.ts';

type Kind = Highlight['kind'];

/** A range without a kind is plain, even inside a coloured one. */
interface Layer extends Span {
  readonly kind?: Kind;
}

const MARK_KINDS: Record<MarkRole, Kind> = {
  keyword: 'keyword',
  operator: 'operator',
  redirect: 'operator',
  arithmetic: 'variable',
  comment: 'comment',
  'here-document': 'string',
};

const PART_KINDS: Partial<Record<WordPart['type'], Kind>> = {
  quoted: 'string',
  'double-quoted': 'string',
  parameter: 'variable',
  arithmetic: 'variable',
  backquoted: 'variable',
  'bad-substitution': 'error',
};

function partLayers(part: WordPart): Layer[] {
  const { start, end } = part;
  if (part.type === 'literal') return [];
  if (part.type === 'process-substitution' || part.type === 'command-substitution') {
    return [
      { start, end },
      { start, end: start + 1, kind: 'operator' },
    ];
  }
  return [{ start, end, kind: PART_KINDS[part.type] }, ...innerParts(part).flatMap(partLayers)];
}

/** The name that a command word has whatever the shell's state. A leading `!` or `^` recalls history. */
function commandName(token: Token): string | undefined {
  return token.role === 'command' && !/^[~!^]|[*?{]/.test(token.text) ? fixedText(token.parts) : undefined;
}

function tokenLayers(token: Token, isKnown: (name: string) => boolean): Layer[] {
  const { start, end } = token;
  if (!('parts' in token)) return [{ start, end, kind: MARK_KINDS[token.role] }];
  const name = commandName(token);
  if (name !== undefined) return [{ start, end, kind: isKnown(name) ? 'command' : 'unknown' }];
  if (token.role === 'definition') return [{ start, end, kind: 'command' }];
  const inner = token.parts.flatMap(partLayers);
  const lead = token.role === 'assignment' ? /^\w+/ : token.role === 'argument' ? /^--?\w[\w-]*/ : undefined;
  const length = lead?.exec(token.text)?.[0].length;
  if (!length) return inner;
  return [{ start, end: start + length, kind: token.role === 'assignment' ? 'variable' : 'option' }, ...inner];
}

function errorLayer(input: string, { line, column }: ShellSyntaxError): Layer {
  const linesBefore = input.split('\n').slice(0, line - 1);
  const start = linesBefore.reduce((sum, text) => sum + text.length + 1, column - 1);
  return { start, end: start + input.slice(start).search(/\s|$/), kind: 'error' };
}

/** Smaller layers lie on top of larger ones, and among equals the later wins. */
function flatten(layers: Layer[], length: number): Highlight[] {
  const kinds = new Array<Kind | undefined>(length).fill(undefined);
  layers.sort((a, b) => b.end - b.start - (a.end - a.start));
  for (const { kind, start, end } of layers) kinds.fill(kind, start, end);
  const ranges: Highlight[] = [];
  for (let start = 0, end = 1; start < length; end++) {
    const kind = kinds[start];
    if (end < length && kinds[end] === kind) continue;
    if (kind) ranges.push({ start, end, kind });
    start = end;
  }
  return ranges;
}

/** The names that `highlight` will ask about, for a caller that needs time to look them up. */
export function commandNames(input: string): string[] {
  return [...new Set(readTokens(input).tokens.flatMap((token) => commandName(token) ?? []))];
}

/** Colours a command line, finished or not. */
export function highlight(input: string, isKnown: (name: string) => boolean): Highlight[] {
  const { tokens, error } = readTokens(input);
  const defined = new Set(tokens.flatMap((token) => (token.role === 'definition' ? [token.text] : [])));
  const layers = tokens.flatMap((token) => tokenLayers(token, (name) => defined.has(name) || isKnown(name)));
  if (error) layers.push(errorLayer(input, error));
  return flatten(layers, input.length);
}
