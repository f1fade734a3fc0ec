import { ShellSyntaxError } from '../syntax/error.ts';
import { type ParserOptions, parseScript } from '../syntax/parser.ts';
import type { List, Span } from '../syntax/tree.ts';
import { type Clauses, isDirective, parseDirective, type Refuse, refuserAt } from './directive.ts';

export interface Block extends Clauses {
  readonly name: string;
  /** Where `text` starts in the file. */
  readonly line: number;
  readonly text: string;
}

export interface Plan {
  /** What messages call it. */
  readonly file: string;
  /** The commands above the first `#@ block`, which every block needs. It is the first of `blocks` too. */
  readonly setup?: Block;
  readonly blocks: readonly Block[];
  readonly baked: ReadonlyMap<string, string>;
}

/** No `#@ block` line can give this name. */
const SETUP_NAME = '(setup)';
const STRAY_RETURN = 'a stray carriage return; end every line with LF, or every line with CRLF';

export const countLines = (text: string): number => text.split('\n').length - 1;

/** Checks the whole script's syntax. A `#@` in a string or a here-document is no comment, and so no directive. */
export function scan(file: string, source: string): { statements: List; directives: Span[] } {
  const comments = new Map<number, Span>();
  const options: ParserOptions = {
    extglob: () => true,
    observe({ role, start, end }) {
      if (role !== 'comment') return;
      const comment = source.slice(start, end);
      // With CR alone for line ends, a whole plan would pass for one comment.
      if (comment.includes('\r')) refuserAt(file, countLines(source.slice(0, start)) + 1)(STRAY_RETURN);
      if (isDirective(comment)) comments.set(start, { start, end });
    },
  };
  try {
    const statements = parseScript(source, options);
    return { statements, directives: [...comments.values()].sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (!(error instanceof ShellSyntaxError)) throw error;
    return refuserAt(file, error.line)(error.message);
  }
}

export function parsePlan(file: string, source: string): Plan {
  const { statements, directives } = scan(file, source);
  const heads = new Map<string, Omit<Block, 'text'> & { readonly start: number }>();
  const baked = new Map<string, string>();
  let [line, counted] = [1, 0];
  for (const { start, end } of directives) {
    line += countLines(source.slice(counted, start));
    counted = start;
    const refuse: Refuse = refuserAt(file, line);
    if (source.slice(source.lastIndexOf('\n', start) + 1, start).trim()) refuse('#@ must start its line');
    const directive = parseDirective(source.slice(start, end), refuse);
    if (directive.kind === 'bake') for (const [name, value] of directive.values) baked.set(name, value);
    if (directive.kind !== 'block') continue;
    const { name, needs, reads, writes } = directive;
    if (statements.some((statement) => statement.start < start && start < statement.end))
      refuse(`block ${name} starts in the middle of a command`);
    if (heads.has(name)) refuse(`there is a block called ${name} already, on line ${heads.get(name)?.line}`);
    heads.set(name, { name, needs, reads, writes, line, start });
  }
  const starts = [...[...heads.values()].map(({ start }) => start), source.length];
  const blocks = [...heads.values()].map(({ start, ...head }, i) => ({
    ...head,
    text: source.slice(start, starts[i + 1]),
  }));
  const top: Block = { name: 'main', needs: [], reads: [], writes: [], line: 1, text: source.slice(0, starts[0]) };
  if (blocks.length === 0) return { file, baked, blocks: [top] };
  if (!statements.some(({ start }) => start < starts[0])) return { file, baked, blocks };
  const setup = { ...top, name: SETUP_NAME };
  return { file, baked, setup, blocks: [setup, ...blocks] };
}
