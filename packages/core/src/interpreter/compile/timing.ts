// The `time` keyword.
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import type { Process, Run } from '../process.ts';
import { getText } from '../variables/access.ts';

const DEFAULT_FORMAT = '\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS';
const POSIX_FORMAT = 'real %2R\nuser %2U\nsys %2S';

export function formatSeconds(ms: number, digits: number, isLong: boolean): string {
  const unit = 10 ** (3 - digits);
  const seconds = (Math.floor(ms / unit) * unit) / 1000;
  return isLong ? `${Math.floor(seconds / 60)}m${(seconds % 60).toFixed(digits)}s` : seconds.toFixed(digits);
}

/** A page cannot measure processor time, so only the real time is ever above zero. */
export function runTimed(shell: Process, run: Run, style: 'default' | 'posix'): MaybePromise<number> {
  const start = performance.now();
  return andThen(run(shell), (status) => {
    const elapsed = performance.now() - start;
    const format = style === 'posix' ? POSIX_FORMAT : (getText(shell, 'TIMEFORMAT') ?? DEFAULT_FORMAT);
    const report = format.replace(/%(?:%|P|(\d?)(l?)([RUSE]))/g, (written, digits, long, clock) => {
      if (!clock) return written === '%P' ? '0.00' : '%';
      return formatSeconds('RE'.includes(clock) ? elapsed : 0, Math.min(3, Number(digits || 3)), long !== '');
    });
    if (format) shell.note(`${report}\n`);
    return status;
  });
}
