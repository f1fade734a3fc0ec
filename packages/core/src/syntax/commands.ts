import { type Place, readArgument } from './assignments.ts';
import { readCompound } from './compound.ts';
import { skipNewlines } from './here-documents.ts';
import { KEYWORDS } from './names.ts';
import { readRedirect } from './redirects.ts';
import type { Scanner } from './scanner.ts';
import type { Argument, Assignment, Command, Redirect, SimpleCommand, Word } from './tree.ts';
import { atWord, expectWord } from './words.ts';

/** The commands whose arguments may hold array literals. */
const TAKES_ARRAYS = new Set(['declare', 'typeset', 'local', 'export', 'readonly', 'alias', 'eval', 'let']);
/** Where `time` cannot be a keyword, it is a command's name. */
const RESERVED = new Set<string | undefined>(KEYWORDS.filter((keyword) => keyword !== 'time'));
const EMPTY_PARENTHESES = /\([ \t]*\)/y;

export function readCommand(scanner: Scanner): Command {
  const compound = readCompound(scanner);
  if (compound) return compound;
  const start = scanner.startAt();
  if (scanner.eatKeyword('function')) {
    const name = scanner.markWord('definition', expectWord(scanner));
    scanner.skipBlanks();
    return readFunction(scanner, name, start, scanner.look(EMPTY_PARENTHESES) !== undefined);
  }
  if (scanner.eatKeyword('coproc')) return readCoprocess(scanner, start);
  const command = readSimpleCommand(scanner);
  const [name] = command.words;
  const isLoneWord = name?.start === start && command.words.length === 1 && command.redirects.length === 0;
  if (!isLoneWord || scanner.peek() !== '(') return command;
  return readFunction(scanner, scanner.markWord('definition', name), start, true);
}

function readFunction(scanner: Scanner, name: Word, start: number, hasParentheses: boolean): Command {
  const line = scanner.lineAt();
  if (hasParentheses) {
    scanner.expectOperator('(');
    scanner.expectOperator(')');
  }
  skipNewlines(scanner);
  scanner.expandAliases();
  const body = readCompound(scanner);
  if (!body) throw scanner.unexpected();
  return { type: 'function', name, body, line, redirects: [], start, end: body.end };
}

/** The first word is the coprocess's name only if a compound command follows it. */
function readCoprocess(scanner: Scanner, start: number): Command {
  const line = scanner.lineAt();
  let name = 'COPROC';
  const readNamed = (): Command | undefined => {
    const word = scanner.plainWord();
    if (!word || !scanner.eat(word)) return undefined;
    const compound = readCompound(scanner);
    if (compound) name = word;
    return compound;
  };
  const body = readCompound(scanner) ?? scanner.attempt(readNamed) ?? readSimpleCommand(scanner);
  return { type: 'coproc', name, body, line, redirects: [], start, end: body.end };
}

function readSimpleCommand(scanner: Scanner): SimpleCommand {
  if (RESERVED.has(scanner.plainWord())) throw scanner.unexpected();
  const start = scanner.startAt();
  const assignments: Assignment[] = [];
  const words: Argument[] = [];
  const redirects: Redirect[] = [];
  let place: Place = 'prefix';
  let line = 0;
  for (let count = 0; ; count++) {
    scanner.skipBlanks();
    if (place === 'prefix' && count > 0) scanner.expandAliases();
    const redirect = readRedirect(scanner);
    if (redirect) redirects.push(redirect);
    else if (atWord(scanner)) place = addWord(scanner, place, assignments, words);
    else if (count === 0) throw scanner.unexpected();
    else return { type: 'simple', assignments, words, redirects, line, start, end: scanner.tokenEnd };
    // bash notes the line once it knows that this is no function definition, which may take a second word.
    if (count === 0 || (count === 1 && words.length === 2)) line = scanner.lineAt();
  }
}

/** Reads one word into the list where it belongs, and gives the place of the next. */
function addWord(scanner: Scanner, place: Place, assignments: Assignment[], words: Argument[]): Place {
  const word = readArgument(scanner, place);
  if (place !== 'prefix') {
    words.push(scanner.markWord('argument', word));
    return place;
  }
  if (word.assignment) {
    scanner.markWord('assignment', word);
    assignments.push(word.assignment);
    return place;
  }
  words.push(scanner.markWord('command', word));
  return TAKES_ARRAYS.has(word.text) ? 'declaration' : 'argument';
}
