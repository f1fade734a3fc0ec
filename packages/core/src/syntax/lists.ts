import { readCommand } from './commands.ts';
import { eatSemicolon } from './compound.ts';
import { eatNewline, readHereDocuments, skipNewlines } from './here-documents.ts';
import { errorsToOutput } from './redirects.ts';
import type { Scanner } from './scanner.ts';
import type { Command, List, Pipeline, Statement } from './tree.ts';

const CLOSERS = new Set<string | undefined>(['then', 'else', 'elif', 'fi', 'do', 'done', 'esac', '}']);
const LOGICAL_OPERATORS = ['&&', '||'] as const;

/** Moves to where a command would start, expands any alias there, and returns the first character. */
function beginCommand(scanner: Scanner): string {
  scanner.skipBlanks();
  scanner.expandAliases();
  return scanner.peek();
}

function beginCommandOnAnyLine(scanner: Scanner): string {
  while (beginCommand(scanner) === '\n') skipNewlines(scanner);
  return scanner.peek();
}

/** Reads one complete command, through its newline and here-documents. Empty only at the end of the input. */
export function readCompleteCommand(scanner: Scanner): List {
  const list: Statement[] = [];
  for (let next = beginCommandOnAnyLine(scanner); next !== '' && next !== '\n'; next = beginCommand(scanner)) {
    const statement = readStatement(scanner);
    list.push(statement);
    if (!statement.background && !eatSemicolon(scanner)) break;
  }
  if (!eatNewline(scanner) && !scanner.atEnd) throw scanner.unexpected();
  readHereDocuments(scanner);
  return list;
}

/** Reads the statements inside a compound command or substitution, and stops before whatever closes it. */
export function readList(scanner: Scanner): List {
  return scanner.nested(() => {
    const list: Statement[] = [];
    while (!');'.includes(beginCommandOnAnyLine(scanner)) && !CLOSERS.has(scanner.plainWord())) {
      const statement = readStatement(scanner);
      list.push(statement);
      if (!statement.background && !eatSemicolon(scanner) && !eatNewline(scanner)) break;
    }
    return list;
  });
}

function readStatement(scanner: Scanner): Statement {
  const first = readPipeline(scanner);
  const rest: Statement['rest'][number][] = [];
  for (;;) {
    const operator = LOGICAL_OPERATORS.find((candidate) => scanner.eatOperator(candidate));
    if (!operator) break;
    beginCommandOnAnyLine(scanner);
    rest.push({ operator, pipeline: readPipeline(scanner) });
  }
  const end = scanner.tokenEnd;
  const background = scanner.eatOperator('&');
  return { first, rest, background, endsLine: scanner.peek() === '\n', start: first.start, end };
}

function readPipeline(scanner: Scanner): Pipeline {
  const start = scanner.startAt();
  let negated = false;
  let timed: Pipeline['timed'];
  let hasPrefix = false;
  for (; ; hasPrefix = true) {
    if (scanner.eatKeyword('!')) negated = !negated;
    else if (scanner.eatKeyword('time')) timed = readTimeOptions(scanner);
    else break;
    beginCommand(scanner);
  }
  const isBare = hasPrefix && (scanner.inSubstitution ? ';\n)' : ';\n').includes(scanner.peek());
  return { commands: isBare ? [] : readPipedCommands(scanner), negated, timed, start, end: scanner.tokenEnd };
}

function readTimeOptions(scanner: Scanner): Pipeline['timed'] {
  const posix = scanner.eatKeyword('-p');
  return scanner.eatKeyword('--') || posix ? 'posix' : 'default';
}

function readPipedCommands(scanner: Scanner): Command[] {
  const commands: Command[] = [];
  for (;;) {
    let command = readCommand(scanner);
    const continues = scanner.skipBlanks() === '|' && !scanner.look(/\|(?:\\\n)*\|/y);
    const start = scanner.startAt();
    if (continues && scanner.eatOperator('|&')) {
      command = { ...command, redirects: [...command.redirects, errorsToOutput(start, scanner.end)] };
    } else if (continues) scanner.eatOperator('|');
    commands.push(command);
    if (!continues) return commands;
    beginCommandOnAnyLine(scanner);
  }
}
