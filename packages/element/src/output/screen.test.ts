import { expect, test } from 'vitest';
import { runsOfRows } from './runs.ts';
import { MAX_LINES, Screen } from './screen.ts';

function screenAfter(chunks: Iterable<string>): Screen {
  const screen = new Screen();
  for (const chunk of chunks) screen.write(chunk);
  return screen;
}

const textOf = ({ rows }: Screen): string =>
  runsOfRows(rows, rows.at(-1))
    .map(({ text }) => text)
    .join('');

test.each([
  ['a\tb\r\nc', 'a\tb\nc'],
  ['10%\r20%\r100%\n', '100%\n'],
  ['abcdef\rXY', 'XYcdef'],
  ['😀😀😀\rx', 'x😀😀'],
  ['abcdef\rXY\x1b[K', 'XY'],
  ['abc\x1b[2K\rd', 'd'],
  ['abc\b\bX', 'aXc'],
  ['abc\r\tX', 'abc     X'],
  ['one\ntwo\n\x1b[2A\x1b[Kuno\n\nend', 'uno\ntwo\nend'],
  ['one\ntwo\nthree\x1b[2;2H\x1b[J', 'one\nt'],
  ['old\x1b[H\x1b[2J\x1b[2;3Hx', '\n  x'],
  ['a\x1b7bc\x1b8X', 'aXc'],
  ['\x1b]0;title\x07\x1b[?25l\x1b(Ba\x07\0b', 'ab'],
  ['\x1b]8;;address\x1b\\link\x1b]8;;\x1b\\', 'link'],
  ['\x1b]never ended\nnext', 'never ended\nnext'],
])('%j, whole or one character at a time', (output, expected) => {
  expect(textOf(screenAfter([output]))).toBe(expected);
  expect(textOf(screenAfter(output))).toBe(expected);
});

test.each([
  ['1;31', { bold: true, foreground: 1 }],
  ['94;103', { foreground: 12, background: 11 }],
  ['38;5;208;4', { foreground: 208, underline: true }],
  ['48;2;1;2;3', { background: 'rgb(1 2 3)' }],
  ['38:2::1:2:3', { foreground: 'rgb(1 2 3)' }],
  ['1;31;0;3', { italic: true }],
])('ESC [ %s m', (parameters, style) => {
  expect(screenAfter([`\x1b[${parameters}mx`]).rows[0].runs).toEqual([{ text: 'x', style }]);
});

test('cuts an endless line into rows, and keeps its text', () => {
  const line = `a${'😀'.repeat(9000)}`;
  const screen = screenAfter([line]);
  expect(screen.rows.length).toBeGreaterThan(3);
  expect(screen.rows.every(({ runs }) => runs[0].text.isWellFormed())).toBe(true);
  expect(textOf(screen)).toBe(line);
});

test('skips the lines of a flood that no one could see', () => {
  const screen = screenAfter([`${'y\n'.repeat(100_000)}end`]);
  expect(screen.rows.length).toBeLessThan(MAX_LINES * 2);
  expect(textOf(screen)).toMatch(/y\nend$/);
});
