import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArithmeticError, parseArithmetic } from './arithmetic.ts';
import { expandBraces, TooManyWords } from './braces.ts';
import { ShellSyntaxError } from './error.ts';
import { parseArithmeticText, parseArrayLiteral, parseHereDocument, parseWord } from './fragments.ts';
import { parseScript } from './parser.ts';
import { printStatement } from './print.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
const NO_TIMEOUT = 0;

const textOf = (pieces: string[]): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map((chosen) => chosen.join(''));

const shellText = textOf([
  ...' \n;&|()<>{}[]$`"\'\\#=!*?:/-@ab1é😀',
  ...'$( ${ $(( )) (( <<E <<- \nE\n && ;; a=( a[ \\\n f() =~'.split(' '),
  ...'if then else fi for in do done while case esac function coproc time { } [[ ]] a b'
    .split(' ')
    .map((w) => ` ${w} `),
]);

function expectResultOr(kind: new (...args: never[]) => Error, read: () => unknown): void {
  let result: unknown;
  try {
    result = read();
  } catch (error) {
    expect(error).toBeInstanceOf(kind);
    return;
  }
  expect(result).toBeDefined();
}

test('any script gives a printable tree or a syntax error, whatever the aliases', { timeout: NO_TIMEOUT }, () => {
  const property = fc.property(shellText, shellText, shellText, fc.boolean(), (source, a, b, extglob) => {
    const aliases = new Map(Object.entries({ a, b }));
    for (const alias of [undefined, (name: string) => aliases.get(name)]) {
      expectResultOr(ShellSyntaxError, () =>
        parseScript(source, { alias, extglob: () => extglob }).map(printStatement),
      );
    }
  });
  fc.assert(property, settings);
});

test('any fragment gives a tree or a syntax error', { timeout: NO_TIMEOUT }, () => {
  const parsers = fc.constantFrom(parseWord, parseHereDocument, parseArithmeticText, parseArrayLiteral);
  const property = fc.property(shellText, parsers, (text, parse) =>
    expectResultOr(ShellSyntaxError, () => parse(text)),
  );
  fc.assert(property, settings);
});

test('any arithmetic gives a tree or an arithmetic error', { timeout: NO_TIMEOUT }, () => {
  const text = textOf([...'+-*/%<>=!~&|^?:,()[]#$@ .a019', '0x', '64#', '99999999999999999999']);
  const property = fc.property(text, (source) => expectResultOr(ArithmeticError, () => parseArithmetic(source, true)));
  fc.assert(property, settings);
});

test('brace expansion never gives more words than allowed', { timeout: NO_TIMEOUT }, () => {
  const text = textOf([...'{{}},,"\'\\$(az09-+', '..', '{1..9}']);
  const property = fc.property(text, (word) => {
    expectResultOr(TooManyWords, () => (expandBraces(word, 50).length <= 50 ? word : undefined));
  });
  fc.assert(property, settings);
});
