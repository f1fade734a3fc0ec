import { expect, test } from 'vitest';
import { commandsOf, outputMatches, parseTranscript, shownLines } from './transcript.ts';

test.each([
  ['# first\n$ a\n1\n\n2\n\n$ b\n$ ', [['a', '1', '', '2'], ['b']]],
  ['  $ a\n    1\n  $ b', [['a', '  1'], ['b']]],
  ['$ cat quote.md\n> text', [['cat quote.md', '> text']]],
  ['$ cat <<E\n> $ x\n>\n> E\n> out', [['cat <<E\n$ x\n\nE', '> out']]],
  ['$ cat <<E\na\n> b\nE\na', [['cat <<E\na\n> b\nE', 'a']]],
  ['$ a \\\n  b |\n  c\n$5', [['a \\\n  b |\n  c', '$5']]],
])('reads the transcript %j', (text, expected) => {
  expect(parseTranscript(text).map(({ command, output }) => [command, ...output])).toEqual(expected);
});

test('cuts a script into what a person would enter', () => {
  expect(commandsOf('# note\na\n\nif b; then\n\n  c\nfi\n')).toEqual(['a', 'if b; then\n\n  c\nfi']);
});

test('shows what a screen would', () => {
  expect(shownLines('\x1b[1;31mred\x1b[m  \r\n10%..\r99\n\n')).toEqual(['red', '99%..']);
});

test.each([
  ['a\n...\nz', 'a\nz', true],
  ['a\n...\nz', 'a\nz\nb\nz', true],
  ['a\n...\nz', 'a\nz\nb', false],
  ['took ... s 😀', 'took 1.5 s 😀', true],
  ['took ... s', 'took 1\n s', false],
  ['a.c', 'abc', false],
  ['Wait....', 'Wait....', true],
  ['a', 'a\nb', false],
])('%j against %j is %s', (expected, actual, fits) => {
  expect(outputMatches(expected.split('\n'), actual.split('\n'))).toBe(fits);
});
