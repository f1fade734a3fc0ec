// Git's "smart" protocol over HTTP, in its first version, which every server speaks.
import { type Chunk, concatBytes, decode, encode, toBytes, toLatin1 } from '@sandbox-shell/core/io/encoding';
import { NetworkError } from '@sandbox-shell/core/network/errors';
import { fatal } from '../errors.ts';
import { ancestry, walk } from '../history/walk.ts';
import { lines } from '../printer.ts';
import { NO_OID } from '../store/formats.ts';
import { isValidRef } from '../store/refs.ts';
import type { Repository, Setup } from '../store/repository.ts';
import { gatherObjects, type Peer, type RefUpdate } from './peer.ts';

const FLUSH = '0000';
/** How many recent commits a fetch names, so that the server can leave them out. */
const MAX_HAVES = 256;

export type Service = 'git-upload-pack' | 'git-receive-pack';

const packet = (text: string): string => (encode(text).length + 4).toString(16).padStart(4, '0') + text;

function splitPackets(bytes: Uint8Array): Uint8Array[] {
  const packets: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; ) {
    const size = Number(`0x${decode(bytes.subarray(at, at + 4))}`);
    if (!(at + size <= bytes.length)) throw fatal('the remote end hung up unexpectedly');
    if (size > 4) packets.push(bytes.subarray(at + 4, at + size));
    at += Math.max(size, 4);
  }
  return packets;
}

export const withoutCredentials = (url: string): string => url.replace(/^(\w+:\/\/)[^/]*@/, '$1');

class Server {
  private base: string;
  private readonly headers: [string, string][] = [];

  constructor(
    private readonly setup: Setup,
    url: string,
    private readonly service: Service,
  ) {
    this.base = withoutCredentials(url).replace(/\/*$/, '/');
    const [, user, password = ''] = /^\w+:\/\/([^/:]*)(?::([^/]*))?@/.exec(url) ?? [];
    const login = `${user}:${password}`.replace(/%([0-9a-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    if (user) this.headers.push(['authorization', `Basic ${btoa(toLatin1(encode(login)))}`]);
    for (const header of setup.config.all('http.extraheader')) {
      const [name, value = ''] = header.split(/:(.*)/);
      this.headers.push([name, value.trim()]);
    }
  }

  /** Without a body, asks what the server has. */
  async request(body?: readonly Chunk[]): Promise<Uint8Array[]> {
    const { base, service } = this;
    const path = body ? service : `info/refs?service=${service}`;
    const headers: [string, string][] = body
      ? [...this.headers, ['content-type', `application/x-${service}-request`]]
      : this.headers;
    const options = { method: body ? 'POST' : 'GET', headers, body: body && concatBytes(body.map(toBytes)).slice() };
    const response = await this.setup.ctx.fetch(base + path, options).catch((error) => {
      throw error instanceof NetworkError ? fatal(`unable to access '${base}': ${error.message}`) : error;
    });
    if (response.status === 401) throw fatal(`Authentication failed for '${base}'`);
    if (response.status === 404) throw fatal(`repository '${base}' not found`);
    if (!response.ok) throw fatal(`unable to access '${base}': The requested URL returned error: ${response.status}`);
    if (!response.headers.get('content-type')?.startsWith(`application/x-${service}`))
      throw fatal(`${base}info/refs not valid: is this a git repository?`);
    if (!body) this.follow(response.url.slice(0, -path.length));
    return splitPackets(new Uint8Array(await response.arrayBuffer()));
  }

  /** Later requests go where the first was redirected, and credentials stay with their own site. */
  private follow(base: string): void {
    if (!URL.canParse(base)) return;
    if (new URL(base).origin !== new URL(this.base).origin) this.headers.length = 0;
    this.base = base;
  }

  /** Tells the answer's data from its plain lines, and shows the server's messages. */
  async demultiplex(packets: readonly Uint8Array[]): Promise<{ data: Uint8Array; text: string }> {
    const band = (n: number): Uint8Array =>
      concatBytes(packets.filter(([first]) => first === n).map((one) => one.subarray(1)));
    const text = lines(packets.filter(([first]) => first > 3).map((one) => decode(one).trimEnd()));
    await this.setup.printer.err(
      lines(
        decode(band(2))
          .match(/[^\r\n]+/g)
          ?.map((line) => `remote: ${line}`) ?? [],
      ),
    );
    const problem = decode(band(3)).trim() || /^ERR (.*)/m.exec(text)?.[1];
    if (problem) throw fatal(`remote error: ${problem}`);
    return { data: band(1), text };
  }
}

async function commitsAmong({ objects }: Repository, oids: Iterable<string>): Promise<string[]> {
  const commits: string[] = [];
  for (const oid of oids)
    if ((await objects.has(oid)) && (await objects.read(oid)).type === 'commit') commits.push(oid);
  return commits;
}

async function download(
  repo: Repository,
  server: Server,
  features: string,
  wants: readonly string[],
  depth?: number,
): Promise<void> {
  const { objects } = repo;
  const request = wants.map((oid, i) => `want ${oid}${i === 0 ? features : ''}\n`);
  for (const oid of await objects.shallowCommits()) request.push(`shallow ${oid}\n`);
  if (depth) request.push(`deepen ${depth}\n`);
  const haves: string[] = [];
  for await (const { oid } of walk(repo, await commitsAmong(repo, (await repo.refs.list()).values())))
    if (haves.push(`have ${oid}\n`) === MAX_HAVES) break;
  const { data, text } = await server.demultiplex(
    await server.request([...request.map(packet), FLUSH, ...[...haves, 'done\n'].map(packet)]),
  );
  if (decode(data.subarray(0, 4)) !== 'PACK') throw fatal('protocol error: bad pack header');
  await (await objects.packs()).add(data);
  await objects.markShallow(text.match(/(?<=^shallow )\w{40}/gm) ?? []);
  for (const oid of wants) if (!(await objects.has(oid))) throw fatal('remote did not send all necessary objects');
}

async function upload(
  repo: Repository,
  server: Server,
  features: string,
  theirs: Iterable<string>,
  updates: readonly RefUpdate[],
): Promise<Map<string, string>> {
  const { objects } = repo;
  const tips = await commitsAmong(repo, theirs);
  const known = await ancestry(repo, tips);
  for (const tip of tips) for (const { oid } of (await objects.files(tip)).values()) known.add(oid);
  const starts = updates.flatMap(({ after }) => after ?? []);
  const pack =
    starts.length > 0
      ? await (await objects.packs()).build(await gatherObjects(objects, starts, (oid) => known.has(oid)))
      : '';
  const commands = updates.map(
    ({ name, before = NO_OID, after = NO_OID }, i) => `${before} ${after} ${name}${i === 0 ? `\0${features}` : ''}\n`,
  );
  const { data, text } = await server.demultiplex(await server.request([...commands.map(packet), FLUSH, pack]));
  const report = [...text.split('\n'), ...splitPackets(data).map((one) => decode(one).trimEnd())];
  const reasonFor = (name: string): string =>
    report.find((line) => line.startsWith(`ng ${name} `))?.slice(name.length + 4) ?? 'no answer';
  return new Map(
    updates.filter(({ name }) => !report.includes(`ok ${name}`)).map(({ name }) => [name, reasonFor(name)]),
  );
}

export async function httpPeer(setup: Setup, url: string, service: Service): Promise<Peer> {
  const server = new Server(setup, url, service);
  const refs = new Map<string, string>();
  let offered: string[] = [];
  for (const one of await server.request()) {
    const [, oid, name, features] = /^([0-9a-f]{40}) ([^\0\n]+)(?:\0(.*))?/.exec(decode(one)) ?? [];
    offered = features?.split(' ') ?? offered;
    if (oid && /^(HEAD$|refs\/)/.test(name) && isValidRef(name.replace(/\^\{\}$/, ''))) refs.set(name, oid);
  }
  if (offered.includes('object-format=sha256')) throw fatal('repositories that use SHA-256 are not supported');
  const wanted = ['side-band-64k', 'ofs-delta', 'no-progress', 'report-status', 'quiet'];
  const features = wanted.flatMap((name) => (offered.includes(name) ? ` ${name}` : [])).join('');
  const head = offered.find((feature) => feature.startsWith('symref=HEAD:'))?.slice('symref=HEAD:'.length);
  return {
    refs,
    head: head && refs.has(head) ? head : undefined,
    download: (repo, wants, depth) => download(repo, server, features, wants, depth),
    upload: (repo, updates) => upload(repo, server, features, refs.values(), updates),
  };
}
