import { expect, test } from 'vitest';
import { expandBraces, TooManyWords } from './braces.ts';

test.each([
  ['x{a,b{1,2}}y', 'xay xb1y xb2y'],
  ['{a}{b,c}', '{a}b {a}c'],
  ['{a},b}', 'a} b'],
  ['{-02..1}', '-02 -01 000 001'],
  ['{e..a..2}', 'e c a'],
  ['{1..a}', '{1..a}'],
  ['{9223372036854775806..9223372036854775807}', '9223372036854775806 9223372036854775807'],
  ['{"a,b",\\,,$(c,d),${e,}}', '"a,b" \\, $(c,d) ${e,}'],
])('%s', (text, expected) => {
  expect(expandBraces(text, 100).join(' ')).toBe(expected);
});

test.each([
  ['a long sequence', '{1..999999999}'],
  ['a large product', '{a,b}'.repeat(64)],
  ['deep nesting', `${'{a,'.repeat(100_000)}${'}'.repeat(100_000)}`],
  ['huge words', `{1..999}${'x'.repeat(1_000_000)}`],
])('refuses %s', (_, text) => {
  expect(() => expandBraces(text, 1000)).toThrow(TooManyWords);
});
