// The programs run on a real terminal emulator, and the tests read its screen.
import { Terminal as Emulator } from '@xterm/headless';
import { describe, expect, test } from 'vitest';
import { Registry } from '../../command/registry.ts';
import { runCommand } from '../../command/run.ts';
import { Files } from '../../fs/files.ts';
import { MemoryFileSystem } from '../../fs/memory.ts';
import { Vfs } from '../../fs/vfs.ts';
import { Descriptors } from '../../io/descriptors.ts';
import { Killed } from '../../io/errors.ts';
import { DEFAULT_LIMITS } from '../../io/limits.ts';
import { Notifier } from '../../io/maybe.ts';
import { Pipe } from '../../io/pipe.ts';
import { Stream } from '../../io/stream.ts';
import { Task } from '../../io/task.ts';
import { screenCatalog } from './catalog.ts';

const [UP, DOWN, RIGHT, END] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[F'];
const ctrl = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
const numbers = (count: number): string => Array.from({ length: count }, (_, i) => `${i + 1}\n`).join('');

class Tty extends Stream {
  readonly kind = 'device';
  readonly emulator = new Emulator({ cols: 40, rows: 8, convertEol: true, allowProposedApi: true });
  readonly sized = new Notifier();
  private readonly typed = new Notifier();
  override readonly terminal = {
    columns: 40,
    rows: 8,
    mode: { echo: true, raw: false, fullScreen: false },
    stream: this,
    setMode(change: object) {
      this.mode = { ...this.mode, ...change };
    },
    resized: () => this.sized.next(),
  };

  protected override pull() {
    return this.typed.next();
  }

  override write(text: string) {
    this.emulator.write(text);
  }

  type(keys: string) {
    this.returned.unshift(keys);
    this.typed.notify();
  }

  resize(columns: number, rows: number) {
    this.emulator.resize(columns, rows);
    Object.assign(this.terminal, { columns, rows });
    this.sized.notify();
  }

  line(row: number) {
    const { active } = this.emulator.buffer;
    return active.getLine(active.baseY + row);
  }

  /** Waits until the rows, joined by `|`, match. */
  shows(pattern: RegExp) {
    const rows = () =>
      Array.from({ length: this.emulator.rows }, (_, i) => this.line(i)?.translateToString().trimEnd());
    return expect.poll(() => rows().join('|'), { timeout: 30_000, interval: 5 }).toMatch(pattern);
  }
}

async function start(line: string, { files = {}, stdin = undefined as Stream | undefined, outputs = [''] } = {}) {
  const [name, ...args] = line.split(' ');
  const tty = new Tty();
  const task = new Task();
  const descriptors = new Descriptors([stdin ?? tty, tty, tty]);
  const caller = { cwd: '/', umask: 0o22, descriptors, terminal: tty.terminal, privileged: true };
  const fs = new Files(new Vfs(new MemoryFileSystem()), caller, task);
  for (const [path, text] of Object.entries<string>(files)) await fs.writeFile(path, text);
  const commands = new Registry(screenCatalog);
  const spawn = async (_: unknown, { stdout }) => {
    stdout.write(outputs.length > 1 ? outputs.shift() : outputs[0]);
    return { pid: 2, exited: Promise.resolve(0), kill() {} };
  };
  const system = { user: 'user', hostname: 'box', limits: DEFAULT_LIMITS, commands };
  const exited = runCommand(await commands.load(name), args, { name, env: new Map(), fs, task, system, spawn });
  await expect.poll(() => tty.terminal.mode.fullScreen || tty.line(0)?.translateToString(true)).toBeTruthy();
  return { tty, fs, task, exited };
}

describe('less', () => {
  test.each([
    ['', /^1\|2.*\|7\|n$/],
    [' ', /^8\|.*\|14\|:$/],
    [` b${DOWN}${DOWN}${UP}`, /^2\|/],
    ['G', /^94\|.*\|100\|\(END\)$/],
    ['50g=', /^50\|.*n lines 50-56\/100 56%$/],
    ['/^.5\rn', /^25\|/],
    ['G?^.5\rnnN', /^85\|/],
    ['/x\r', /^1\|.*Pattern not found$/],
    ['/(\r', /Unmatched/],
    ['&00|99\r', /^99\|100\|~/],
    ["20gmaG'a", /^20\|/],
    ['-N', /^ {6}1 1\|/],
    ['h', /Quit.*HELP/],
    [':n', /^other\|~.*m \(file 2 of 2\) \(END\)$/],
  ])('after the keys %j', async (keys, expected) => {
    const { tty, exited } = await start(keys === ':n' ? 'less n m' : 'less n', {
      files: { n: numbers(100), m: 'other' },
    });
    if (keys) tty.type(keys);
    await tty.shows(expected);
    tty.type('qq');
    expect(await exited).toBe(0);
    expect(tty.terminal.mode).toEqual({ echo: true, raw: false, fullScreen: false });
  });

  test('wraps wide characters, follows a resize, and scrolls sideways', async () => {
    const { tty } = await start('less f', { files: { f: `a${'日'.repeat(25)}end\n` } });
    await tty.shows(/^a日{19}\|日{6}end\|~/);
    tty.resize(60, 5);
    await tty.shows(/^a日{25}end\|~\|~\|~\|f \(END\)$/);
    tty.type(RIGHT);
    await tty.shows(/^ 日{10}end\|/);
  });

  test('shows escape sequences as text, and with -R obeys only colours', async () => {
    const files = { f: '\x1b[31mred\x1b[0m\x1b[2J\x07\n' };
    await (await start('less f', { files })).tty.shows(/^ESC\[31mredESC\[0mESC\[2J\^G\|/);
    const { tty } = await start('less -R f', { files });
    await tty.shows(/^redESC\[2J\^G\|/);
    expect(tty.line(0)?.getCell(0)?.getFgColor()).toBe(1);
  });

  test('shows a pipe as it fills, and Ctrl-C ends a wait for its end', async () => {
    const pipe = new Pipe();
    const [stdin, writer] = [pipe.open('read'), pipe.open('write')];
    const { tty, exited } = await start('less', { stdin });
    await writer.write('par');
    await tty.shows(/^par\|\|/);
    await writer.write('tial\nnext\n');
    await tty.shows(/^partial\|next\|\|/);
    tty.type(`G${ctrl('C')}q`);
    expect(await exited).toBe(0);
  });

  test('gives the terminal back when it is killed', async () => {
    const { tty, task, exited } = await start('less +G n', { files: { n: numbers(20) } });
    await tty.shows(/20\|\(END\)$/);
    task.stop(new Killed(15));
    await expect(exited).rejects.toBeInstanceOf(Killed);
    await tty.shows(/^\|+$/);
    expect(tty.terminal.mode.fullScreen).toBe(false);
  });
});

describe('more', () => {
  test('just prints a short file', async () => {
    const { tty, exited } = await start('more n', { files: { n: numbers(2) } });
    expect(await exited).toBe(0);
    await tty.shows(/^1\|2\|+$/);
  });

  test('quits at the end, and leaves the last page', async () => {
    const { tty, exited } = await start('more n', { files: { n: numbers(14) } });
    await tty.shows(/7\|--More--\(50%\)$/);
    tty.type(' ');
    expect(await exited).toBe(0);
    await tty.shows(/^8\|.*14\|$/);
  });
});

describe('nano', () => {
  test.each([
    ['types into a new file', '', 'one\rtwo', 'one\ntwo\n'],
    ['deletes whole characters', 'a👍🏽b\n', `${END}\x7f\x7f`, 'a\n'],
    ['joins lines', 'a\nb\n', `${END}\x1b[3~`, 'ab\n'],
    ['keeps its column across a short line', 'long\n\nlong\n', `${END}${DOWN}${DOWN}!`, 'long\n\nlong!\n'],
    ['cuts several lines and pastes them', '1\n2\n3\n', `${ctrl('K')}${ctrl('K')}${DOWN}${ctrl('U')}`, '3\n1\n2\n'],
    ['copies a selection', 'abc\n', `\x1ba${RIGHT}${RIGHT}\x1b6${ctrl('U')}`, 'ababc\n'],
    ['undoes and redoes', '', 'one\rtwo\x1bu\x1bu\x1bu\x1be', 'one\n'],
    ['searches', 'a\nB.\nb.\n', `${ctrl('F')}b.\r${ctrl('F')}\r>`, 'a\nB.\n>b.\n'],
    ['replaces some, then all', 'a a a a\n', `${RIGHT}${ctrl('\\')}a\raa\ryna`, 'aa aa a aa\n'],
    ['goes to a line', '1\n234\n', '\x1bg2,3\r-', '1\n23-4\n'],
    ['keeps CRLF', 'a\r\n', `${DOWN}b`, 'a\r\nb\r\n'],
    ['keeps bytes that are not UTF-8', '\udcff\n', 'x', 'x\udcff\n'],
  ])('%s', async (_, before, keys, after) => {
    const { tty, fs, exited } = await start('nano f', { files: before ? { f: before } : {} });
    tty.type(`${keys}${ctrl('X')}y\r`);
    expect(await exited).toBe(0);
    expect(await fs.readText('f')).toBe(after);
  });

  test('shows its title, the text at the line asked for, and its keys', async () => {
    const { tty } = await start('nano -l +50 f', { files: { f: numbers(100) } });
    await tty.shows(/^ {2}nano +f\| 48 48\|.*\[ Read 100 lines \]\|\^G Help.*\|\^X Exit/);
    tty.type(`${'x'.repeat(50)}`);
    await tty.shows(/f \*\|.*\| 50 <x+50\|/);
  });

  test('stays open when it cannot save, and asks before it replaces another file', async () => {
    const { tty, fs, exited } = await start('nano no/f', { files: { old: 'old\n' } });
    tty.type(`new${ctrl('X')}y\r`);
    await tty.shows(/\|new\|.*Error writing no\/f: No such/);
    tty.type(`${ctrl('O')}${ctrl('U')}old\rn${ctrl('X')}n`);
    expect(await exited).toBe(0);
    expect(await fs.readText('old')).toBe('old\n');
  });
});

describe('watch', () => {
  test('runs again on Space, marks what changed, and quits on q', async () => {
    const { tty, exited } = await start('watch -d -n 999 count', { outputs: ['n=1\n', 'n=2\n'] });
    await tty.shows(/^Every 999.0s: count\|\|n=1\|/);
    tty.type(' ');
    await tty.shows(/\|n=2\|/);
    expect([0, 2].map((column) => Boolean(tty.line(2)?.getCell(column)?.isInverse()))).toEqual([false, true]);
    tty.type('q');
    expect(await exited).toBe(0);
  });
});
