import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileGlob, escapeGlob, hasGlob, unescapeGlob } from './glob.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };
const stringOf = (...units: string[]): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });

describe('matches', () => {
  test.each([
    ['*.ts', 'a/.b.ts', true],
    ['?', '😀', true],
    ['*\udc80', '💀', false],
    ['a\\*', 'ab', false],
    ['a\\', 'a\\', true],
    ['[]a]', ']', true],
    ['[!]]', ']', false],
    ['[a-]', '-', true],
    ['[a\\-z]', 'b', false],
    ['[z-a]', 'z', false],
    ['[a', '[a', true],
    ['[[:upper:][:digit:]]', 'É', true],
    ['[[:nothing:]a]', 'a', true],
    ['[[.a.]-c]', 'b', true],
    ['@(a|b*)c', 'bxc', true],
    ['+(a|ab)', 'aab', true],
    ['?(a)', 'aa', false],
    ['!(*.js)', 'a.js', false],
    ['!(a)*', 'a', true],
    ['@([)|]|b)', '|', true],
    ['@(a', '@(a', true],
  ])('%s against %s', (pattern, text, expected) => {
    expect(compileGlob(pattern, { extglob: true }).matches(text)).toBe(expected);
  });

  test('options', () => {
    expect(compileGlob('@(a)').matches('@(a)')).toBe(true);
    expect(compileGlob('É[a-c]*', { ignoreCase: true }).matches('éB')).toBe(true);
  });

  test.each(['*a*a*a*a*a*a*a*a*b', '*(*(a|aa))b', '!(!(*a*a*a*))b'])('%s does not blow up', (pattern) => {
    expect(compileGlob(pattern, { extglob: true }).matches('a'.repeat(200))).toBe(false);
  });
});

test('hasGlob sees only unquoted wildcards', () => {
  expect(['a*', 'a?', '[a]', '+(a)'].map((pattern) => hasGlob(pattern, true))).not.toContain(false);
  expect(['a\\*', '[', 'a]', '+(a)'].map((pattern) => hasGlob(pattern, false))).not.toContain(true);
});

test('an escaped text matches itself', () => {
  const property = fc.property(stringOf(...'a*?[]\\()|!@'), (text) => {
    expect(compileGlob(escapeGlob(text), { extglob: true }).matches(text)).toBe(true);
    expect(unescapeGlob(escapeGlob(text))).toBe(text);
  });
  fc.assert(property, settings);
});

test('any string is a pattern', () => {
  const patterns = stringOf(...'a*?[]\\()|!@^-:.=', '[:', ':]', '\udc80');
  const property = fc.property(patterns, (pattern) => {
    expect(compileGlob(pattern, { extglob: true }).prefixLength('a-', true)).toBeLessThanOrEqual(2);
  });
  fc.assert(property, settings);
});

test('the matcher for stars agrees with the matcher for groups', () => {
  const property = fc.property(
    stringOf('a', 'b', '😀', '*', '*', '?', '[!a]'),
    stringOf(...'ab😀'),
    (pattern, text) => {
      const [stars, groups] = [pattern, `@(${pattern})`].map((source) => {
        const glob = compileGlob(source, { extglob: true });
        const trims = [true, false].flatMap((longest) => [
          glob.prefixLength(text, longest),
          glob.suffixStart(text, longest),
        ]);
        return [glob.matches(text), glob.find(text, 0), trims];
      });
      expect(stars).toEqual(groups);
    },
  );
  fc.assert(property, settings);
});
