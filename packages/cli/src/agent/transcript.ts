import type { BashResult, ToolResult } from '@sandbox-shell/agent';
import { isObject } from '@sandbox-shell/agent/json-schema';

const MOST_LINES = 12;
const WIDEST_LINE = 200;

/** Text from a model or a script must not be able to steer the terminal. */
const harmless = (text: string): string => text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, '');

function excerpt(text: string): string[] {
  const lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
  const shown = lines
    .slice(0, MOST_LINES)
    .map((line) => (line.length > WIDEST_LINE ? `${line.slice(0, WIDEST_LINE)}…` : line));
  return lines.length > MOST_LINES ? [...shown, `… ${lines.length - MOST_LINES} more lines`] : shown;
}

const bashLines = ({ stdout, stderr, exitCode }: BashResult): string[] => [
  ...excerpt(stdout),
  ...excerpt(stderr),
  ...(exitCode === 0 ? [] : [`[status ${exitCode}]`]),
];

/** Shows the model's words on standard output, and its work on standard error. */
export class Transcript {
  private isMidLine = false;

  constructor(private readonly shows: { readonly words: boolean; readonly work: boolean }) {}

  say(text: string): void {
    if (!this.shows.words || text === '') return;
    process.stdout.write(process.stdout.isTTY ? harmless(text) : text);
    this.isMidLine = !text.endsWith('\n');
  }

  endLine(): void {
    if (this.isMidLine) this.say('\n');
  }

  called(name: string, input: unknown): void {
    const { command, path = '' } = isObject(input) ? input : {};
    this.note(
      typeof command === 'string' ? [`$ ${command.trimEnd().replaceAll('\n', '\n> ')}`] : [`${name} ${path}`],
      36,
    );
  }

  returned(output: unknown): void {
    const result = output as ToolResult;
    const lines = 'error' in result ? excerpt(result.error) : 'exitCode' in result ? bashLines(result) : [];
    this.note(
      lines.map((line) => `  ${line}`),
      2,
    );
  }

  private note(lines: readonly string[], colorCode: number): void {
    if (!this.shows.work || lines.length === 0) return;
    this.endLine();
    const text = harmless(lines.join('\n'));
    process.stderr.write(
      process.stderr.isTTY && process.stderr.hasColors() ? `\x1b[${colorCode}m${text}\x1b[m\n` : `${text}\n`,
    );
  }
}
