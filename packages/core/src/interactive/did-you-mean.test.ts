import { expect, test } from 'vitest';
import { adviceOn, didYouMean } from './did-you-mean.ts';

const KNOWN = ['cat', 'cd', 'cut', 'grep', 'history', 'ls', 'nano', 'nl', 'tac'];

test.each([
  ['sl', ['ls']],
  ['gerp', ['grep']],
  ['LS', ['ls']],
  ['cot', ['cat', 'cut']],
  ['histroyy', ['history']],
  ['cd..', ['cd ..']],
  ['ls-la', ['ls -la']],
  ['vim', ['nano']],
  ['xy', []],
  ['kubectl', []],
])('%s', (typed, expected) => expect(didYouMean(typed, KNOWN)).toEqual(expected));

test('advice names a close command, or says why there is none', () => {
  expect(adviceOn('cot', KNOWN)).toBe('Did you mean cat or cut?');
  expect(adviceOn('sudo', KNOWN)).toContain('no root');
  expect(adviceOn('kubectl', KNOWN)).toBeUndefined();
});
