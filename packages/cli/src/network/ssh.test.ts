// ssh, scp and sftp, against a server on loopback whose commands and files are those of a second shell.
import { createHash, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { posix } from 'node:path';
import ssh2 from 'ssh2';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { createShell } from '../../../../entries/core.ts';
import { ssh2Handler } from './ssh.ts';

const { OK, EOF, NO_SUCH_FILE } = ssh2.utils.sftp.STATUS_CODE;
const hostKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'sec1', format: 'pem' });
const fingerprint = `SHA256:${createHash('sha256').update(ssh2.utils.parseKey(hostKey).getPublicSSH()).digest('base64').slice(0, -1)}`;

let remote = createShell();
beforeEach(() => {
  remote = createShell({ hostname: 'far', files: { 'docs/a.txt': 'A\n', 'docs/b.txt': 'B\n', 'docs/deep/c': 'C\n' } });
});

function serveFiles(sftp) {
  const { fs } = remote;
  const listed = new Set<string>();
  const stat = async (id, path) => {
    const { type, mode, size } = await fs.stat(String(path));
    sftp.attrs(id, { mode: mode | (type === 'file' ? 0o100000 : 0o40000), size, atime: 0, mtime: 0 });
  };
  const done = (id) => () => sftp.status(id, OK);
  const handlers = {
    STAT: stat,
    FSTAT: stat,
    REALPATH: async (id, path) => sftp.name(id, [{ filename: posix.resolve('/home/user', path) }]),
    OPENDIR: async (id, path) => sftp.handle(id, Buffer.from(path)),
    async READDIR(id, handle) {
      if (listed.delete(String(handle))) return sftp.status(id, EOF);
      listed.add(String(handle));
      sftp.name(
        id,
        ['../escape', ...(await fs.list(String(handle)))].map((filename) => ({ filename, longname: '', attrs: {} })),
      );
    },
    async OPEN(id, path, flags) {
      await (flags & ssh2.utils.sftp.OPEN_MODE.WRITE ? fs.writeFile(path, '') : fs.stat(path));
      sftp.handle(id, Buffer.from(path));
    },
    async READ(id, handle, offset, length) {
      const bytes = (await fs.readFile(String(handle))).subarray(offset, offset + length);
      return bytes.length > 0 ? sftp.data(id, Buffer.from(bytes)) : sftp.status(id, EOF);
    },
    WRITE: (id, handle, _offset, data) =>
      fs.writeFile(String(handle), new Uint8Array(data), { append: true }).then(done(id)),
    CLOSE: async (id) => done(id)(),
    MKDIR: (id, path) => fs.mkdir(path).then(done(id)),
    REMOVE: (id, path) => fs.remove(path).then(done(id)),
    RENAME: (id, from, to) => fs.rename(from, to).then(done(id)),
  };
  for (const [name, handle] of Object.entries(handlers))
    sftp.on(name, (id, ...args) => handle(id, ...args).catch(() => sftp.status(id, NO_SUCH_FILE, 'No such file')));
}

async function serveCommand(channel, command: string) {
  const stdin = (async function* () {
    for await (const bytes of channel.iterator({ destroyOnReturn: false })) yield new Uint8Array(bytes);
  })();
  const { stdout, stderr, exitCode } = await remote.exec(command, { stdin });
  channel.stderr.write(stderr);
  channel.write(stdout, () => {
    channel.exit(exitCode);
    channel.end();
  });
}

const server = new ssh2.Server({ hostKeys: [hostKey] }, (client) => {
  client.on('error', () => {});
  client.on('authentication', (login) =>
    login.username === 'me' && login.password === 'pw' ? login.accept() : login.reject(),
  );
  client.on('session', (accept) => {
    accept()
      .on('exec', (open, _, { command }) => serveCommand(open(), command))
      .on('shell', (open) => serveCommand(open(), 'bash'))
      .on('sftp', (open) => serveFiles(open()));
  });
});
server.listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address();
afterAll(() => void server.close());

function run(script: string, { hostKeys = [fingerprint], ...network } = {}) {
  const ssh = ssh2Handler({ credentials: () => ({ password: 'pw', hostKeys }), resolve: async () => ['127.0.0.1'] });
  const allow = [`ssh://far.test:${port}`, `ssh://127.0.0.1:${port}`];
  return createShell({ env: { P: `${port}` }, user: 'me', network: { allow, ssh, ...network } }).exec(script);
}

test('ssh runs a command with all three streams, and gives its status', async () => {
  expect(await run("echo in | ssh -p $P far.test 'tr a-z A-Z; echo $HOSTNAME >&2; exit 3'")).toMatchObject({
    stdout: 'IN\n',
    stderr: 'far\n',
    exitCode: 3,
  });
  expect((await run('ssh ssh://me@far.test:$P <<< "cat docs/a.txt"')).stdout).toBe('A\n');
});

test.each([
  ['ssh -p $P other.test', {}, /^ssh: Refused by the network policy: ssh:\/\/other.test:\d+ is not on the allowlist/],
  ['ssh -p $P far.test', { allow: ['far.test:*'] }, /far.test is at a private address/],
  ['ssh -p $P far.test', { ssh: undefined }, /has no ssh handler/],
  ['ssh -p $P far.test', { hostKeys: ['SHA256:other'] }, /verification failed/],
  ['ssh far.test -p $P -l you', {}, /^ssh: you@far.test: Permission denied\n$/],
  ['ssh -np $P far.test seq 1000', { limits: { responseBytes: 100 } }, /responseBytes \(max 100\)/],
  ['seq 1000 | ssh -p $P far.test wc', { limits: { bytesSent: 100 } }, /bytesSent \(max 100\)/],
])('%s fails with %j', async (script, network, message) => {
  expect(await run(script, network)).toMatchObject({
    exitCode: 255,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('scp copies folders both ways, expands remote globs, and goes on after a bad file', async () => {
  const result = await run(`seq 30000 > big; mkdir got
    scp -rP $P far.test:docs copy; scp -P $P 'far.test:docs/*.txt' far.test:nope far.test:docs got; echo $?
    scp -rP $P copy big far.test:; scp -P $P far.test:big back; cmp big back; find . -type f | sort`);
  expect(result).toMatchObject({
    stdout: '1\n./back\n./big\n./copy/a.txt\n./copy/b.txt\n./copy/deep/c\n./got/a.txt\n./got/b.txt\n',
    stderr: 'scp: nope: No such file or directory\nscp: docs: not a regular file\n',
  });
  expect(await remote.fs.readText('copy/deep/c')).toBe('C\n');
});

test('sftp runs a batch up to its first failure', async () => {
  const commands = [
    'cd docs',
    'pwd',
    'get a.txt "my file"',
    'put my\\ file n',
    'rename n m',
    'rm *.txt',
    '-oops',
    'ls',
    'cd no',
    'pwd',
  ];
  const script = `sftp -P $P -b - far.test <<'END' | grep -v '^sftp> '\n${commands.join('\n')}\nEND\necho $PIPESTATUS`;
  expect(await run(script)).toMatchObject({
    stdout: 'Remote working directory: /home/user/docs\ndeep\nm\n1\n',
    stderr: 'Invalid command.\nno: No such file or directory\n',
  });
  expect(await remote.fs.readText('docs/m')).toBe('A\n');
});
