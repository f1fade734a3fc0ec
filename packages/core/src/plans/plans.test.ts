import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import type { Shell, ShellOptions } from '../api.ts';
import { defineCommand } from '../command/define.ts';
import { memoryFileSystem } from '../file-tree.ts';
import { SystemError } from '../io/errors.ts';
import type { Transport } from '../network/api.ts';
import { assembleShell, coreCatalog } from '../shell.ts';
import { planCommand } from './command.ts';
import type { FromWorker, WorkerSource } from './workers/protocol.ts';
import { BlockServer } from './workers/server.ts';

const VERSION_1 = readFileSync(new URL('version-1.sh', import.meta.url), 'utf8');
const VERSION_1_OUTPUT = 'words: 3 of 3, by the baker\n';
const TWO_BLOCKS = (left: string, right: string): string =>
  `plan run -q - <<'END'\n#@ block left\n${left}\n#@ block right\n${right}\nEND`;

function shellWith(workers: WorkerSource | undefined, options?: ShellOptions): Shell {
  const plan = planCommand(workers);
  return assembleShell(options, { ...coreCatalog, plan: async () => ({ plan }) });
}

/** Workers in this thread, whose messages are copied as real ones are. */
function recordedWorkers(): WorkerSource & { answers: FromWorker['type'][]; filesSent: number[] } {
  return {
    cores: 2,
    answers: [],
    filesSent: [],
    start({ message }) {
      const server = new BlockServer(coreCatalog, (answer) => {
        this.answers.push(answer.type);
        message(structuredClone(answer));
      });
      return {
        postMessage: (sent) => {
          if (sent.type === 'job') this.filesSent.push(sent.job.files.length);
          server.receive(structuredClone(sent));
        },
        terminate() {},
      };
    },
  };
}

const transportSaying = (text: () => string): Transport => ({
  send: async () => ({ status: 200, statusText: 'OK', headers: [], body: Readable.from([Buffer.from(text())]) }),
});

describe('a saved plan of version 1', () => {
  const utf16 = Buffer.from(`\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`, 'utf16le');
  test.each([
    ['as it is stored', VERSION_1],
    ['with a byte-order mark', `\ufeff${VERSION_1}`],
    ['with CRLF', VERSION_1.replaceAll('\n', '\r\n')],
    ['in UTF-16', new Uint8Array(utf16)],
    ['in big-endian UTF-16', new Uint8Array(Buffer.from(utf16).swap16())],
  ])('runs %s', async (_, content) => {
    const shell = shellWith(recordedWorkers(), { files: { '.plans/old.sh': content } });
    const result = await shell.exec('plan list; plan run -q old; plan save copy < .plans/old.sh');
    expect(result).toEqual({ stdout: `old\n${VERSION_1_OUTPUT}`, stderr: '', exitCode: 0 });
    expect(await shell.fs.readText('.plans/copy.sh')).toBe(VERSION_1);
  });
});

describe('workers', () => {
  test('get each file once, and a large or lazy one only if they read it', async () => {
    const workers = recordedWorkers();
    const loaded: string[] = [];
    const lazy = (text: string): { load: () => Promise<string> } => ({
      load: async () => (loaded.push(text) ? text : ''),
    });
    const small = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`small/${i}`, `${i}`]));
    const shell = shellWith(workers, { files: { ...small, used: lazy('used'), unused: lazy('unused') } });
    expect((await shell.exec(TWO_BLOCKS('cat used', 'mv unused moved; cat small/7'))).stdout).toBe('used7');
    expect(loaded).toEqual(['used']);
    expect((await shell.exec(TWO_BLOCKS('cat moved', ':'))).stdout).toBe('unused');
    expect(workers.filesSent.map((count) => count > 100)).toEqual([true, true, false, false]);
  });

  test('keep nothing of one shell for the next', async () => {
    const plan = planCommand(recordedWorkers());
    const run = async (files: ShellOptions['files']): Promise<string> =>
      (await assembleShell({ files, commands: [plan] }).exec(TWO_BLOCKS('ls', 'ls'))).stdout;
    expect([await run({ first: '' }), await run({ second: '' })]).toEqual(['first\nfirst\n', 'second\nsecond\n']);
  });

  test('give back a block that needs the host, which then runs once', async () => {
    const workers = recordedWorkers();
    let calls = 0;
    const count = defineCommand({ name: 'count', summary: '', run: ({ stdout }) => stdout.write(`${++calls}\n`) });
    const shell = shellWith(workers, { commands: [count] });
    const { stdout } = await shell.exec(`${TWO_BLOCKS('echo a >> log; count; echo b >> log', 'echo r')}\ncat log`);
    expect(stdout).toBe('1\nr\na\nb\n');
    expect(workers.answers.filter((type) => type !== 'started').sort()).toEqual(['ended', 'given-back']);
  });

  test('leave the network to the shell, and its policy', async () => {
    const transport = transportSaying(() => 'answer');
    const shell = shellWith(recordedWorkers(), { network: { allow: ['https://allowed.test'], transport } });
    const script = TWO_BLOCKS('curl -s https://allowed.test/', 'curl -s https://other.test/ || echo " refused"');
    expect((await shell.exec(script)).stdout).toBe('answer refused\n');
  });

  test('offer no command that the shell lacks', async () => {
    const shell = shellWith(recordedWorkers(), { disabledCommands: ['rev'] });
    expect((await shell.exec(TWO_BLOCKS('rev', ':'))).exitCode).toBe(127);
  });

  test.each<[string, WorkerSource | undefined]>([
    ['there are none', undefined],
    ['none can be made', { cores: 2, start: () => JSON.parse('') }],
    ['none can load', { cores: 2, start: ({ broke }) => ({ postMessage: () => broke('refused'), terminate() {} }) }],
  ])('are done without when %s', async (_, workers) => {
    const shell = shellWith(workers, { files: { p: VERSION_1 } });
    expect((await shell.exec('plan run -q p')).stdout).toBe(VERSION_1_OUTPUT);
  });

  test('that die fail the plan', async () => {
    const shell = shellWith({
      cores: 2,
      start: ({ message, broke }) => ({
        postMessage() {
          message({ type: 'started' });
          broke('out of memory');
        },
        terminate() {},
      }),
    });
    expect((await shell.exec(TWO_BLOCKS(':', ':'))).stderr).toBe(
      'plan: left: its worker failed: out of memory; nothing was changed\n',
    );
  });
});

test('a plan does not overwrite what changed while it ran', async () => {
  const shell = shellWith(undefined, { files: { p: 'echo plan > shared; echo plan > other' } });
  const onStderr = (text: string): unknown => text.includes('started') && shell.fs.writeFile('shared', 'mine\n');
  const { stdout, stderr } = await shell.exec('plan run p; cat shared; ls', { onStderr });
  expect(stdout).toBe('mine\np\nshared\n');
  expect(stderr).toContain("something else changed '/home/user/shared' while the plan ran; nothing was changed");
});

describe('limits', () => {
  test.each([
    ['commands', { commands: 1000 }, 'while :; do :; done'],
    ['outputBytes', { outputBytes: 1000 }, 'yes'],
    ['timeMs', { timeMs: 200 }, 'sleep 5'],
    ['storageBytes', { storageBytes: 100_000 }, 'head -c 60000 /dev/zero > $RANDOM$RANDOM'],
  ])('%s holds, and nothing is kept', async (name, limits, script) => {
    const shell = shellWith(recordedWorkers(), { limits });
    expect((await shell.exec(TWO_BLOCKS(`touch made; ${script}`, script))).limit?.name).toBe(name);
    expect(await shell.fs.list('.')).toEqual([]);
  });
});

describe('a mounted folder', () => {
  const PLAN = `plan run -q $OPTION - <<'END'
#@ block a
mv /mnt/tree /mnt/moved; echo new > /mnt/file; touch here
#@ block b needs a
cat /mnt/file /mnt/moved/leaf > /mnt/sum
#@ block c
cat /mnt/file; $LAST
END
find /mnt . -type f | sort | xargs grep -H '' /dev/null; ls`;
  const UNTOUCHED = '/mnt/file:old\n/mnt/tree/leaf:leaf\n';
  const run = (env: Record<string, string>, mounted = newMount()): Promise<{ stdout: string; stderr: string }> =>
    shellWith(recordedWorkers(), { env, mounts: { '/mnt': mounted } }).exec(PLAN);
  const newMount = (): ReturnType<typeof memoryFileSystem> =>
    memoryFileSystem({ file: 'old\n', 'tree/leaf': 'leaf\n' });

  test('takes part in the commit', async () => {
    expect((await run({})).stdout).toBe(
      'old\n/mnt/file:new\n/mnt/moved/leaf:leaf\n/mnt/sum:new\n/mnt/sum:leaf\nhere\n',
    );
  });

  test('is untouched by a failure and by a dry run', async () => {
    expect((await run({ LAST: 'false' })).stdout).toBe(`old\n${UNTOUCHED}`);
    const { stdout } = await run({ OPTION: '--dry-run' });
    expect(stdout).toContain('changed  /mnt/file\n');
    expect(stdout.endsWith(UNTOUCHED)).toBe(true);
  });

  test('gets back what it held if it refuses a part of the commit', async () => {
    const mounted = newMount();
    const create = mounted.create.bind(mounted);
    mounted.create = (path, entry) =>
      path === '/sum' ? Promise.reject(new SystemError('ENOSPC')) : create(path, entry);
    expect(await run({}, mounted)).toMatchObject({
      stdout: `old\n${UNTOUCHED}`,
      stderr: 'plan: /mnt/sum: No space left on device; nothing was changed\n',
    });
  });
});

test('the trial of derive reaches no host command, network, mount or process', async () => {
  const reached: string[] = [];
  const host = defineCommand({ name: 'host', summary: '', run: () => void reached.push('command') });
  const transport = transportSaying(() => `${reached.push('network')}`);
  const shell = shellWith(undefined, {
    commands: [host],
    network: { allow: ['https://allowed.test'], transport },
    mounts: { '/mnt': memoryFileSystem() },
    files: { s: 'host\ncurl https://allowed.test/\ntouch /mnt/made\nkill $job\n' },
  });
  const script = 'sleep 60 > /dev/null 2>&1 & job=$!; plan derive s > /dev/null; ls /mnt; kill $job && echo alive';
  expect((await shell.exec(script)).stdout).toBe('alive\n');
  expect(reached).toEqual([]);
});
