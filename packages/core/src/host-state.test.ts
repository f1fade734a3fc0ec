import { expect, test } from 'vitest';
import { assembleShell } from './shell.ts';

test('variables pass both ways as data, in the order of the calls', async () => {
  const shell = assembleShell();
  void shell.exec('sleep 0.01; made=1; false');
  expect(await shell.getVariable('made')).toBe('1');
  await shell.setVariable('plain', '$(echo no)');
  await shell.setVariable('shared', 'yes', { exported: true });
  await shell.setVariable('made', undefined);
  expect((await shell.exec('echo "$? $plain <$made>"; printenv plain shared')).stdout).toBe('1 $(echo no) <>\nyes\n');
  expect(await shell.getVariable('made')).toBeUndefined();
});

test('bad names and protected variables are refused', async () => {
  const shell = assembleShell();
  await shell.exec('readonly fixed=1; declare -i count');
  await expect(shell.setVariable('fixed', '2')).rejects.toThrow('readonly');
  await expect(shell.setVariable('count', 'a[$(touch f)]')).rejects.toThrow('only integers');
  await expect(shell.setVariable('a b', '')).rejects.toThrow('cannot name');
  await expect(shell.setAlias('a/b', '')).rejects.toThrow('cannot name');
  await expect(shell.setCwd('/missing')).rejects.toThrow('No such file');
});

test('aliases, the history and the directory', async () => {
  const shell = assembleShell();
  await shell.setAlias('here', 'pwd');
  await shell.setHistory(['one', 'two']);
  await shell.setCwd('/tmp');
  expect((await shell.exec("here; history | wc -l; alias up='cd ..'; cd -")).stdout).toBe('/tmp\n2\n/home/user\n');
  await shell.setAlias('here', undefined);
  expect(await shell.getAliases()).toEqual({ up: 'cd ..' });
  expect([await shell.getHistory(), await shell.getCwd()]).toEqual([['one', 'two'], '/home/user']);
});
