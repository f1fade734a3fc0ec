// What the cases cannot show: our repositories in real git and the reverse, a server on loopback, and bad input.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import type { Shell, ShellOptions } from '@sandbox-shell/core/api';
import { afterAll, describe, expect, test } from 'vitest';
import { createShell } from '../../../../entries/core.ts';

const IDENTITY = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Ada'],
    [`GIT_${role}_EMAIL`, 'ada@example.com'],
    [`GIT_${role}_DATE`, '1700000000 +0100'],
  ]),
);
const hasRealGit = spawnSync('git', ['--version']).status === 0;
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'git-')));
const realEnvironment = { ...IDENTITY, PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: '1', GIT_EDITOR: ':' };
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

const newShell = (options?: ShellOptions): Shell => createShell({ env: IDENTITY, ...options });

async function ours(shell: Shell, script: string): Promise<string> {
  const { stdout, stderr, exitCode } = await shell.exec(`(set -e; ${script})`);
  expect(exitCode, stderr).toBe(0);
  return stdout;
}

function real(script: string, input?: Uint8Array): Buffer {
  const { stdout, stderr, status } = spawnSync('bash', ['-ec', script], { cwd: root, env: realEnvironment, input });
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

const history = (
  name: string,
): string => `git init -qb main ${name}; cd ${name}; mkdir -p a/b; touch a.txt a-b 'é ü'; ln -s a link
  for i in 1 2 3; do seq $((i * 900)) > a/b/n; git add .; git commit -qm "step $i"; done; git tag -am first v1 HEAD~`;

describe.skipIf(!hasRealGit)('with real git', () => {
  test('it accepts our repository, and finishes our merge', async () => {
    const shell = newShell();
    await ours(
      shell,
      `${history('made')}; echo x > a.txt; touch new; git stash -qu
      git switch -qc topic HEAD~; echo other >> a/b/n; git commit -qam other; git merge main || true`,
    );
    real('tar xo', await shell.exportTar());
    const look = 'cd made; git status -s; git ls-files -s; git log --all --oneline; git reflog; git stash list';
    expect(String(real(look))).toBe(await ours(shell, look));
    real('cd made; git fsck --strict --full; git commit -qam joined; git rev-parse HEAD^2; git stash pop; test -e new');
  });

  test('we read its packed repository, and it reads what we add', async () => {
    real(`${history('packed')}; git branch old HEAD~2; git gc -q --aggressive; echo more >> a/b/n`);
    const shell = newShell();
    await shell.importTar(real('tar c packed'));
    const look = 'cd packed; git status -s; git log --decorate --stat -p; git blame -s a/b/n; git show-ref';
    expect(await ours(shell, look)).toBe(String(real(look)));
    await ours(shell, 'cd packed; git commit -qam more; git branch -d old; git tag -d v1; git reset -q --hard HEAD~2');
    real('rm -rf packed; tar xo', await shell.exportTar());
    expect(String(real(`cd packed; git fsck --strict --no-dangling; cd ..; ${look}`))).toBe(await ours(shell, look));
  });

  test('a tree cannot make a checkout write outside its folder', async () => {
    real(`git init -qb main sly; cd sly; inner=$(printf '100644 blob %s\\tplanted\\n' $(echo x | git hash-object -w --stdin) | git mktree)
      plant() { git branch $1 $(git commit-tree -m x $(printf '040000 tree %s\\t%s\\n' $inner $2 | git mktree)); }
      plant up ..; plant in .git`);
    const shell = newShell();
    await shell.importTar(real('tar c sly'));
    const { stdout, stderr } = await shell.exec(
      'cd sly; git reset --hard up; git reset --hard in; find ~ -name planted',
    );
    expect({ stdout, stderr }).toEqual({
      stdout: '',
      stderr: "fatal: invalid path '..'\nfatal: invalid path '.git'\n",
    });
  });
});

describe.skipIf(!hasRealGit)('with git http-backend', async () => {
  const server = http.createServer(async (request, response) => {
    const url = new URL(request.url ?? '', 'http://localhost');
    if (url.pathname.startsWith('/moved')) return response.writeHead(301, { location: request.url?.slice(6) }).end();
    if (request.url?.includes('receive-pack') && request.headers.authorization !== `Basic ${btoa('ada:p@ss')}`)
      return response.writeHead(401).end();
    const env = {
      ...realEnvironment,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'ada',
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
    };
    const backend = spawn('git', ['http-backend'], { env });
    request.pipe(backend.stdin.on('error', () => {}));
    const answer = Buffer.concat(await backend.stdout.toArray());
    const end = answer.indexOf('\r\n\r\n');
    const field = (name: string): string | undefined =>
      new RegExp(`^${name}: (.*)`, 'm').exec(String(answer.subarray(0, end)))?.[1];
    response.writeHead(Number.parseInt(field('Status') ?? '200', 10), {
      'content-type': field('Content-Type') ?? 'text/plain',
    });
    return response.end(answer.subarray(end + 4));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const online = (): Shell => newShell({ network: { allow: [`http://${host}/`] } });
  const serve = (name: string): unknown =>
    real(`${history(name)}; git clone -q --bare . ../${name}.git; git -C ../${name}.git gc -q`);

  test('clone, push, fetch and pull', async () => {
    serve('shared');
    const shell = online();
    await ours(shell, `git clone http://ada:p%40ss@${host}/moved/shared.git`);
    const look = 'cd shared; git log --stat; git tag -n; git status -s';
    expect(await ours(shell, look)).toBe(String(real(look)));
    await ours(
      shell,
      'cd shared; echo ours > a/new; git add .; git commit -m ours; git tag -am second v2; git push --follow-tags',
    );
    real(
      'git -C shared.git fsck --strict; cd shared; git pull -q --tags ../shared.git; echo theirs >> a/b/n; git commit -qam theirs; git push -q ../shared.git main main:topic',
    );
    const { stderr } = await shell.exec('(cd shared; git commit -q --allow-empty -m late; git push)');
    expect(stderr).toContain(`To http://${host}/moved/shared.git\n ! [rejected]        main -> main (fetch first)`);
    await ours(shell, 'cd shared; git pull --no-rebase; git push; git push origin --delete topic');
    expect(await ours(shell, 'cd shared; tail -1 a/b/n; git branch -r')).toBe(
      'theirs\n  origin/HEAD -> origin/main\n  origin/main\n',
    );
    expect(String(real('cd shared.git; git fsck --strict; git show-ref'))).toBe(
      await ours(shell, 'cd shared; git show-ref --heads --tags'),
    );
    real('mkdir back; tar xo -C back; git -C back/shared fsck --strict', await shell.exportTar());
  });

  test('a shallow clone can pull and push', async () => {
    serve('deep');
    const shell = online();
    expect(
      await ours(shell, `git clone --depth 1 http://ada:p%40ss@${host}/deep.git; git -C deep log --format=%s`),
    ).toBe('step 3\n');
    real('cd deep; git commit -q --allow-empty -m theirs; git push -q ../deep.git main');
    expect(
      await ours(shell, 'cd deep; git pull -q; git rm -q a.txt; git commit -qm ours; git push; git log --format=%s'),
    ).toBe('ours\ntheirs\nstep 3\n');
    expect(String(real('cd deep.git; git fsck --strict; git rev-list --count main'))).toBe('5\n');
  });

  test('refusals name their cause, and a failed clone leaves nothing', async () => {
    serve('strict');
    real(
      `cd strict.git; mkdir -p hooks; printf '#!/bin/sh\\necho not today; exit 1' > hooks/pre-receive; chmod +x hooks/pre-receive`,
    );
    const complaint = async (shell: Shell, script: string): Promise<string> =>
      (await shell.exec(`${script} 2>&1; ls`)).stdout;
    const clone = `git clone -q http://${host}/strict.git`;
    expect(await complaint(newShell(), clone)).toMatch(/^fatal: unable to access .*Refused by the network policy.*\n$/);
    const narrow = newShell({ network: { allow: [`http://${host}/strict.git/info/`] } });
    expect(await complaint(narrow, clone)).toMatch(/^fatal: unable to access .*not on the allowlist.*\n$/);
    const shell = online();
    expect(await complaint(shell, `git clone -q http://${host}/absent`)).toBe(
      `fatal: repository 'http://${host}/absent/' not found\n`,
    );
    expect(await complaint(shell, `${clone}; cd strict; git push origin main:new`)).toMatch(
      /^fatal: Authentication failed/,
    );
    const declined = await complaint(shell, `git push http://ada:p%40ss@${host}/strict.git main:new`);
    expect(declined).toMatch(
      /^remote: not today\n.*\n ! \[remote rejected\] main -> new \(pre-receive hook declined\)/,
    );
  });
});

test('damaged files give a message', async () => {
  const shell = newShell();
  await ours(shell, history('r'));
  const damages = [
    ['echo junk > .git/index', 'index file corrupt'],
    ['echo "[oops" >> .git/config', 'bad config line 6'],
    ['for f in .git/objects/??/*; do echo junk > $f; done', 'is corrupt'],
    ['rm -r .git/objects/??', 'bad object'],
    ['rm -r .git/objects/??; echo junk > .git/objects/pack/a.idx', 'too small'],
  ];
  for (const [damage, message] of damages) {
    const { stderr, exitCode } = await shell.fork().exec(`cd r; ${damage}; git status`);
    expect([exitCode, stderr]).toEqual([128, expect.stringMatching(`^fatal: .*${message}.*\n$`)]);
  }
});

test('an interrupted command leaves the repository usable', async () => {
  const interruption = new AbortController();
  const load = (): Promise<string> => {
    if (interruption.signal.aborted) return Promise.resolve('late');
    interruption.abort();
    return new Promise((resolve) => setTimeout(resolve, 0, 'late'));
  };
  const shell = newShell({ files: { 'r/a': 'a', 'r/b': { load }, 'r/c': 'c' }, cwd: '/home/user/r' });
  await ours(shell, 'git init -q');
  expect((await shell.exec('git add .', { signal: interruption.signal })).exitCode).toBe(130);
  expect(await ours(shell, 'git status -s; git add .; git status -s')).toBe('?? a\n?? b\n?? c\nA  a\nA  b\nA  c\n');
});

test('a command stops rather than overwrite what another staged meanwhile', async () => {
  const script = `git init -q; touch a b; git add a; GIT_EDITOR='git add b; echo words >' git commit 2>&1; git status -s a b`;
  const { stdout } = await newShell().exec(script);
  expect(stdout).toBe('fatal: another git process changed the index meanwhile; run the command again\nA  a\nA  b\n');
});

test('of commands that run at once, each stages its file or says that it did not', async () => {
  const script = 'git init -q; touch {1..20}; ls | xargs -P8 -n1 git add 2>&1; git ls-files';
  const { stdout } = await newShell().exec(script);
  expect(stdout.match(/^(\d+|fatal: another git process.*)$/gm)).toHaveLength(20);
});
