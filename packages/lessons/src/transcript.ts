// Blocks that show a session: `$ command`, and then what it printed.
import { isIncomplete } from '@sandbox-shell/core/syntax/parser';

export interface Exchange {
  readonly command: string;
  /** The lines that follow the command, without the blank ones that part it from the next. */
  readonly output: readonly string[];
  /** Where the command and its output start, as lines of the block from 0. */
  readonly line: number;
  readonly outputLine: number;
}

const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
const WILDCARD = '...';

const needsMore = (command: string): boolean => isIncomplete(`${command}\n`);

/** Whether the first line, apart from comments, has a prompt. */
export const isTranscript = (text: string): boolean => /^(?:[ \t]*(?:#.*)?\n)*[ \t]*\$ /.test(text);

/** A line continues a command only if bash would ask for more, so output that starts with `>` stays output. */
export function parseTranscript(text: string): Exchange[] {
  const indent = /^([ \t]*)\$ /m.exec(text)?.[1] ?? '';
  const lines = text.split('\n').map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  const exchanges: Exchange[] = [];
  for (let next = lines.findIndex((line) => PROMPT.test(line)); next >= 0 && next < lines.length; ) {
    const line = next;
    let command = lines[next++].replace(PROMPT, '');
    const isMarked = CONTINUATION.test(lines[next] ?? '');
    while (next < lines.length && needsMore(command))
      command += `\n${isMarked ? lines[next++].replace(CONTINUATION, '') : lines[next++]}`;
    const outputLine = next;
    while (next < lines.length && !PROMPT.test(lines[next])) next++;
    const output = withoutBlankEnd(lines.slice(outputLine, next));
    if (command.trim()) exchanges.push({ command, output, line, outputLine });
  }
  return exchanges;
}

/** What a person would enter, one command at a time, to run a script or to follow a transcript. */
export function commandsOf(text: string): string[] {
  if (isTranscript(text)) return parseTranscript(text).map(({ command }) => command);
  const commands: string[] = [];
  for (const line of text.trimEnd().split('\n')) {
    const last = commands.at(-1);
    if (last !== undefined && needsMore(last)) commands[commands.length - 1] += `\n${line}`;
    else if (!/^\s*(#|$)/.test(line)) commands.push(line);
  }
  return commands;
}

function withoutBlankEnd(lines: readonly string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => line.trim() !== '') + 1);
}

/** The text that output leaves on a screen: no escape sequences, and nothing that a carriage return wrote over. */
export const plainText = (output: string): string =>
  output
    .replace(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g, '')
    .split('\n')
    .map((line) => line.split('\r').reduce((under, over) => over + under.slice(over.length)))
    .join('\n');

/** Output as a transcript shows it. Blanks at the ends of lines cannot be seen there, and editors remove them. */
export const shownLines = (output: string): string[] =>
  withoutBlankEnd(plainText(output).split('\n')).map((line) => line.trimEnd());

/** In `expected`, `...` stands for any text within a line, and on a line of its own for any number of lines. */
export function outputMatches(expected: readonly string[], actual: readonly string[]): boolean {
  const characters = (line: string): string[] =>
    line
      .trimEnd()
      .split(/(\.\.\.)|/)
      .filter(Boolean);
  return matches(
    expected.map((line) => (line.trim() === WILDCARD ? WILDCARD : line)),
    actual,
    (pattern, line) => pattern.trimEnd() === line || matches(characters(pattern), line.split(''), Object.is),
  );
}

/** Only the latest wildcard ever needs to take more, so this is at worst quadratic. */
function matches(
  pattern: readonly string[],
  items: readonly string[],
  fits: (a: string, b: string) => boolean,
): boolean {
  let [position, afterWildcard, taken] = [0, -1, 0];
  for (let index = 0; index < items.length; ) {
    if (pattern[position] === WILDCARD) [afterWildcard, taken] = [++position, index];
    else if (position < pattern.length && fits(pattern[position], items[index]))
      [position, index] = [position + 1, index + 1];
    else if (afterWildcard < 0) return false;
    else [position, index] = [afterWildcard, ++taken];
  }
  return pattern.slice(position).every((rest) => rest === WILDCARD);
}
