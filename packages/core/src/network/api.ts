// The public types of the `network` option. Programs rely on every name here.

export interface NetworkRule {
  /** A URL prefix, a host (`example.com`, `*.example.com:8080`, `localhost:*`) or an address range (`10.0.0.0/8`). */
  readonly url: string;
  /** All methods, unless given. A rule with methods never allows ssh. */
  readonly methods?: readonly string[];
  /** Replaces the port that `url` has or implies. */
  readonly ports?: readonly number[];
  /** Added to matching requests, out of the script's sight. They go over plain HTTP only if `url` says `http://`. */
  readonly headers?: Readonly<Record<string, string>>;
}

/** `Infinity` lifts a limit. */
export interface NetworkLimits {
  /** In the life of the shell. Each redirect and each ssh connection counts. */
  readonly requests: number;
  /** In the life of the shell: URLs, headers and bodies. */
  readonly bytesSent: number;
  readonly bytesReceived: number;
  /** One response after decompression, or one ssh connection. */
  readonly responseBytes: number;
  /** One request or one ssh connection, from start to end. */
  readonly timeMs: number;
}

export interface NetworkUsage {
  readonly requests: number;
  /** Requests that the policy refused, or that a limit kept from starting. */
  readonly refused: number;
  readonly bytesSent: number;
  readonly bytesReceived: number;
  readonly timeMs: number;
}

/** HTTP message signatures (RFC 9421) with Ed25519. */
export interface RequestSigning {
  /** The private key. */
  readonly key: CryptoKey | JsonWebKey;
  readonly keyId: string;
  /** The signature's `tag`, such as `web-bot-auth`. */
  readonly tag?: string;
  /** Sent and signed as `Signature-Agent`: where the public key is published. */
  readonly agent?: string;
}

export interface NetworkOptions {
  /** `allowlist`, the default here, permits what `allow` lists. `full` also permits every public address. */
  readonly policy?: 'off' | 'allowlist' | 'full';
  readonly allow?: readonly (string | NetworkRule)[];
  readonly limits?: Partial<NetworkLimits>;
  readonly signing?: RequestSigning;
  /** Replaces `fetch` in a browser, and the address-checking transport in Node. */
  readonly transport?: Transport;
  /** Without one, ssh, scp and sftp fail. */
  readonly ssh?: SshHandler;
}

export type HeaderList = readonly (readonly [name: string, value: string])[];

/** What the policy asks of anything that opens a connection. */
export interface ConnectionControl {
  /** Aborts on Ctrl-C, at a limit, and when the shell is done with the connection. */
  readonly signal: AbortSignal;
  /** Throws unless this IP address may be used. Call it before connecting, and let what it throws go up. */
  checkAddress(address: string): void;
}

export interface TransportRequest extends ConnectionControl {
  readonly url: string;
  readonly method: string;
  readonly headers: HeaderList;
  readonly body?: Uint8Array;
  /** Undo the response's Content-Encoding. */
  readonly decompress: boolean;
}

export interface TransportResponse {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeaderList;
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Makes one HTTP request, and never follows a redirect. A `NetworkError` tells what kind of failure there was. */
export interface Transport {
  /** A promise to call `checkAddress`. Without it, address ranges allow no host names. */
  readonly checksAddresses?: boolean;
  send(request: TransportRequest): Promise<TransportResponse>;
}

export interface SshTarget extends ConnectionControl {
  readonly host: string;
  readonly port: number;
  readonly user: string;
}

export interface RemoteStat {
  readonly type: 'file' | 'directory' | 'other';
  /** Permission bits. */
  readonly mode: number;
  readonly size: number;
  readonly mtimeMs: number;
}

/** As SFTP gives them. Relative paths start at the remote home folder. An error's message is shown to the user. */
export interface RemoteFiles {
  /** Follows links. `undefined` if there is no such file. */
  stat(path: string): Promise<RemoteStat | undefined>;
  list(path: string): Promise<string[]>;
  realPath(path: string): Promise<string>;
  read(path: string): AsyncIterable<Uint8Array>;
  write(path: string, content: AsyncIterable<Uint8Array>, mode: number): Promise<void>;
  mkdir(path: string): Promise<void>;
  remove(path: string): Promise<void>;
  rmdir(path: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
}

export interface RemoteStreams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: (bytes: Uint8Array) => Promise<void>;
  readonly stderr: (bytes: Uint8Array) => Promise<void>;
}

export interface SshConnection {
  /** Runs a command, or without one the user's shell, and gives its exit status. */
  exec(command: string | undefined, streams: RemoteStreams): Promise<number>;
  files(): Promise<RemoteFiles>;
}

/** Holds the credentials, which scripts never see. A connection must close when its target's `signal` aborts. */
export interface SshHandler {
  /** As for `Transport`. */
  readonly checksAddresses?: boolean;
  connect(target: SshTarget): Promise<SshConnection>;
}
