import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Killed } from '../../io/errors.ts';
import { Task } from '../../io/task.ts';
import { type Change, findChanges, sizeOf } from './changes.ts';
import { unifiedDiff } from './unified.ts';

const lines = fc.array(fc.constantFrom(...'aaaabbcdefg'), { maxLength: 40, size: 'max' });

function apply(changes: readonly Change[], before: readonly string[], after: readonly string[]): string[] {
  const result = [...before];
  for (const change of changes) {
    result.splice(change.after.start, sizeOf(change.before), ...after.slice(change.after.start, change.after.end));
  }
  return result;
}

function longestCommon(before: readonly string[], after: readonly string[]): number {
  let row = new Array<number>(after.length + 1).fill(0);
  for (const line of before) {
    const next = [0];
    for (const [j, other] of after.entries()) next.push(line === other ? row[j] + 1 : Math.max(row[j + 1], next[j]));
    row = next;
  }
  return row[after.length];
}

test('the changes turn the old lines into the new', () =>
  fc.assert(
    fc.asyncProperty(lines, lines, fc.nat(3), async (before, after, horizon) => {
      expect(apply(await findChanges(before, after, new Task(), { horizon }), before, after)).toEqual(after);
    }),
  ));

test('minimal changes keep as many lines as can be kept', () =>
  fc.assert(
    fc.asyncProperty(lines, lines, async (before, after) => {
      const changes = await findChanges(before, after, new Task(), { minimal: true });
      const removed = changes.reduce((sum, change) => sum + sizeOf(change.before), 0);
      expect(before.length - removed).toBe(longestCommon(before, after));
    }),
  ));

test('texts too different for a full search still get a right answer', async () => {
  const before = Array.from({ length: 5000 }, (_, i) => String(i));
  const after = [...before].reverse();
  expect(apply(await findChanges(before, after, new Task()), before, after)).toEqual(after);
}, 60_000);

test('a search can be stopped', async () => {
  const task = new Task();
  task.stop(new Killed(2));
  await expect(findChanges(['a', 'b'], ['b', 'a'], task)).rejects.toBeInstanceOf(Killed);
});

test('a unified diff marks a missing newline, and is empty for equal texts', async () => {
  expect(await unifiedDiff('a\nb\n', 'a\nc', new Task())).toBe(
    '@@ -1,2 +1,2 @@\n a\n-b\n+c\n\\ No newline at end of file\n',
  );
  expect(await unifiedDiff('a\n', 'a\n', new Task())).toBe('');
});
