import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import type { RemoteFiles, RemoteStreams, SshConnection, SshTarget } from '@sandbox-shell/core';
import { NetworkError, type SshHandler } from '@sandbox-shell/core';
import type { Client, ClientChannel, SFTPWrapper } from 'ssh2';
import { connectChecked, type Resolver, resolveBySystem } from './checked-address.ts';
import { callback, remoteFiles } from './sftp.ts';

const NO_EXIT_STATUS = 255;

export interface SshCredentials {
  /** The keys that the server may have, as `ssh-keygen -l` shows them: `SHA256:...`. Any other is refused. */
  readonly hostKeys: readonly string[];
  readonly privateKey?: string;
  readonly passphrase?: string;
  readonly password?: string;
  /** The socket of an ssh agent. */
  readonly agent?: string;
}

export interface Ssh2HandlerOptions {
  /** Gives what a login needs, or nothing to refuse it. */
  readonly credentials: (
    login: Pick<SshTarget, 'user' | 'host' | 'port'>,
  ) => SshCredentials | undefined | Promise<SshCredentials | undefined>;
  /** Replaces the system's DNS lookup. */
  readonly resolve?: Resolver;
}

/** For `network.ssh`. It needs the `ssh2` package to be installed. */
export const ssh2Handler = (options: Ssh2HandlerOptions): SshHandler => ({
  checksAddresses: true,
  connect: (target) => connect(target, options),
});

async function connect(
  target: SshTarget,
  { credentials, resolve = resolveBySystem }: Ssh2HandlerOptions,
): Promise<SshConnection> {
  const { user, host, port } = target;
  const { default: ssh2 } = await import('ssh2').catch(() => {
    throw new NetworkError('connect', 'The ssh2 package is not installed');
  });
  const given = await credentials({ user, host, port });
  if (!given) throw new NetworkError('connect', `${user}@${host}: Permission denied (no credentials)`);
  const { hostKeys, ...secrets } = given;
  const sock = await connectChecked(host, port, target, resolve);
  const client = new ssh2.Client();
  const lost = new Promise<never>((_, failed) => {
    const fail = (message: string): void => failed(new NetworkError('connect', message));
    client.on('close', () => fail(`Connection to ${host} closed`));
    client.on('error', ({ level, message }) =>
      fail(level === 'client-authentication' ? `${user}@${host}: Permission denied` : message),
    );
  });
  const ready = new Promise<void>((connected) => {
    const hostVerifier = (key: Buffer): boolean => hostKeys.includes(fingerprintOf(key));
    client.on('ready', connected).connect({ ...secrets, sock, username: user, hostVerifier });
  });
  await Promise.race([ready, lost]);
  return {
    exec: (command, streams) => exec(client, command, streams),
    async files(): Promise<RemoteFiles> {
      const sftp = await callback<SFTPWrapper>((done) => client.sftp(done));
      // An error with no listener would end the host's process. Closing fails the calls that wait.
      return remoteFiles(sftp.on('error', () => client.end()));
    },
  };
}

const fingerprintOf = (key: Buffer): string =>
  `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;

async function exec(
  client: Client,
  command: string | undefined,
  { stdin, stdout, stderr }: RemoteStreams,
): Promise<number> {
  let status = NO_EXIT_STATUS;
  let closed: Promise<void> | undefined;
  const channel = await callback<ClientChannel>((done) => {
    // The status can arrive in the same packet as the channel, before a promise would deliver it.
    const opened = (error: Error | undefined, stream: ClientChannel): void => {
      stream?.on('exit', (code: number | null) => {
        status = code ?? NO_EXIT_STATUS;
      });
      closed = new Promise((resolve) => stream?.on('close', resolve));
      done(error, stream);
    };
    if (command === undefined) client.shell(false, opened);
    else client.exec(command, opened);
  });
  const drain = async (source: Readable, write: RemoteStreams['stdout']): Promise<void> => {
    for await (const buffer of source.iterator({ destroyOnReturn: false })) await write(new Uint8Array(buffer));
  };
  const inputFailure = new Promise<never>((_, failed) => Readable.from(stdin).on('error', failed).pipe(channel));
  await Promise.race([Promise.all([drain(channel, stdout), drain(channel.stderr, stderr), closed]), inputFailure]);
  return status;
}
