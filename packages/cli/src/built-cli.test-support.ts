// Runs the built command line, as a user does.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';

export const CLI = path.resolve('dist/cli.js');

export interface Finished {
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Buffer;
  readonly status: number | null;
}

export const temporaryFolder = (): string => fs.mkdtempSync(path.join(os.tmpdir(), 'sandbox-shell-'));

export const startCli = (args: readonly string[], cwd?: string): ChildProcessWithoutNullStreams =>
  spawn(process.execPath, [CLI, ...args], { cwd, env: { HOST_SECRET: 'on the host' } });

export async function runCli(args: readonly string[], cwd?: string, stdin: string | Buffer = ''): Promise<Finished> {
  const child = startCli(args, cwd);
  child.stdin.on('error', () => {}).end(stdin);
  const [bytes, errors, [status]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, 'exit'),
  ]);
  return { stdout: `${bytes}`, stderr: `${errors}`, bytes, status };
}

/** Starts `serve` on a free port. */
export async function startServer(...args: string[]): Promise<{ url: string; stop(): Promise<unknown> }> {
  const child = startCli(['serve', '--addr', '0', ...args]);
  child.stderr.pipe(process.stderr);
  const [url = ''] = /http\S+/.exec(`${await once(child.stdout, 'data')}`) ?? [];
  return { url, stop: () => Promise.all([once(child, 'exit'), child.kill()]) };
}
