import { byteLength } from '../io/encoding.ts';
import type { RemoteFiles, RemoteStreams, SshConnection } from './api.ts';
import { Connection, countingRefusal, type Requester, requireNetwork } from './connection.ts';
import { NetworkError } from './errors.ts';
import { permit, refusal } from './policy.ts';
import { normalHost } from './rules.ts';

export interface Login {
  readonly user: string;
  readonly host: string;
  readonly port: number;
}

/** Connects under the policy, through the host's handler. All that passes is counted. Failures are `NetworkError`s. */
export async function withSsh<T>(
  requester: Requester,
  login: Login,
  use: (remote: SshConnection) => Promise<T>,
): Promise<T> {
  const network = requireNetwork(requester);
  const { ssh } = network.options;
  const { user, port } = login;
  const host = normalHost(login.host.includes(':') ? `[${login.host}]` : login.host);
  if (!host) throw new NetworkError('request', `Invalid host name: ${login.host}`);
  const destination = { scheme: 'ssh', host, port, path: '/', methods: [] };
  const allowed = countingRefusal(network, () => permit(network.options, destination, ssh?.checksAddresses));
  if (!ssh) throw refusal('this shell has no ssh handler');
  const connection = new Connection(network, requester.task, allowed, byteLength(user));
  try {
    const target = { user, host: host.replace(/^\[|\]$/g, ''), port, ...connection.control };
    const remote = await connection.wait(() => ssh.connect(target));
    return await use({
      exec: (command, streams) => exec(connection, remote, command, streams),
      files: async () => countedFiles(connection, await connection.wait(() => remote.files())),
    });
  } finally {
    connection.close();
  }
}

function exec(
  connection: Connection,
  remote: SshConnection,
  command: string | undefined,
  streams: RemoteStreams,
): Promise<number> {
  const counted =
    (write: RemoteStreams['stdout']) =>
    async (bytes: Uint8Array): Promise<void> => {
      connection.received(bytes.length);
      await write(bytes);
    };
  connection.sending(byteLength(command ?? ''));
  const stdin = connection.send(streams.stdin);
  return connection.wait(() =>
    remote.exec(command, { stdin, stdout: counted(streams.stdout), stderr: counted(streams.stderr) }),
  );
}

function countedFiles(connection: Connection, files: RemoteFiles): RemoteFiles {
  const call = async <T>(sent: string, work: () => Promise<T>): Promise<T> => {
    connection.sending(byteLength(sent));
    const result = await connection.wait(work);
    connection.received(JSON.stringify(result)?.length ?? 0);
    return result;
  };
  return {
    stat: (path) => call(path, () => files.stat(path)),
    list: (path) => call(path, () => files.list(path)),
    realPath: (path) => call(path, () => files.realPath(path)),
    read(path: string): AsyncIterable<Uint8Array> {
      connection.sending(byteLength(path));
      return connection.receive(files.read(path));
    },
    write: (path, content, mode) => call(path, () => files.write(path, connection.send(content), mode)),
    mkdir: (path) => call(path, () => files.mkdir(path)),
    remove: (path) => call(path, () => files.remove(path)),
    rmdir: (path) => call(path, () => files.rmdir(path)),
    rename: (from, to) => call(from + to, () => files.rename(from, to)),
  };
}
