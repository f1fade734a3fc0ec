import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AwkSyntaxError } from './lexer.ts';
import { parseProgram } from './parser.ts';
import type { Expression } from './tree.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
const NO_TIMEOUT = 0;

const parse = (text: string): ReturnType<typeof parseProgram> => parseProgram([{ name: 'test', text }]);

const PIECES = [
  ...' \n;,{}()[]$/\\"#@<>|&!~=+-*^?:.a1é😀',
  ...'++ += && || |& >> f( a[ /x/ "s" 0x 1e \\\n'.split(' '),
  ...'BEGIN END function if else for in while do switch case default print printf getline delete next return length sub'
    .split(' ')
    .map((word) => ` ${word} `),
];

test('any text gives a program or a syntax error that names its line', { timeout: NO_TIMEOUT }, () => {
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''));
  const property = fc.property(soup, fc.boolean(), (text, inAction) => {
    try {
      parse(inAction ? `{ ${text} }` : text);
    } catch (error) {
      expect(error).toBeInstanceOf(AwkSyntaxError);
      expect((error as AwkSyntaxError).lines[0]).toMatch(/^test:\d+: /);
    }
  });
  fc.assert(property, settings);
});

/** From the loosest to the tightest. */
const LEVELS = [['||'], ['&&'], ['+', '-'], ['*', '/', '%'], ['^']];

interface Written {
  /** With only the parentheses that precedence needs. */
  readonly bare: string;
  readonly explicit: string;
  readonly level: number;
}

function combine(operator: string, left: Written, right: Written): Written {
  const level = LEVELS.findIndex((operators) => operators.includes(operator));
  const side = ({ bare, level: own }: Written, associates: boolean): string =>
    own > level || (own === level && associates) ? bare : `(${bare})`;
  const bare = `${side(left, operator !== '^')} ${operator} ${side(right, operator === '^')}`;
  return { bare, explicit: `(${left.explicit} ${operator} ${right.explicit})`, level };
}

test('precedence and associativity agree with explicit parentheses', { timeout: NO_TIMEOUT }, () => {
  const { written } = fc.letrec<{ written: Written }>((tie) => ({
    written: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('a', '2', '$1', 'b[i]', 'n++', 'f(x)').map((bare) => ({ bare, explicit: bare, level: Infinity })),
      fc.tuple(fc.constantFrom(...LEVELS.flat()), tie('written'), tie('written')).map((parts) => combine(...parts)),
    ),
  }));
  const treeOf = (text: string): Expression | undefined => parse(text).rules[0].pattern;
  fc.assert(
    fc.property(written, ({ bare, explicit }) => {
      expect(treeOf(bare)).toEqual(treeOf(explicit));
    }),
    settings,
  );
});

test.each(['(', '{', '!', '$', 'a[', 'a=', '2^', '++$', '{if(1)', 'getline $'])(
  'endless %s is a syntax error',
  (opener) => {
    expect(() => parse(opener.repeat(50_000))).toThrow(/nested too deeply/);
  },
);
