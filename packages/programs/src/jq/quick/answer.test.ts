import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createShell } from '../../../../../entries/core.ts';
import { prepare } from './answer.ts';

const answer = (filter: string, text: string, compact = true) =>
  prepare({ filter, variables: new Map([['v', 'a']]), nullInput: false, slurp: false, raw: false, compact })?.(text);

const LEAVES =
  `. .a .b .[] .[0] .[-1] .a? .[]? ."a" .a.b .a[] 0 1 2.5 "a" "é" $v null true false empty [] {} {a} {b,a} not type length
  tostring floor keys to_entries add first last reverse sort unique min max`.split(/\s+/);
const FORMS = [
  ...'| , // and or == != < <= > >= + - * /'.split(' ').map((operator) => `X ${operator} Y`),
  ...'map select group_by sort_by unique_by min_by max_by has startswith endswith join'
    .split(' ')
    .map((name) => `${name}(X)`),
  ...['(X)', '[X]', '[X, Y]', '[X, Y] | X', '.[X]', '(X)[Y]', '{a: X, "b": (Y)}', '{(X): Y}', '"<\\(X)\\n\\(Y)"'],
  ...['if X then Y end', 'if X then 1 elif Y then 2 else X end'],
];

const { filter, value } = fc.letrec<{ filter: string; value: unknown }>((tie) => ({
  filter: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...LEAVES), {
    weight: 3,
    arbitrary: fc
      .tuple(fc.constantFrom(...FORMS), tie('filter'), tie('filter'))
      .map(([form, x, y]) => form.replace(/[XY]/g, (slot) => (slot === 'X' ? x : y))),
  }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false, 0, 1, -3, 0.1, 2.5, 1e-5, 1e17, '', 'a', 'b', '\x7f\t', '😀', '\uffff'),
    { weight: 2, arbitrary: fc.array(tie('value'), { maxLength: 4 }) },
    { weight: 2, arbitrary: fc.dictionary(fc.constantFrom('b', 'a', '__proto__'), tie('value')) },
  ),
}));

test('whatever it answers is what jq itself gives', { timeout: 600_000 }, async () => {
  const shell = createShell();
  const samples = fc.sample(
    fc.tuple(fc.constantFrom('', '.[] | ', '[.[] | '), filter, fc.array(value, { maxLength: 4 }), fc.boolean()),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) },
  );
  let answered = 0;
  for (const [start, rest, input, compact] of samples) {
    const program = start + rest + (start[0] === '[' ? ']' : '');
    const stdin = JSON.stringify(input);
    const ours = answer(program, stdin, compact);
    if (ours === undefined) continue;
    answered++;
    // The shortcut does not know --unbuffered.
    const real = await shell.exec(`jq --unbuffered ${compact ? '-c' : ''} --arg v a "$1"`, { args: [program], stdin });
    expect({ stdout: ours, stderr: '', exitCode: 0 }, `${program} on ${stdin}`).toEqual(real);
  }
  expect(answered).toBeGreaterThan(samples.length / 10);
});

test.each(['1.10', '[1e3]', '{"a": -0}', '12345678901234567890', '{"b": 1, "2": 1}', '"\\ud800"', '{"a": 1} x'])(
  'leaves the input %s to jq',
  (text) => expect(answer('.', text)).toBeUndefined(),
);

test('leaves work that explodes to jq, which can be stopped', () => {
  for (const step of ['[., .]', '. + .', '(., .)'])
    expect(answer(Array(60).fill(step).join(' | '), '"ab"')).toBeUndefined();
});
