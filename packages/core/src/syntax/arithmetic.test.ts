import { expect, test } from 'vitest';
import { parseArithmetic } from './arithmetic.ts';

test.each([
  ['', 0],
  ['017', 15],
  ['0XfF', 255],
  ['36#Z', 35],
  ['64#_@', 4094],
  ['9223372036854775808', -(2n ** 63n)],
  ['18446744073709551617', 1],
])('the constant %j', (text, value) => {
  expect(parseArithmetic(text)).toEqual({ type: 'number', value });
});

test.each([
  ['1 + 2 * 3', { operator: '+', right: { operator: '*' } }],
  ['2 ** 3 ** 4', { left: { value: 2 }, right: { operator: '**' } }],
  ['-2 ** 2', { operator: '**', left: { type: 'unary' } }],
  ['a[i + 1] <<= b = 1', { operator: '<<', target: { subscript: 'i + 1' }, value: { type: 'assign' } }],
  ['a+++b', { operator: '+', left: { type: 'step', prefix: false } }],
  ['1++2', { operator: '+', right: { type: 'unary' } }],
  ['1 / 0 + 2', { left: { token: '0 + 2' } }],
])('%s', (text, tree) => {
  expect(parseArithmetic(text)).toMatchObject(tree);
});

test.each([
  ['1 + ', 'syntax error: operand expected (error token is "+ ")'],
  ['1 2', 'syntax error in expression (error token is "2")'],
  ['1.5', 'syntax error: invalid arithmetic operator (error token is ".5")'],
  ['08', 'value too great for base (error token is "08")'],
  ['(a)=1', 'attempted assignment to non-variable (error token is "=1")'],
  ['$0', 'syntax error: operand expected (error token is "$0")'],
])('rejects %j', (text, message) => {
  expect(() => parseArithmetic(text)).toThrow(message);
});

test('placeholders are variables', () => {
  expect(parseArithmetic('$0', true)).toEqual({ type: 'variable', name: '$0' });
});

test.each(['(', '!', 'a=', '1?', '2**'])('deep %j is an error, not an overflow', (opener) => {
  expect(() => parseArithmetic(opener.repeat(100_000))).toThrow('expression recursion level exceeded');
});
