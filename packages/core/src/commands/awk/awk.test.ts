import { expect, test } from 'vitest';
import { assembleShell } from '../../shell.ts';

test.each([
  ['stringLength', 'BEGIN { s = "x"; while (1) s = s s }'],
  ['stringLength', 'BEGIN { s = "xx"; while (1) gsub(/x/, "&&", s) }'],
  ['stringLength', 'BEGIN { printf "%*d", 1e9, 1 }'],
  ['arrayLength', 'BEGIN { while (1) a[i++] }'],
  ['arrayLength', 'BEGIN { $1e9 = 1 }'],
])('the limit %s ends %s', async (name, program) => {
  const shell = assembleShell({ limits: { stringLength: 10_000, arrayLength: 1000 } });
  expect((await shell.exec(`awk '${program}'`)).limit?.name).toBe(name);
});

test('answers each line before the next one arrives', async () => {
  const { stdout } = await assembleShell().exec(`
    mkfifo replies
    { { echo 1; read -r n; echo "$n"; read -r n; echo "got $n" >&3; } < replies | awk '{ print $1 * 3 }' > replies; } 3>&1`);
  expect(stdout).toBe('got 9\n');
});

test('a fatal error leaves a file that is edited in place whole', async () => {
  const shell = assembleShell({ files: { data: '2\n0\n' } });
  expect((await shell.exec("awk -i inplace '{ print 4 / $1 }' data")).exitCode).toBe(2);
  expect(await shell.fs.readText('data')).toBe('2\n0\n');
});

test('a record separator may straddle two reads', async () => {
  const script = `{ printf 'a--'; sleep 0.01; printf -- '-b\\n'; sleep 0.01; printf '\\nc'; } | awk -v RS='-+|\\n+' '{ print $0, length(RT) }'`;
  expect((await assembleShell().exec(script)).stdout).toBe('a 3\nb 2\nc 0\n');
});
