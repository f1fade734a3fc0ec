import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createShell, type ShellOptions } from '../../../entries/core.ts';
import { pythonCommand, wasiCommand } from './index.ts';

const TALLY = new URL('./wasi/fixtures/tally.wasm', import.meta.url);
const tally = wasiCommand({ name: 'tally', wasm: TALLY });
const python = pythonCommand({ pyodide: new URL('../node_modules/pyodide', import.meta.url) });
const newShell = (options?: ShellOptions) => createShell({ commands: [tally, python], ...options });
const stdoutOf = async (script: string) => {
  const { stdout, stderr } = await newShell().exec(script);
  expect(stderr).toBe('');
  return stdout;
};

describe('an endless loop', () => {
  test.each([
    `jq -n --unbuffered '"go", (0 | until(false; .))'`,
    `sqlite3 :memory: 'select 1' 'with recursive n(i) as (select 1 union all select i from n) select count(*) from n'`,
    `lua -e 'print(1) while true do pcall(function() while true do end end) end'`,
    `js -e 'console.log(1); for (;;) try { for (;;); } catch {}'`,
  ])('stops on an interrupt: %s', async (script) => {
    const shell = newShell();
    const controller = new AbortController();
    const result = await shell.exec(script, { signal: controller.signal, onStdout: () => controller.abort() });
    expect(result.exitCode).toBe(130);
    expect((await shell.exec('jq -n 1')).stdout).toBe('1\n');
  });

  test('stops at the time limit', async () => {
    expect((await newShell().exec('tally --spin', { timeoutMs: 300 })).limit?.name).toBe('timeMs');
  });
});

test.each([
  `jq -n '[range(1e9)]'`,
  `sqlite3 :memory: 'select length(randomblob(200000000))'`,
  `lua -e 'local t = {} for i = 1, 1e9 do t[i] = i end'`,
  `js -e 'const all = []; for (;;) all.push(new Uint8Array(1e6))'`,
  'tally --hoard',
])('memory is capped: %s', async (script) => {
  const { limit } = await newShell({ limits: { programMemoryBytes: 2 ** 25 } }).exec(script);
  expect(limit).toEqual({ name: 'programMemoryBytes', max: 2 ** 25 });
});

describe('sqlite3', () => {
  test('loses no row when several write at once', async () => {
    const script = `sqlite3 a.db 'create table t(n)'
      for i in 1 2 3 4; do sqlite3 a.db "insert into t values ($i)" & done; wait
      sqlite3 a.db 'select n from t' | while read -r n; do sqlite3 a.db "insert into t values ($n * 10)"; done
      sqlite3 a.db ".shell sqlite3 a.db 'insert into t values (100)'" 'insert into t values (1000)' 'select sum(n) from t'`;
    expect(await stdoutOf(script)).toBe('1210\n');
  });

  test('leaves a whole database when it is stopped in a transaction', async () => {
    const shell = newShell();
    const controller = new AbortController();
    const numbers = 'with recursive n(i) as (select 1 union all select i + 1 from n)';
    await shell.exec(
      `sqlite3 a.db 'create table t(b); insert into t values (1); pragma cache_size = 1; begin' \
        '${numbers} insert into t select zeroblob(9000) from n limit 50' 'select 1' '${numbers} select count(*) from n'`,
      { signal: controller.signal, onStdout: () => controller.abort() },
    );
    expect(await shell.fs.list('.')).toContain('a.db-journal');
    expect((await shell.exec("sqlite3 a.db 'pragma integrity_check' 'select count(*) from t'")).stdout).toBe('ok\n1\n');
  });

  test('opens a file from the real sqlite3', async () => {
    const files = { 'a.db': fs.readFileSync(new URL('./sqlite/fixtures/native.db', import.meta.url)) };
    expect((await newShell({ files }).exec("sqlite3 a.db 'select * from notes'")).stdout).toBe('1|héllo\n');
  });
});

describe('a WASI plugin', () => {
  test('reads its input and files, and writes one', async () => {
    const script =
      'mkdir d; seq 3 > d/a; seq 2 > /tmp/b; seq 5 | LOG=log tally - d/a /tmp/b; cat log; tally --list d; tally --nap';
    expect(await stdoutOf(script)).toBe('5 -\n3 d/a\n2 /tmp/b\n10\na\n');
  });

  test('gives its own status and message', async () => {
    expect(await newShell().exec('tally none')).toMatchObject({
      stderr: 'none: No such file or directory\n',
      exitCode: 3,
    });
  });

  test('tells of a failed load, and tries again', async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'plugin-'));
    const wasm = path.join(folder, 'late.wasm');
    const shell = createShell({ commands: [wasiCommand({ name: 'late', wasm })] });
    const failed = await shell.exec('late');
    expect(failed.stderr).toMatch(/^late: could not be loaded: .*Run it again to retry\.\n$/);
    expect(failed.exitCode).toBe(126);
    fs.copyFileSync(TALLY, wasm);
    expect((await shell.exec('echo | late -')).stdout).toBe('1 -\n');
    fs.rmSync(folder, { recursive: true });
  });
});

describe('python3', () => {
  test('is absent unless the host offers it', async () => {
    expect((await createShell().exec('python3 -V')).exitCode).toBe(127);
  });

  test('runs a script with arguments, input and files', { timeout: 300_000 }, async () => {
    const script = `echo 'def twice(n): return n * 2' > maths.py
      cat > s.py <<'PY'
import json, os, sys, maths
os.mkdir('out')
json.dump([maths.twice(int(line)) for line in sys.stdin], open('out/a.json', 'w'))
print(sys.argv[1:], os.environ['WHO'])
sys.exit(3)
PY
      seq 2 > numbers; WHO=Ada python3 s.py -x < numbers; echo $?; cat out/a.json`;
    expect(await stdoutOf(script)).toBe("['-x'] Ada\n3\n[2, 4]");
  });
});
