import { readConditional } from './conditional.ts';
import { skipNewlines } from './here-documents.ts';
import { readRedirects } from './redirects.ts';
import type { Scanner } from './scanner.ts';
import type { CaseClause, Command, List, Word } from './tree.ts';
import { ARITHMETIC_CLAUSE } from './word-rules.ts';
import { atWord, expectWord, readDoubleParentheses, readWord } from './words.ts';

/** A command less what every kind has. Unless it gives a line, it has the one on which it ends, as in bash. */
type Bare<T = Command> = T extends Command
  ? Omit<T, 'start' | 'end' | 'line' | 'redirects'> & { line?: number }
  : never;

const CASE_TERMINATORS = [';;&', ';;', ';&'] as const;

const READERS = new Map<string | undefined, (scanner: Scanner) => Bare>([
  ['{', (scanner) => ({ type: 'group', body: readBlock(scanner, '}') })],
  ['[[', (scanner) => ({ type: 'conditional', test: readConditional(scanner) })],
  ['if', readIf],
  ['while', (scanner) => ({ type: 'while', condition: readBlock(scanner, 'do'), body: readBlock(scanner, 'done') })],
  ['until', (scanner) => ({ type: 'until', condition: readBlock(scanner, 'do'), body: readBlock(scanner, 'done') })],
  ['for', (scanner) => readArithmeticFor(scanner) ?? readFor(scanner, 'for')],
  ['select', (scanner) => readFor(scanner, 'select')],
  ['case', readCase],
]);

/** Reads a compound command and its redirections, if one comes next. */
export function readCompound(scanner: Scanner): Command | undefined {
  const keyword = scanner.skipBlanks() === '(' ? undefined : (scanner.plainWord() ?? '');
  const read = keyword === undefined ? readParenthesized : READERS.get(keyword);
  if (!read) return undefined;
  const start = scanner.startAt();
  if (keyword) scanner.eatKeyword(keyword);
  const bare = read(scanner);
  const line = bare.line ?? scanner.lineAt();
  const redirects = readRedirects(scanner);
  // A keyword may follow the command directly, but not a redirection's word.
  if (redirects.length > 0 && atWord(scanner)) throw scanner.unexpected();
  return { ...bare, line, redirects, start, end: scanner.tokenEnd };
}

function readCommands(scanner: Scanner): List {
  const list = scanner.readList(scanner);
  if (list.length === 0) throw scanner.unexpected();
  return list;
}

function readBlock(scanner: Scanner, closer: string): List {
  const list = readCommands(scanner);
  scanner.expectKeyword(closer);
  return list;
}

function readOperand(scanner: Scanner): Word {
  return scanner.markWord('operand', expectWord(scanner));
}

function readParenthesized(scanner: Scanner): Bare {
  const start = scanner.startAt();
  const expression = readDoubleParentheses(scanner);
  if (expression) {
    scanner.mark('arithmetic', start);
    return { type: 'arithmetic', expression };
  }
  scanner.expectOperator('(');
  const body = readCommands(scanner);
  scanner.expectOperator(')');
  return { type: 'subshell', body };
}

function readIf(scanner: Scanner): Bare {
  const branches = [];
  do branches.push({ condition: readBlock(scanner, 'then'), body: readCommands(scanner) });
  while (scanner.eatKeyword('elif'));
  const otherwise = scanner.eatKeyword('else') ? readCommands(scanner) : undefined;
  scanner.expectKeyword('fi');
  return { type: 'if', branches, otherwise };
}

function readFor(scanner: Scanner, type: 'for' | 'select'): Bare {
  const name = readOperand(scanner).text;
  const line = scanner.lineAt();
  let words: Word[] | undefined;
  if (scanner.skipBlanks() === '{') throw scanner.unexpected();
  if (!eatSemicolon(scanner)) {
    skipNewlines(scanner);
    if (scanner.eatKeyword('in')) {
      words = [];
      while (atWord(scanner)) words.push(readOperand(scanner));
      eatSemicolon(scanner);
    }
  }
  return { type, name, words, body: readLoopBody(scanner), line };
}

function readArithmeticFor(scanner: Scanner): Bare | undefined {
  scanner.skipBlanks();
  const start = scanner.startAt();
  const line = scanner.lineAt();
  if (!scanner.eat('((')) return undefined;
  const clauses: Word[] = [];
  do clauses.push(readWord(scanner, ARITHMETIC_CLAUSE));
  while (scanner.eat(';'));
  if (!scanner.eat('))')) throw scanner.unexpected();
  if (clauses.length !== 3) {
    throw scanner.error(`syntax error: ${clauses.length < 3 ? 'arithmetic expression required' : "`;' unexpected"}`);
  }
  scanner.mark('arithmetic', start);
  eatSemicolon(scanner);
  const [initial, condition, step] = clauses;
  return { type: 'arithmetic-for', initial, condition, step, body: readLoopBody(scanner), line };
}

function readLoopBody(scanner: Scanner): List {
  skipNewlines(scanner);
  scanner.expandAliases();
  if (scanner.eatKeyword('{')) return readBlock(scanner, '}');
  scanner.expectKeyword('do');
  return readBlock(scanner, 'done');
}

/** Takes a `;` that is not the start of `;;` or `;&`. */
export function eatSemicolon(scanner: Scanner): boolean {
  return scanner.skipBlanks() === ';' && !scanner.look(/;(?:\\\n)*[;&]/y) && scanner.eatOperator(';');
}

function readCase(scanner: Scanner): Bare {
  const subject = readOperand(scanner);
  const line = scanner.lineAt();
  const clauses: CaseClause[] = [];
  skipNewlines(scanner);
  scanner.expectKeyword('in');
  for (skipNewlines(scanner); !scanner.eatKeyword('esac'); skipNewlines(scanner)) {
    const patterns = readPatterns(scanner);
    const body = scanner.readList(scanner);
    const terminator = CASE_TERMINATORS.find((candidate) => scanner.eatOperator(candidate));
    clauses.push({ patterns, body, terminator: terminator ?? ';;' });
    if (!terminator && scanner.plainWord() !== 'esac') throw scanner.unexpected();
  }
  return { type: 'case', subject, clauses, line };
}

function readPatterns(scanner: Scanner): Word[] {
  const patterns: Word[] = [];
  scanner.eatOperator('(');
  do patterns.push(readOperand(scanner));
  while (!scanner.look(/[ \t]*\|\|/y) && scanner.eatOperator('|'));
  scanner.expectOperator(')');
  return patterns;
}
