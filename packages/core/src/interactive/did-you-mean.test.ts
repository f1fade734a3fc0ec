import { expect, test } from 'vitest';
import { didYouMean } from './did-you-mean.ts';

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
