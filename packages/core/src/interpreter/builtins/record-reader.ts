// Taking one record from a stream, and no more, for `read` and `mapfile`.
import { CommandError } from '../../command/errors.ts';
import { asSystemError, checkLimit } from '../../io/errors.ts';
import { type MaybePromise, repeat } from '../../io/maybe.ts';
import type { Reading, Stream } from '../../io/stream.ts';
import { inLocale } from '../expand/characters.ts';
import type { Process } from '../process.ts';
import { runPendingTraps } from '../trap-actions.ts';
import { parseCount } from './define.ts';

export interface RecordRules {
  /** Empty if only the count ends a record. */
  readonly delimiter: string;
  /** Backslashes are ordinary characters. */
  readonly raw: boolean;
  readonly count?: number;
  readonly timeoutMs?: number;
}

export const delimiterIn = (option = '\n'): string =>
  option === '' ? '\0' : String.fromCodePoint(option.codePointAt(0) ?? 0);

export function streamAt(shell: Process, descriptor: string | undefined): Stream {
  if (descriptor === undefined) return shell.descriptors.at(0);
  const stream = shell.descriptors.get(parseCount(descriptor, 'invalid file descriptor specification'));
  if (!stream) throw new CommandError(`${descriptor}: invalid file descriptor: Bad file descriptor`);
  return stream;
}

export class RecordReader {
  /** Without its delimiter. */
  text = '';
  /** Where characters stand that a backslash made literal. */
  escaped?: number[];
  ending: 'complete' | 'end of input' | 'timeout' = 'complete';
  private counted = 0;
  private afterBackslash = false;
  private readonly deadline: number;

  constructor(
    private readonly shell: Process,
    private readonly stream: Stream,
    private readonly rules: RecordRules,
  ) {
    this.deadline = rules.timeoutMs === undefined ? Infinity : performance.now() + rules.timeoutMs;
  }

  read(): MaybePromise<void> {
    if (this.rules.count !== 0) return repeat(() => this.step());
  }

  private step(): MaybePromise<boolean> {
    const chunk = this.pull();
    if (chunk instanceof Promise) return this.wait(chunk);
    if (chunk === null) {
      this.ending = 'end of input';
      return false;
    }
    if (this.take(this.stream.terminal?.mode.raw ? chunk.replaceAll('\r', '\n') : chunk)) return false;
    checkLimit(this.shell.limits, 'stringLength', this.text.length);
    return this.shell.task.pause()?.then(() => this.hasTime()) ?? this.hasTime();
  }

  private pull(): Reading<string> {
    try {
      return this.stream.readText();
    } catch (error) {
      throw new CommandError(`read error: 0: ${asSystemError(error).message}`);
    }
  }

  private hasTime(): boolean {
    if (performance.now() >= this.deadline) this.ending = 'timeout';
    return this.ending !== 'timeout';
  }

  private async wait(more: Promise<void>): Promise<boolean> {
    const { shell, deadline } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const waits = shell.traps.hasActions ? [more, shell.events.next()] : [more];
    if (deadline < Infinity) {
      waits.push(
        new Promise((resolve) => {
          timer = setTimeout(resolve, Math.min(Math.ceil(deadline - performance.now()), 2 ** 31 - 1));
        }),
      );
    }
    await shell.task.wait(waits.length > 1 ? Promise.race(waits) : more).finally(() => clearTimeout(timer));
    await runPendingTraps(shell);
    return this.hasTime();
  }

  /** Tells whether the record is complete. */
  private take(chunk: string): boolean {
    const { delimiter, raw, count } = this.rules;
    if (count !== undefined || this.afterBackslash) return this.takeCharacters(inLocale(this.shell, chunk));
    const end = chunk.indexOf(delimiter);
    const piece = end < 0 ? chunk : chunk.slice(0, end);
    if (!raw && piece.includes('\\')) return this.takeCharacters(chunk);
    this.text += piece.includes('\0') ? piece.replaceAll('\0', '') : piece;
    if (end >= 0) this.stream.unread(chunk.slice(end + delimiter.length));
    return end >= 0;
  }

  private takeCharacters(chunk: string): boolean {
    let used = 0;
    for (const character of chunk) {
      used += character.length;
      if (!this.takeCharacter(character)) continue;
      this.stream.unread(chunk.slice(used));
      return true;
    }
    return false;
  }

  private takeCharacter(character: string): boolean {
    const { delimiter, raw, count } = this.rules;
    const isEscaped = this.afterBackslash;
    this.afterBackslash = !isEscaped && !raw && character === '\\';
    if (!isEscaped && character === delimiter && !this.afterBackslash) return true;
    if (this.afterBackslash || character === '\0' || (isEscaped && character === '\n')) return false;
    if (isEscaped) {
      this.escaped ??= [];
      this.escaped.push(this.text.length);
    }
    this.text += character;
    return ++this.counted === count;
  }
}
