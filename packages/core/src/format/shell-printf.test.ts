import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError } from '../io/errors.ts';
import { shellPrintf } from './shell-printf.ts';

const host = { maxLength: 10_000, startedMs: 0, timeZone: () => undefined, assign: () => {} };
const textOf = (pieces: string) =>
  fc.array(fc.constantFrom(...pieces.split(' '), ' '), { maxLength: 10 }).map((chosen) => chosen.join(''));
const format = textOf(
  "% % % - + # 0 ' * . 1 9 99999999999 l h d i u o x X e f g a A c s b q Q n ( ) T \\ \\x \\u \\c é",
);
const argument = textOf('- + 0 0x 1 9 . e p inf nan \' " \\ \\c é 99999999999999999999');

test('any format gives text or meets the limit', { timeout: 0 }, () => {
  const property = fc.property(format, fc.array(argument, { maxLength: 4 }), (text, args) => {
    try {
      expect(shellPrintf(text, args, host).text.length).toBeLessThanOrEqual(host.maxLength * 2);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});
