import { expect, test } from 'vitest';
import { wordAtCursor } from './cursor-word.ts';

test.each([
  ['', 'command', '', []],
  ['ls | if gr', 'command', 'gr', []],
  ['a=1 ', 'command', '', []],
  ['git -C $(pwd) 2>x ', 'argument', '', ['git', '-C', '$(pwd)']],
  ['echo "$(cat my\\ f', 'argument', 'my\\ f', ['cat']],
  ['echo $(date) a$(pwd)/b', 'argument', 'a$(pwd)/b', ['echo', '$(date)']],
  ['echo `ls -', 'argument', '-', ['ls']],
  ['ls >o', 'target', 'o', []],
  ['dir=/t', 'value', '/t', []],
  ['for f in a', 'argument', 'a', []],
])('%j', (typed, place, text, before) => {
  const word = wordAtCursor(typed);
  expect(word).toMatchObject({ place, text, start: typed.length - text.length });
  expect(word?.before.map((each) => each.text)).toEqual(before);
});

test('sees open quotes and variables', () => {
  expect(wordAtCursor("cat 'a $b")).toMatchObject({ quote: "'", variable: undefined });
  expect(wordAtCursor('cat "a ${HO')).toMatchObject({ quote: '"', variable: { start: 9, braced: true } });
  expect(wordAtCursor('cat "a"$')).toMatchObject({ quote: undefined, variable: { start: 8, braced: false } });
});

test('finds no word in a comment or a here-document', () => {
  expect(wordAtCursor('ls # a')).toBeUndefined();
  expect(wordAtCursor('cat <<E\na')).toBeUndefined();
});
