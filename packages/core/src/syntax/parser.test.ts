import { describe, expect, test } from 'vitest';
import { ShellSyntaxError } from './error.ts';
import { parseArrayLiteral, parseHereDocument, parseWord, splitReference } from './fragments.ts';
import { isIncomplete, Parser, type ParserOptions, parseScript } from './parser.ts';
import { printStatement } from './print.ts';

const reprint = (source: string, options?: ParserOptions): string =>
  parseScript(source, options).map(printStatement).join('; ');

function errorOf(read: () => unknown): ShellSyntaxError {
  try {
    read();
  } catch (error) {
    if (error instanceof ShellSyntaxError) return error;
    throw error;
  }
  throw new Error('it parsed');
}

describe('errors', () => {
  test.each([
    ['echo a;;', "syntax error near unexpected token `;;'", 1, 7],
    ['true\n  fi', "syntax error near unexpected token `fi'", 2, 3],
    ['echo >', "syntax error near unexpected token `newline'", 1, 7],
    ['a | ! b', "syntax error near unexpected token `!'", 1, 5],
    ['{ { a; } >x }', "syntax error near unexpected token `}'", 1, 13],
    ['echo @(a)', "syntax error near unexpected token `('", 1, 7],
    ['if a; then', 'syntax error: unexpected end of file', 2, 1],
    ["echo\necho 'a\nb", "unexpected EOF while looking for matching `''", 2, 6],
    ['[[ a b ]]', 'conditional binary operator expected', 1, 6],
    ['[[ -f ]]', "unexpected argument `]]' to conditional unary operator", 1, 7],
    ['for ((;)); do :; done', 'syntax error: arithmetic expression required', 1, 10],
  ])('%j', (source, message, line, column) => {
    expect(errorOf(() => parseScript(source))).toMatchObject({ message, line, column });
  });

  test('commands before a fault are given first, and reading goes on after it', () => {
    const parser = new Parser('one; two\na=(1 ; 2); lost\nthree');
    expect(parser.next()).toHaveLength(2);
    expect(parser.position).toBe(9);
    expect(errorOf(() => parser.next())).toMatchObject({ within: 'array', sourceLine: 'a=(1 ; 2); lost' });
    expect(parser.next()?.map(printStatement)).toEqual(['three']);
    expect(parser.next()).toBeUndefined();
  });

  test.each(['( ', '$(', '"${a:-', '{ ', '$((', 'if ', '<(', 'a=($(', 'f() { ', '[[ $('])('deep %j', (opener) => {
    expect(errorOf(() => parseScript(opener.repeat(100_000))).tooDeep).toBe(true);
  });

  test('parentheses that only look like arithmetic do not take exponential time', () => {
    expect(parseScript(`${'$(( '.repeat(40)}a${' ) )'.repeat(40)}`)).toHaveLength(1);
    expect(errorOf(() => parseScript(`${'('.repeat(20_000)}a${') '.repeat(20_000)}`)).tooDeep).toBe(true);
  });
});

test.each([
  ['a |', true],
  ['while a', true],
  ['echo "a', true],
  ['a=(1', true],
  ['[[ a &&', true],
  ['cat <<E\na', true],
  ['echo a\\', true],
  ['cat <<E\na\nE', false],
  ['echo a\\\\', false],
  ['echo # a\\', false],
  ['fi', false],
  ['', false],
])('isIncomplete(%j) is %j', (source, expected) => {
  expect(isIncomplete(source)).toBe(expected);
});

describe('aliases', () => {
  const aliases = new Map([
    ['ls', 'ls -F'],
    ['ping', 'pong 1'],
    ['pong', 'ping 2'],
    ['run', 'env '],
    ['begin', '{'],
    ['two', 'a\nb'],
    ['nothing', ''],
  ]);
  const options = { alias: (name: string) => aliases.get(name) };

  test.each([
    ['ls ls', 'ls -F ls'],
    ['ping', 'ping 2 1'],
    ['run run ls ls', 'env env ls -F ls'],
    ['\\ls; "ls"', '\\ls; "ls"'],
    ['x=1 ls | ls', 'x=1 ls -F | ls -F'],
    ['begin ls; }', '{ ls -F; }'],
    ['two c', 'a; b c'],
    ['nothing ls', 'ls -F'],
    ['echo $(ls)', 'echo $(ls -F)'],
  ])('%j', (source, expected) => {
    expect(reprint(source, options)).toBe(expected);
  });

  test('lines and spans are those of the source', () => {
    const commands = parseScript('two\nls x', options).map(({ first }) => first.commands[0]);
    expect(commands).toMatchObject([
      { line: 1, start: 0, end: 3 },
      { line: 1, start: 0, end: 3 },
      { line: 2, start: 4, end: 8 },
    ]);
  });

  test('aliases that double at each step are stopped', () => {
    const alias = (name: string): string | undefined => (name.length < 50 ? `${name}a;${name}a` : undefined);
    expect(errorOf(() => parseScript('a', { alias })).tooDeep).toBe(true);
  });
});

describe('words', () => {
  test.each([
    ['${#}', { name: '#', form: 'value' }],
    ['${##}', { name: '#', form: 'length' }],
    ['${#-x}', { name: '#', operator: { kind: 'default', sign: '-' } }],
    ['${!a@}', { name: 'a', form: 'names@' }],
    ['${!a[@]}', { name: 'a', form: 'keys' }],
    ['${!a@Q}', { form: 'indirect', operator: { letter: 'Q' } }],
    ['${a[b[1] + 2]}', { subscript: { text: 'b[1] + 2' } }],
    ['${a:b?1:2:3}', { operator: { offset: { text: 'b?1:2' }, length: { text: '3' } } }],
    ['${a////_}', { operator: { all: true, pattern: { text: '/' }, replacement: { text: '_' } } }],
    ['${#a:-1}', { type: 'bad-substitution' }],
    ["$'a\\tb'", { type: 'quoted', text: 'a\tb' }],
    ['`a \\`b\\``', { type: 'backquoted', source: 'a `b`' }],
    ['$((a) )', { type: 'command-substitution' }],
    ['$a\\\nb', { name: 'ab' }],
  ])('%j', (text, part) => {
    expect(parseWord(text).parts).toMatchObject([part]);
  });

  test('quotes are ordinary in a here-document', () => {
    expect(parseHereDocument(`"a\\" '$b'`).parts).toMatchObject([{ text: `"a\\" '` }, { name: 'b' }, { text: "'" }]);
  });

  test('array elements may have keys', () => {
    expect(parseArrayLiteral('(a # b\n [c d]+=e)').elements).toMatchObject([
      { word: { text: 'a' } },
      { keyed: { key: { text: 'c d' }, append: true, value: { text: 'e' } } },
    ]);
  });

  test('a reference ends at its matching bracket', () => {
    expect(splitReference('a[b["]"]]+=1')).toEqual({ name: 'a', subscript: 'b["]"]', rest: '+=1' });
    expect(splitReference('a[1')).toEqual({ name: 'a', rest: '[1' });
    expect(splitReference('1a')).toBeUndefined();
  });
});

test('an unterminated here-document is a warning', () => {
  const warnings: unknown[] = [];
  const [statement] = parseScript('cat <<-E\n\ta', { warn: (...warning) => warnings.push(warning) });
  expect(statement.first.commands[0].redirects[0].hereDocument?.body).toBe('a\n');
  expect(warnings).toEqual([["warning: here-document at line 1 delimited by end-of-file (wanted `E')", 2]]);
});
