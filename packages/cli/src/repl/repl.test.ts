// `script` gives the command line a real pty, and a terminal emulator shows what a person would see.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import xterm from '@xterm/headless';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { CLI, temporaryFolder } from '../built-cli.test-support.ts';

const hasScript = `${spawnSync('script', ['--version']).stdout}`.includes('util-linux');
const PATIENT = { timeout: 30_000 };
const [UP, LEFT, RIGHT] = ['\x1b[A', '\x1b[D', '\x1b[C'];

let home: string;
beforeEach(() => {
  home = temporaryFolder();
  fs.writeFileSync(path.join(home, '.sandbox-shellrc'), "PS1='% '\nalias hello='echo hi'\n");
});
afterEach(() => fs.rmSync(home, { recursive: true }));

async function openRepl(flags = '') {
  const terminal = new xterm.Terminal({ cols: 40, rows: 24, allowProposedApi: true });
  const command = `stty cols 40 rows 24; exec '${process.execPath}' '${CLI}' ${flags}`;
  const env = { PATH: process.env.PATH, HOME: home, TERM: 'xterm' };
  const child = spawn('script', ['-qec', command, '/dev/null'], { cwd: home, env });
  const exited = once(child, 'exit').then(([status]) => status);
  onTestFinished(() => void child.kill());
  child.stdout.on('data', (bytes) => terminal.write(bytes));
  const screen = (): string => {
    const { active } = terminal.buffer;
    const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row)?.translateToString().trimEnd());
    return rows.join('\n').trimEnd();
  };
  /** Types, and waits until the screen ends with this. */
  const type = async (keys: string, ending: string): Promise<void> => {
    child.stdin.write(keys);
    await expect.poll(() => screen().slice(-ending.length), PATIENT).toBe(ending);
  };
  await type('', '%');
  return { terminal, screen, type, exited };
}

describe.runIf(hasScript)('the prompt', () => {
  test('runs the rc file, continues lines, and gives the status of exit', async () => {
    const { type, screen, exited } = await openRepl();
    await type('hello; printf abc\r', 'abc\n%');
    await type('for i in 1 2\r', '>');
    await type('do echo $i; done\r', '2\n%');
    expect(screen()).toBe('% hello; printf abc\nhi\nabc\n% for i in 1 2\n> do echo $i; done\n1\n2\n%');
    await type('exit 7\r', '\nexit');
    expect(await exited).toBe(7);
  });

  test('edits a line that wraps, with wide characters, and colours it', async () => {
    const { type, screen, terminal } = await openRepl();
    await type(`echo 日本 ${'a'.repeat(28)}`, 'aaa');
    await type(`bd${LEFT}c\x01\x1bf X`, 'aabcd');
    expect(screen()).toBe(`% echo X 日本 ${'a'.repeat(26)}\naabcd`);
    await expect.poll(() => [terminal.buffer.active.cursorX, terminal.buffer.active.cursorY], PATIENT).toEqual([8, 0]);
    await expect.poll(() => terminal.buffer.active.getLine(0)?.getCell(2)?.getFgColor(), PATIENT).toBe(2);
  });

  test('completes, and lists what is ambiguous', async () => {
    const { type } = await openRepl();
    await type('touch note1 note2; echo done\r', 'done\n%');
    await type('ls n\t', '% ls note\nnote1  note2');
    await type('\t\t\r', '% ls note2\nnote2\n%');
  });

  test('Ctrl-C stops a loop, and drops a line', async () => {
    const { type } = await openRepl();
    await type('echo go; while :; do :; done\r', '\ngo');
    await type('\x03', '^C\n%');
    await type('never\x03', '% never^C\n%');
    await type('echo $?\r', '130\n%');
  });

  test('programs read lines, secrets and single keys', async () => {
    const { type, screen } = await openRepl();
    await type('read -p A: a; read -sp B: b\r', '\nA:');
    await type('onx\x7fe\r', 'A:one\nB:');
    await type('hush\r', 'B:\n%');
    expect(screen()).not.toContain('hush');
    await type('read -n1 -p C: c; echo " $a $b $c"\r', '\nC:');
    await type('k', 'C:k one hush k\n%');
  });

  test('a paste waits for Enter', async () => {
    const { type } = await openRepl();
    await type('\x1b[200~echo a\recho b\x1b[201~', '% echo a\necho b');
    await type('\r', 'echo b\na\nb\n%');
  });

  test('a full-screen program gives the screen back', async () => {
    const { type } = await openRepl();
    await type('seq 100 | less\r', '22\n23\n:');
    await type('q', '% seq 100 | less\n%');
  });

  test('the history and the snapshot are there the next time', async () => {
    const first = await openRepl('--snapshot s.json');
    await first.type('x=kept; echo one > f; echo $x\r', 'kept\n%');
    await first.type('cat f\r', 'one\n%');
    await first.type('\x04', 'exit');
    expect(await first.exited).toBe(0);
    const { type } = await openRepl('--snapshot s.json');
    await type(`${UP}\r`, '% cat f\none\n%');
    await type('\x12kep', 'echo $x');
    await type('\x07echo $x\r', 'kept\n%');
    await type(`ca${RIGHT}\r`, 'kept\n% cat f\none\n%');
  });
});
