import { expect, test } from 'vitest';
import { openSession } from '../../open-session.ts';
import { assembleShell } from '../../shell.ts';

/** Types a line at a terminal, and gives what it wrote to the file `result`. */
async function typed(line: string): Promise<string> {
  const shell = assembleShell();
  const session = openSession(shell, { show: async () => {} });
  await session.start();
  await session.run(line);
  return shell.fs.readText('result');
}

test('stty restores the settings that it saved', async () => {
  const line = '{ saved=$(stty -g); stty -echo -icanon min 1; stty -g; stty "$saved"; stty -g; } > result';
  expect(await typed(line)).toBe('-icanon:-echo\nicanon:echo\n');
});

test('stty changes nothing if any setting is unknown', async () => {
  expect(await typed('stty -echo sparkle; stty -g > result')).toBe('icanon:echo\n');
});

test('stty, tput and tty see the same terminal', async () => {
  expect(await typed('[ "$(stty size)" = "$(tput lines) $(tput cols)" ] && tty > result')).toBe('/dev/tty\n');
});

test('nohup sends output for the terminal to a file', async () => {
  expect(await typed("nohup sh -c 'echo out; echo err >&2'; mv nohup.out result")).toBe('out\nerr\n');
});
