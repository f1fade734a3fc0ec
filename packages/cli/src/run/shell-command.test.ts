import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { runCli, startCli, temporaryFolder } from '../built-cli.test-support.ts';

let folder: string;
beforeEach(() => {
  folder = temporaryFolder();
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const cli = (...args: string[]) => runCli(args, folder);
const write = (name: string, content: string | Buffer) => fs.writeFileSync(path.join(folder, name), content);
const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');

describe('scripts', () => {
  test('-c takes a name and arguments, and gives the status', async () => {
    const result = await cli('-c', 'echo "$0|$1|$2"; echo bad >&2; exit 3', 'name', 'a b', '--json');
    expect(result).toMatchObject({ stdout: 'name|a b|--json\n', stderr: 'bad\n', status: 3 });
  });

  test('a file gets arguments and standard input', async () => {
    write('job.sh', '\ufeff#!/bin/bash\r\nread -r line\r\necho "$0 $BASH_SOURCE $* $line"\r\n');
    expect((await runCli(['job.sh', '-x', 'y'], folder, 'in\n')).stdout).toBe('job.sh job.sh -x y in\n');
    expect(await cli('missing.sh')).toMatchObject({ stderr: expect.stringContaining('missing.sh'), status: 127 });
  });

  test('commands on standard input run as they arrive', async () => {
    const child = startCli(['-', 'arg']);
    child.stdin.write('read -r line\ndata\necho "$1 $line"\n');
    expect(`${await once(child.stdout, 'data')}`).toBe('arg data\n');
    child.stdin.write('exit 4\n');
    expect(await once(child, 'exit')).toEqual([4, null]);
  });

  test('every byte passes through', async () => {
    const bytes = Buffer.from(Array.from({ length: 300_000 }, (_, index) => (index * index + (index >> 8)) % 256));
    expect((await runCli(['-c', 'cat | cat'], folder, bytes)).bytes.equals(bytes)).toBe(true);
  });

  test('output comes before the input has ended, and open input does not hold the process', async () => {
    const child = startCli(['-c', 'read -r a; echo "got $a"; read -r b']);
    child.stdin.write('first\n');
    expect(`${await once(child.stdout, 'data')}`).toBe('got first\n');
    child.stdin.write('second\n');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('a closed reader ends the script quietly', async () => {
    const child = startCli(['-c', 'yes']);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [141, null]]);
  });

  test('Ctrl-C runs the EXIT trap and saves the snapshot', async () => {
    const script = 'trap "echo bye > last" EXIT; echo ready; while :; do :; done';
    const child = startCli(['--snapshot', 'state.json', '-c', script], folder);
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect((await cli('--snapshot', 'state.json', '-c', 'cat last')).stdout).toBe('bye\n');
  });

  test('a script that can never go on is reported', async () => {
    expect(await cli('-c', 'mkfifo p; cat p')).toMatchObject({ stderr: expect.stringContaining('never'), status: 1 });
  });

  test('--json holds the result, and names a limit', async () => {
    const { stdout, status } = await cli('-c', 'echo hi; while :; do :; done', '--json', '--limit', 'commands=50');
    expect(JSON.parse(stdout)).toMatchObject({
      stdout: 'hi\n',
      exitCode: status,
      limit: { name: 'commands', max: 50 },
    });
    expect((await cli('--timeout', '100ms', '-c', 'sleep 600')).stderr).toContain('timeMs');
  });
});

describe('flags', () => {
  test('only a mount with rw changes the real folder', async () => {
    write('a.txt', 'old\n');
    const script = 'echo new > /m/a.txt; cat /m/a.txt';
    expect((await cli('--mount', '.:/m', '-c', script)).stdout).toBe('old\n');
    expect((await cli('--mount', '.:/m:overlay', '-c', script)).stdout).toBe('new\n');
    expect(read('a.txt')).toBe('old\n');
    await cli('--mount', '.:/m:rw', '-c', script);
    expect(read('a.txt')).toBe('new\n');
  });

  test("the host's variables stay out unless they are named", async () => {
    expect((await cli('--env', 'A=b=c', '--cwd', '/w', '-c', 'echo "$A $PWD <$HOST_SECRET>"')).stdout).toBe(
      'b=c /w <>\n',
    );
    expect((await cli('--env', 'HOST_SECRET', '-c', 'printenv HOST_SECRET')).stdout).toBe('on the host\n');
  });

  test('a snapshot keeps the state, and flags still apply on top of it', async () => {
    await cli('--snapshot', 's.json', '--env', 'E=1', '-c', 'mkdir d; cd d; x=5; f() { echo "$x $E $PWD"; }');
    expect((await cli('--snapshot', 's.json', '-c', 'f')).stdout).toBe('5 1 /home/user/d\n');
    expect((await cli('--snapshot', 's.json', '--env', 'E=2', '--cwd', '/w', '-c', 'f')).stdout).toBe('5 2 /w\n');
    expect(fs.readdirSync(folder)).toEqual(['s.json']);
  });

  test('a snapshot that cannot be read or saved stops the script from running', async () => {
    write('s.json', '{"precious": true}');
    expect(await cli('--snapshot', 's.json', '-c', 'echo ran')).toMatchObject({ stdout: '', status: 2 });
    expect(read('s.json')).toBe('{"precious": true}');
    expect(await cli('--snapshot', 'no/s.json', '-c', 'echo ran')).toMatchObject({ stdout: '', status: 2 });
  });

  test('the network is off until a flag allows something', async () => {
    const server = http.createServer((_, response) => response.end('hello\n')).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const script = `curl -s http://127.0.0.1:${port}/; curl -s http://127.0.0.1:${port}/`;
    const fetched = async (...flags: string[]) => (await cli(...flags, '-c', script)).stdout;
    const range = ['--net-allow-cidr', '127.0.0.1/32'];
    expect(await fetched()).toBe('');
    expect(await fetched(...range)).toBe('hello\nhello\n');
    expect(await fetched(...range, '--net-mode', 'off')).toBe('');
    expect(await fetched(...range, '--net-allow-port', '80')).toBe('');
    expect(await fetched('--net-allow-domain', `127.0.0.1:${port}`, '--net-max-requests', '1')).toBe('hello\n');
    server.close();
  });

  test.each([
    ['--frobnicate=1', 'unrecognized option'],
    ['--mount=nowhere', 'HOST:GUEST'],
    ['--mount=missing:/m', 'not a folder'],
    ['--env=1A=b', "variable's name"],
    ['--timeout=soon', 'not a time'],
    ['--limit=luck=1', 'no limit called luck'],
    ['--net-allow-cidr=10.0.0.0/40', 'not an address range'],
    ['--config=missing.toml', 'no such file'],
  ])('%s is refused', async (flag, message) => {
    expect(await cli(flag, '-c', 'echo ran')).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining(message),
      status: 2,
    });
  });
});

describe('the config file', () => {
  const CONFIG = `cwd = "/data"
mounts = [".:/data"]
disabled_commands = ["rev"]
[env]
WHO = "añb"
N = 1
[aliases]
hi = "echo hi"
[limits]
commands = 100
[network]
mode = "off"
`.replaceAll('\n', '\r\n');

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${CONFIG}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${CONFIG}`, 'utf16le').swap16()],
  ])('is read in %s, and flags win', async (_, bytes) => {
    write('c.toml', bytes);
    const script = 'hi $WHO $N *; type -t rev; while :; do :; done';
    const { stdout, stderr } = await runCli(['--config', path.join(folder, 'c.toml'), '--env', 'N=2', '-c', script]);
    expect(stdout).toBe('hi añb 2 c.toml\n');
    expect(stderr).toContain('commands');
  });

  test.each([
    ['cwd = "/"\ntimeout = ', 'c.toml:2:'],
    ['[net]\nalow_domain = ["a"]', 'no setting called net-alow_domain'],
    ['cwd = { a = 1 }', 'cwd must be a string'],
    [Buffer.from('env.WHO = "Zoë"', 'latin1'), 'not UTF-8'],
  ])('%j is refused', async (config, message) => {
    write('c.toml', config);
    expect(await cli('--config', 'c.toml', '-c', ':')).toMatchObject({
      stderr: expect.stringContaining(message),
      status: 2,
    });
  });
});
