import { expect, test } from 'vitest';
import { NO_PROGRESS, progressFromJson } from './progress.ts';

test('reads version 1', () => {
  const stored = '{"version":1,"current":"a","prepared":"b","passed":true,"done":["a","b"]}';
  expect(progressFromJson(stored)).toEqual({ current: 'a', prepared: 'b', passed: true, done: ['a', 'b'] });
});

test.each([null, '', 'null', '{"version":1,"do', '{"version":1,"done":3}'])('%j is no progress', (text) => {
  expect(progressFromJson(text)).toBe(NO_PROGRESS);
});
