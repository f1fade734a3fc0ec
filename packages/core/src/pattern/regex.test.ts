import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../io/errors.ts';
import { analyze } from './regex/analysis.ts';
import { Machine } from './regex/machine.ts';
import { SlotMatch } from './regex/match.ts';
import { PerlParser } from './regex/perl-parser.ts';
import { PosixParser } from './regex/posix-parser.ts';
import { compileRegex, escapeRegex, type Match, type RegexOptions, RegexSyntaxError } from './regex.ts';

type Syntax = RegexOptions['syntax'];

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const stringOf = (...units: string[]): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 10 });

const groupsOf = (match: Match | undefined, count: number): (string | undefined)[] | undefined =>
  match && Array.from({ length: count + 1 }, (_, index) => match.group(index));

test.each<[Syntax, string, string, (string | undefined)[] | undefined]>([
  ['basic', 'a+\\(b\\{2\\}\\)\\|c', 'a+bb', ['a+bb', 'bb']],
  ['basic', '*a^$b', '*a^$b', ['*a^$b']],
  ['basic', '\\(.\\)\\1', 'abcc', ['cc', 'c']],
  ['basic', '\\(a\\)*b\\1', 'b', undefined],
  ['basic', '[\\n]\\+', 'a\\n\n', ['\\n']],
  ['extended', 'a|ab|abc', 'abcd', ['abc']],
  ['extended', 'a?(ab)?', 'ab', ['ab', 'ab']],
  ['extended', '((a)|b)*', 'ab', ['ab', 'b', 'a']],
  ['extended', '\\<[[:alpha:]]+\\>', '1x été', ['été']],
  ['extended', '^.$', '😀', ['😀']],
  ['extended', 'a.b', 'a\udcffb', undefined],
  ['awk', '[\\]\\t]+\\/\\101{', ']\t/A{', [']\t/A{']],
  ['fixed', 'a.*', 'ab a.*', ['a.*']],
  ['perl', 'a|ab', 'ab', ['a']],
  ['perl', '<(.+?)>', '<a><b>', ['<a>', 'a']],
  ['perl', 'id=\\K\\d+(?=;)', 'id=1 id=23;', ['23']],
  ['perl', '(?<!\\$)\\b\\d++', '$12 34', ['34']],
  ['perl', 'a(?i)b(?<x>c)\\k<x>', 'ABcc aBcC', ['aBcC', 'c']],
  ['perl', '(?x) \\Q.+\\E \\p{Greek} # comment', '.+λ', ['.+λ']],
])('%s %s', (syntax, source, text, expected) => {
  const regex = compileRegex(source, { syntax });
  expect(groupsOf(regex.exec(text), regex.groupCount)).toEqual(expected);
});

test.each<[Syntax, string, string]>([
  ['basic', '\\(a', 'Unmatched ( or \\('],
  ['basic', 'a\\{2,1\\}', 'Invalid content of \\{\\}'],
  ['basic', '\\1', 'Invalid back reference'],
  ['extended', '*a', 'Invalid preceding regular expression'],
  ['extended', '[z-a]', 'Invalid range end'],
  ['extended', '[[:a:]]', 'Invalid character class name'],
  ['extended', '(a{9999}){9999}', 'Regular expression too big'],
  ['extended', '('.repeat(100_000), 'Regular expression too big'],
  ['perl', '(?<=a+)b', 'lookbehind assertion is not fixed length'],
])('refuses bad %s syntax (%#)', (syntax, source, message) => {
  expect(() => compileRegex(source, { syntax })).toThrow(new RegexSyntaxError(message));
});

test('groups know where they start', () => {
  for (const source of ['(b)(x)?(c)', '(b|b)+(x)?(c)']) {
    const match = compileRegex(source, { syntax: 'extended' }).exec('abc');
    expect([1, 2, 3].map((index) => match?.groupStart(index))).toEqual([1, -1, 2]);
  }
});

test('in a batch of lines no match crosses a newline, and a carriage return ends no line', () => {
  const find = (source: string, text: string): number | undefined =>
    compileRegex(source, { syntax: 'extended', lines: true }).exec(text)?.start;
  expect(find('a(\\s|[^x]|.)b', 'a\nb a b')).toBe(4);
  expect(find('^b$', 'a\rb\nb\r\nb\n')).toBe(7);
});

describe('no expression runs away', () => {
  test.each(['(a+)+$', '(a|aa)*c', '(a*)*c', 'a*a*a*a*a*a*c', '(.*a){12}c', 'a*c', `${'a?'.repeat(40)}a{40}c`])(
    '%s',
    (source) => {
      expect(compileRegex(source, { syntax: 'extended' }).test(`${'a'.repeat(50_000)}b`)).toBe(false);
    },
  );

  test('matches that each scan the rest of the text run out of steps', () => {
    expect(() => compileRegex('a|(a*)*b', { syntax: 'extended' }).all('a'.repeat(20_000))).toThrow(LimitError);
  });

  test('endless recursion meets a limit', () => {
    expect(() => compileRegex('(?R)', { syntax: 'perl' }).test('a')).toThrow(LimitError);
  });

  test('backreferences run out of steps', () => {
    const regex = compileRegex('(a*)*(a*)*\\1\\2c', { syntax: 'extended' });
    expect(() => regex.test('a'.repeat(100))).toThrow(LimitError);
  });
});

test.each(['(.*)/(.*)', '^ *| *$', 'GET|POST|PUT', '([0-9]{1,3}\\.){3}', '(\\w+\\s+)+x', '(^|,)a', '(\\w+) \\1'])(
  'the host runs %s',
  (source) => {
    const options = { syntax: 'extended' } as const;
    expect(analyze(new PosixParser(options).parse(source), options).safeLength).toBeGreaterThan(100);
  },
);

function expressions(syntax: Syntax): fc.Arbitrary<string> {
  const perl = syntax === 'perl';
  const quantifier = fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}', ...(perl ? ['*?', '??'] : []));
  const opener = fc.constantFrom('(', ...(perl ? ['(?:', '(?=', '(?!'] : []));
  return fc.letrec<{ choice: string; piece: string }>((tie) => ({
    choice: fc
      .array(fc.array(tie('piece'), { maxLength: 4 }), { minLength: 1, maxLength: 2 })
      .map((branches) => branches.map((pieces) => pieces.join('')).join('|')),
    piece: fc.oneof(
      { maxDepth: 2 },
      {
        weight: 6,
        arbitrary: fc
          .tuple(fc.constantFrom('a', 'b', 'c', '.', '[ab]', '[^a]'), quantifier)
          .map((parts) => parts.join('')),
      },
      { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\1') },
      {
        weight: 3,
        arbitrary: fc.tuple(opener, tie('choice'), fc.constant(')'), quantifier).map((parts) => parts.join('')),
      },
    ),
  })).choice;
}

function compiles(source: string, options: RegexOptions): boolean {
  try {
    return compileRegex(source, options).groupCount >= 0;
  } catch (error) {
    if (error instanceof RegexSyntaxError) return false;
    throw error;
  }
}

test.each<Syntax>(['extended', 'perl'])('the host and the machine agree on %s expressions', (syntax) => {
  const texts = fc.array(stringOf(...'aabbc 😀\n'), { minLength: 6 });
  const property = fc.property(expressions(syntax), texts, fc.boolean(), (source, samples, lines) => {
    const options = { syntax, lines };
    // Long expressions with backreferences may rightly run out of steps.
    fc.pre(compiles(source, options) && (source.length < 16 || !source.includes('\\1')));
    const regex = compileRegex(source, options);
    const parser = syntax === 'perl' ? new PerlParser(options) : new PosixParser(options);
    const machine = new Machine(parser.parse(source), regex.groupCount, syntax !== 'perl');
    for (const text of samples) {
      const slots = machine.search(text, 0);
      const expected = slots && new SlotMatch(text, slots, regex.groupCount);
      const match = regex.exec(text);
      expect([match?.start, groupsOf(match, regex.groupCount)]).toEqual([
        slots?.[0],
        groupsOf(expected, regex.groupCount),
      ]);
      expect(regex.test(text)).toBe(slots !== undefined);
    }
  });
  fc.assert(property, settings);
});

test('any source compiles or is refused cleanly', () => {
  const sources = stringOf(
    ...'a1,-:.=^$*+?|()[]{}\\\\<>!Kpxk',
    '(?',
    '(?(1)',
    '(a(?1)?)',
    '(*SKIP)(*F)',
    '[:',
    ':]',
    '\udc80',
  );
  const syntaxes = fc.constantFrom<Syntax>('basic', 'extended', 'awk', 'perl');
  const property = fc.property(
    sources,
    syntaxes,
    fc.constantFrom(undefined, 'grep' as const),
    (source, syntax, dialect) => {
      if (compiles(source, { syntax, dialect })) {
        expect(compileRegex(source, { syntax, dialect }).exec('a1-')?.end ?? 0).toBeLessThanOrEqual(3);
      }
      expect(compileRegex(escapeRegex(source), { syntax: 'extended' }).exec(source)?.group(0)).toBe(source);
    },
  );
  fc.assert(property, settings);
});

test.each<Syntax>(['extended', 'perl'])('many strings match as their %s alternation does', (syntax) => {
  const word = fc.string({ unit: fc.constantFrom(...'abAé'), minLength: 1, maxLength: 4 });
  const words = fc.array(word, { minLength: 12, maxLength: 20 });
  const whole = fc.constantFrom(undefined, 'word' as const);
  const property = fc.property(words, stringOf(...'abAé '), fc.boolean(), whole, (strings, text, ignoreCase, whole) => {
    const spans = (source: string | string[]): number[][] =>
      compileRegex(source, { syntax, ignoreCase, whole })
        .all(text)
        .map(({ start, end }) => [start, end]);
    expect(spans(strings)).toEqual(spans(`(${strings.join('|')})`));
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 5 });
});
