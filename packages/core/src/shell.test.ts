import { describe, expect, test } from 'vitest';
import { defineCommand } from './command/define.ts';
import { encode } from './io/encoding.ts';
import { assembleShell as createShell } from './shell.ts';

describe('exec', () => {
  test('keeps variables, functions, options and the directory for the next call', async () => {
    const shell = createShell();
    await shell.exec('x=1; f() { echo "f $x"; }; set -u; cd /tmp');
    expect(await shell.exec('f; pwd; echo $-')).toEqual({ stdout: 'f 1\n/tmp\nhuBc\n', stderr: '', exitCode: 0 });
  });

  test('exit ends the call alone, after its EXIT trap', async () => {
    const shell = createShell();
    expect(await shell.exec('trap "echo bye" EXIT; x=kept; exit 3; echo no')).toMatchObject({
      stdout: 'bye\n',
      exitCode: 3,
    });
    expect((await shell.exec('echo $x')).stdout).toBe('kept\n');
  });

  test('a redirection by exec lasts for one call, and a file stays open', async () => {
    const shell = createShell();
    await shell.exec('exec 3>kept 4>&1 >log; echo hidden');
    expect((await shell.exec('echo shown; echo more >&3; cat log kept')).stdout).toBe('shown\nhidden\nmore\n');
  });

  test('waits for a job that holds its output, and not for one that does not', async () => {
    const shell = createShell();
    expect((await shell.exec('(sleep 0.02; echo late) & sleep 600 >/dev/null 2>&1 &')).stdout).toBe('late\n');
    expect((await shell.exec('jobs -r')).stdout).toContain('sleep 600');
    shell.dispose();
    expect((await shell.exec('wait %2; echo $?')).stdout).toBe('137\n');
  });

  test('calls run in order', async () => {
    const shell = createShell();
    const results = await Promise.all([shell.exec('sleep 0.02; x=first'), shell.exec('echo $x')]);
    expect(results[1].stdout).toBe('first\n');
  });

  test('takes input as text, bytes or a stream, and keeps bytes exact', async () => {
    const shell = createShell();
    async function* chunks() {
      yield Uint8Array.of(0xc3);
      yield Uint8Array.of(0xa9, 0x0a);
    }
    expect((await shell.exec('read a; echo "$a"', { stdin: chunks() })).stdout).toBe('é\n');
    expect((await shell.exec('wc -l', { stdin: 'a\nb\n' })).stdout).toBe('2\n');
    expect([...encode((await shell.exec('cat', { stdin: Uint8Array.of(0xff, 0, 0xfe) })).stdout)]).toEqual([
      0xff, 0, 0xfe,
    ]);
  });

  test('streams output, and a slow reader holds the script back', async () => {
    const events: string[] = [];
    const onStdout = async (text: string) => {
      events.push(text);
      await new Promise((resolve) => setTimeout(resolve, 5));
      events.push('read');
    };
    const result = await createShell().exec('echo a; echo b', { onStdout, collect: false });
    expect([events, result.stdout]).toEqual([['a\n', 'read', 'b\n', 'read'], '']);
  });

  test.each([
    'while :; do :; done',
    'sleep 600',
    'yes >/dev/null',
    'x=$(sleep 600)',
    'sleep 600 | cat',
    'mkfifo p; read <p',
  ])('an abort interrupts %s', async (script) => {
    const shell = createShell();
    const controller = new AbortController();
    const onStdout = () => void setTimeout(() => controller.abort(), 20);
    expect(await shell.exec(`v=kept; echo go; ${script}; echo no`, { signal: controller.signal, onStdout })).toEqual({
      stdout: 'go\n',
      stderr: '',
      exitCode: 130,
    });
    expect((await shell.exec('echo $v')).stdout).toBe('kept\n');
  });

  test('a script that ignores the interrupt is killed', async () => {
    const controller = new AbortController();
    const result = await createShell().exec('trap "" INT; echo go; while :; do :; done', {
      signal: controller.signal,
      onStdout: () => controller.abort(),
    });
    expect(result.exitCode).toBe(137);
  });

  test('names the script and passes its arguments', async () => {
    const result = await createShell().exec('echo $0 $2; nosuch', { name: 'job.sh', args: ['a', 'b'] });
    expect(result).toEqual({
      stdout: 'job.sh b\n',
      stderr: 'job.sh: line 1: nosuch: command not found\n',
      exitCode: 127,
    });
  });
});

describe('options', () => {
  test('files, variables, aliases and the user', async () => {
    const shell = createShell({
      user: 'ada',
      hostname: 'engine',
      cwd: '/work',
      env: { GREETING: 'hi' },
      aliases: { greet: 'echo $GREETING' },
      files: { 'a/b.txt': 'text', '/work/run': '#!/bin/sh\necho ran', 'empty/': '' },
    });
    expect((await shell.exec('greet; ./run; ls ~; cat ~/a/b.txt; echo " $USER@$HOSTNAME"')).stdout).toBe(
      'hi\nran\na\nempty\ntext ada@engine\n',
    );
  });

  test('a host can add, replace, remove and allow commands', async () => {
    const cat = defineCommand({ name: 'cat', summary: 'Purr', run: ({ stdout }) => stdout.write('purr\n') });
    const shell = createShell({ commands: [cat], allowCommands: ['ls', 'wc'], disabledCommands: ['wc'] });
    expect((await shell.exec('cat; ls /usr/bin')).stdout).toBe('purr\ncat\nls\n');
  });

  test("a host's command that throws or never ends does not take the shell with it", async () => {
    const commands = [
      defineCommand({ name: 'broken', summary: 'Throw', run: () => Promise.reject(new Error('no luck')) }),
      defineCommand({ name: 'stuck', summary: 'Hang', run: () => new Promise(() => {}) }),
    ];
    const shell = createShell({ commands });
    expect(await shell.exec('broken')).toEqual({ stdout: '', stderr: 'broken: no luck\n', exitCode: 1 });
    expect((await shell.exec('stuck', { timeoutMs: 20 })).limit).toEqual({ name: 'timeMs', max: 20 });
  });

  test('wrong options are refused with their cause', () => {
    expect(() => createShell({ limits: { time: 1 } as never })).toThrow('There is no limit called time');
    expect(() => createShell({ files: { a: 'x', 'a/b': 'y' } })).toThrow('/home/user/a is needed as a folder');
    expect(() => createShell({ files: { a: 1 as never } })).toThrow('must be a string');
  });
});

test('fs starts at the current directory, makes parents and passes permissions', async () => {
  const shell = createShell();
  await shell.exec('cd /tmp; echo secret >s; chmod 0 s');
  await shell.fs.writeFile('deep/er/f', 'hi');
  expect([await shell.fs.readText('s'), (await shell.exec('cat /tmp/deep/er/f')).stdout]).toEqual(['secret\n', 'hi']);
});

test('a fork goes its own way', async () => {
  const shell = createShell();
  await shell.exec('x=1; a=(1); echo one >f');
  const fork = shell.fork();
  await fork.exec('x=2; a+=(2); echo two >>f; cd /');
  expect((await shell.exec('echo $x ${a[@]}; cat f')).stdout).toBe('1 1\none\n');
  expect((await fork.exec('echo $x ${a[@]}; cat ~/f')).stdout).toBe('2 1 2\none\ntwo\n');
});
