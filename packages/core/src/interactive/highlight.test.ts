import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandNames, highlight } from './highlight.ts';

const isKnown = (name: string): boolean => ['echo', 'ls', 'wc'].includes(name);
const show = (input: string): string =>
  highlight(input, isKnown)
    .map(({ kind, start, end }) => `${kind}<${input.slice(start, end)}>`)
    .join(' ');

test.each([
  ['ls -l x | wc # n', 'command<ls> option<-l> operator<|> command<wc> comment<# n>'],
  ['sl --color=auto 2>x', 'unknown<sl> option<--color> operator<2>>'],
  ['a=1 echo "x $a y"', 'variable<a> command<echo> string<"x > variable<$a> string< y">'],
  ['echo "$(ls a)"', 'command<echo> string<"> operator<$(> command<ls> operator<)> string<">'],
  ['if ls; then nope', 'keyword<if> command<ls> operator<;> keyword<then> unknown<nope>'],
  ['echo "open $HO', 'command<echo> string<"open > variable<$HO>'],
  ['echo $(ls "a', 'command<echo> operator<$(> command<ls> string<"a>'],
  ['f() { ls; }; f', 'command<f> operator<()> keyword<{> command<ls> operator<;> keyword<}> operator<;> command<f>'],
  ['ls\nls; fi x', 'command<ls> command<ls> operator<;> error<fi>'],
  ['$cmd x', 'variable<$cmd>'],
  ['!!', ''],
])('%j', (input, expected) => expect(show(input)).toBe(expected));

test('names the commands to look up', () => {
  expect(commandNames('"ls" | wc $(date) && $x; ls')).toEqual(['ls', 'wc', 'date']);
});

test('gives ordered ranges inside any input', () => {
  const pieces = fc.constantFrom(...'ls|"|\'|$(|)|${|}|`|<<|\n| |\\|if|;|((|[[|#|a='.split('|'));
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (input) => {
      const edges = highlight(input, isKnown).flatMap(({ start, end }) => [start, end]);
      expect([0, ...edges, input.length]).toEqual([0, ...edges, input.length].sort((a, b) => a - b));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
