import { ShellSyntaxError } from './error.ts';
import { endsInEscape } from './here-documents.ts';
import { readCompleteCommand, readList } from './lists.ts';
import type { ParserOptions } from './options.ts';
import { Scanner } from './scanner.ts';
import type { List, Statement } from './tree.ts';

export type { ParserOptions } from './options.ts';

/** Reads a script one complete command at a time, since each may change how the next is parsed. */
export class Parser {
  private readonly scanner: Scanner;

  constructor(source: string, options: ParserOptions = {}) {
    // bash ends the last line itself, and keeps a backslash that has nothing to quote.
    const ending = source.endsWith('\n') ? '' : endsInEscape(source) ? '\\\n' : '\n';
    this.scanner = new Scanner(source, source + ending, options, readList);
  }

  /** How much of the source has been read. */
  get position(): number {
    return this.scanner.end;
  }

  /** The next complete command, or nothing at the end. After a `ShellSyntaxError` it goes on from the next line. */
  next(): List | undefined {
    this.scanner.reset();
    try {
      const list = readCompleteCommand(this.scanner);
      return list.length > 0 ? list : undefined;
    } catch (error) {
      this.scanner.skipLine();
      throw error;
    }
  }
}

export function parseScript(source: string, options?: ParserOptions): List {
  const parser = new Parser(source, options);
  const lists: (readonly Statement[])[] = [];
  for (let list = parser.next(); list; list = parser.next()) lists.push(list);
  return lists.flat();
}

/** Whether a prompt should ask for another line. `source` is what was typed, with or without its last newline. */
export function isIncomplete(source: string, options: ParserOptions = {}): boolean {
  const typed = source.endsWith('\n') ? source.slice(0, -1) : source;
  let openDocument = false;
  let endsInText = false;
  try {
    parseScript(`${typed}\n`, {
      ...options,
      warn(message) {
        openDocument ||= message.includes('end-of-file');
      },
      observe({ role, end }) {
        endsInText = (role === 'comment' || role === 'here-document') && end >= typed.length;
      },
    });
  } catch (error) {
    if (error instanceof ShellSyntaxError) return error.incomplete;
    throw error;
  }
  return openDocument || (endsInEscape(typed) && !endsInText);
}
