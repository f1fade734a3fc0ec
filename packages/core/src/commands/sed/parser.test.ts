import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CommandError } from '../../command/errors.ts';
import { parseScript } from './parser.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
const UNITS = [...'sy/\\[]{};:,!$~+&#\n abtpqwcI01é😀', 's/a/b/', '/x/', '\\(', '\\)', '\\x', '\\c', '[:', ':]', '\\U'];
const piece = fc.record({
  text: fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 12 }),
  file: fc.constantFrom(undefined, 'script.sed'),
});
const dialect = fc.record({ extended: fc.boolean(), bytes: fc.boolean(), posix: fc.boolean(), sandbox: fc.boolean() });

test('any script gives statements whose jumps stay inside it, or a clean error', () => {
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), dialect, (pieces, rules) => {
    let statements: ReturnType<typeof parseScript>;
    try {
      statements = parseScript(pieces, rules);
    } catch (error) {
      expect(error).toBeInstanceOf(CommandError);
      expect((error as Error).message).toMatch(
        /^(-e expression #[1-3], char \d+|file \S+ line \d+): |^can't find label/,
      );
      return;
    }
    for (const { action } of statements) {
      if ('target' in action) expect(action.target).toBeLessThanOrEqual(statements.length);
    }
  });
  fc.assert(property, settings);
});
