import { internalsOf } from '@sandbox-shell/core/shell';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createShell, type Shell } from '../../../../entries/core.ts';

let shell: Shell;
const contents = (path: string) => shell.fs.readText(path).catch(() => '');

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: new Date('2030-01-01T08:58:30Z') });
  shell = createShell();
});
afterEach(() => void vi.useRealTimers());

/** Lets minutes pass, and the jobs that they start finish. */
async function pass(minutes: number): Promise<void> {
  for (let i = 0; i < minutes; i++) {
    await vi.advanceTimersByTimeAsync(60_000);
    await vi.waitFor(() => expect(internalsOf(shell).process.table.size).toBe(1), { timeout: 30_000, interval: 0 });
  }
}

test('runs jobs when they are due, until the table is removed', async () => {
  const table = 'WHO=Ada\n*/2 * * * * echo "$WHO $(date +\\%M)" >> even\n0 9 * * * cat%one%two\n';
  await shell.exec('cd /tmp; crontab -', { stdin: table });
  expect((await shell.exec('cd; crontab -l')).stdout).toBe(table);
  await pass(4);
  expect(await contents('even')).toBe('Ada 00\nAda 02\n');
  expect(await contents('cron.log')).toBe('one\ntwo');
  await shell.exec('crontab -r');
  await pass(2);
  expect(await contents('even')).toBe('Ada 00\nAda 02\n');
  expect(await shell.exec('crontab -l')).toMatchObject({ stderr: 'no crontab for user\n', exitCode: 1 });
});

test('keeps the old table when a new one is wrong', async () => {
  await shell.exec("echo '@daily true' | crontab");
  const { stderr, exitCode } = await shell.exec("printf '# first\\n61 * * * * true\\n' | crontab");
  expect(stderr).toMatch(/^crontab: line 2: .*61/);
  expect(exitCode).toBe(1);
  expect((await shell.exec('EDITOR="sed -i s/daily/hourly/" crontab -e; crontab -l')).stdout).toBe('@hourly true\n');
});

test('goes on after the script that installed it has met a limit', async () => {
  await shell.exec("echo '* * * * * echo ran >> log' | crontab; f() { f; }; f");
  await pass(1);
  expect(await contents('log')).toBe('ran\n');
});

test('stops once the shell is disposed of', async () => {
  await shell.exec("echo '* * * * * echo ran >> log' | crontab");
  shell.dispose();
  await pass(1);
  expect(await contents('log')).toBe('');
});
