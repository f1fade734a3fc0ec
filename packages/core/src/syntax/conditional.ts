import { type ShellSyntaxError, within } from './error.ts';
import { skipNewlines } from './here-documents.ts';
import type { Scanner } from './scanner.ts';
import type { Test, Word } from './tree.ts';
import { COMMAND_WORD, TEST_PATTERN, TEST_REGEX, type WordRules } from './word-rules.ts';
import { atWord, readWord } from './words.ts';

const UNARY_OPERATOR = /^-[a-hknoprstuvwxzGLNORS]$/;
const BINARY_OPERATOR = /^(?:==?|!=|=~|-(?:nt|ot|ef|eq|ne|lt|le|gt|ge))$/;
const COMPARISON = /[<>](?![<>&|(])/y;
const TERM_END = /&&|\|\||\)/y;

/** Reads from after `[[` through `]]`. */
export function readConditional(scanner: Scanner): Test {
  const opened = scanner.startAt();
  return within('conditional', () => {
    const test = readOr(scanner);
    if (scanner.eatKeyword(']]')) return test;
    if (scanner.atEnd) throw scanner.error("unexpected EOF while looking for `]]'", { incomplete: true }, opened);
    const message = 'syntax error in conditional expression';
    throw fault(scanner, message, `${message}: unexpected token %`);
  });
}

/** bash names the token only when it is not an ordinary word. */
function fault(scanner: Scanner, atOperand: string, atOther: string): ShellSyntaxError {
  const message = hasOperand(scanner) ? atOperand : atOther.replace('%', () => `\`${scanner.tokenText()}'`);
  return scanner.error(message, { incomplete: scanner.atEnd });
}

function hasOperand(scanner: Scanner): boolean {
  return atWord(scanner) && scanner.plainWord() !== ']]';
}

function readOperand(scanner: Scanner, rules: WordRules = COMMAND_WORD): Word {
  return scanner.markWord('operand', readWord(scanner, rules));
}

function readOr(scanner: Scanner): Test {
  let left = readAnd(scanner);
  while (scanner.eatOperator('||')) left = { type: 'or', left, right: readAnd(scanner) };
  return left;
}

function readAnd(scanner: Scanner): Test {
  let left = readTerm(scanner);
  while (scanner.eatOperator('&&')) left = { type: 'and', left, right: readTerm(scanner) };
  return left;
}

function readTerm(scanner: Scanner): Test {
  skipNewlines(scanner);
  const test = scanner.nested(() => readBareTerm(scanner));
  skipNewlines(scanner);
  return test;
}

function readBareTerm(scanner: Scanner): Test {
  if (scanner.eatKeyword('!')) return { type: 'not', operand: readTerm(scanner) };
  if (scanner.eatOperator('(')) {
    const operand = readOr(scanner);
    if (!scanner.eatOperator(')')) throw fault(scanner, "expected `)'", "unexpected token %, expected `)'");
    return { type: 'parentheses', operand };
  }
  if (!hasOperand(scanner)) throw fault(scanner, '', 'unexpected token % in conditional command');
  const first = readOperand(scanner);
  if (!UNARY_OPERATOR.test(first.text)) return readComparison(scanner, first);
  if (!hasOperand(scanner)) throw fault(scanner, '', 'unexpected argument % to conditional unary operator');
  return { type: 'unary', operator: first.text, operand: readOperand(scanner) };
}

function readComparison(scanner: Scanner, left: Word): Test {
  scanner.skipBlanks();
  const word = scanner.plainWord() ?? '';
  if (word === ']]' || scanner.look(TERM_END)) return { type: 'unary', operator: '-n', operand: left };
  const operator = BINARY_OPERATOR.test(word) ? word : scanner.look(COMPARISON);
  if (!operator) {
    const message = 'conditional binary operator expected';
    throw fault(scanner, message, `unexpected token %, ${message}`);
  }
  scanner.eatOperator(operator);
  const isRegex = operator === '=~';
  if (!hasOperand(scanner) && !(isRegex && scanner.look(/[(|]/y))) {
    throw fault(scanner, '', 'unexpected argument % to conditional binary operator');
  }
  const rules = isRegex ? TEST_REGEX : operator.endsWith('=') ? TEST_PATTERN : COMMAND_WORD;
  return { type: 'binary', operator, left, right: readOperand(scanner, rules) };
}
