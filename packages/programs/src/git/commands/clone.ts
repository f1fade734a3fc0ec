import { UsageError } from '@sandbox-shell/core/command/errors';
import { basename, joinPath, resolvePath } from '@sandbox-shell/core/fs/path';
import { fatal, GitError } from '../errors.ts';
import { setUpstream } from '../history/tracking.ts';
import { connect, isPath } from '../remote/connect.ts';
import { fetchFrom } from '../remote/fetch.ts';
import { withoutCredentials } from '../remote/http-peer.ts';
import type { Peer } from '../remote/peer.ts';
import { defaultRefspec, expandAmong } from '../remote/refspec.ts';
import { HEADS, REMOTES, shortRef } from '../store/refs.ts';
import { Repository } from '../store/repository.ts';
import { type Call, defineSubcommand, QUIET } from '../subcommand.ts';
import { resetFiles } from '../work/update.ts';

const OPTIONS = {
  branch: { short: 'b', value: 'NAME', help: 'check out this branch or tag' },
  origin: { short: 'o', value: 'NAME', help: 'name the remote' },
  depth: { value: 'N', help: 'fetch only the last N commits of one branch' },
  singleBranch: { help: 'fetch only one branch' },
  noTags: { help: 'fetch no tags' },
  noCheckout: { short: 'n', help: 'write no working files' },
  bare: { help: 'have no working files, as a repository to push to' },
  ...QUIET,
} as const;

function findStart(peer: Peer, wanted: string | undefined, remote: string): string | undefined {
  if (wanted === undefined)
    return (
      peer.head ?? [...peer.refs].find(([name, oid]) => name.startsWith(HEADS) && oid === peer.refs.get('HEAD'))?.[0]
    );
  const ref = peer.refs.has(HEADS + wanted) ? HEADS + wanted : expandAmong(peer.refs, wanted);
  if (!ref) throw fatal(`Remote branch ${wanted} not found in upstream ${remote}`);
  return ref;
}

async function populate(call: Call<typeof OPTIONS>, peer: Peer, url: string, path: string): Promise<void> {
  const { options, printer, config } = call;
  const { origin: remote = 'origin', bare } = options;
  const start = findStart(peer, options.branch, remote);
  const branch = start?.startsWith(HEADS) ? shortRef(start) : undefined;
  const repo = await Repository.create(call, path, branch ?? config.get('init.defaultbranch') ?? 'master', bare);
  const { refs, settings, objects } = repo;
  const tip = start && peer.refs.get(start);
  const only = tip && (options.singleBranch || options.depth) ? start : undefined;
  const mirrors =
    bare || (only && !branch)
      ? `+${only ?? `${HEADS}*`}:${only ?? `${HEADS}*`}`
      : defaultRefspec(remote, only && branch);
  await settings.set(`remote.${remote}.url`, url);
  await settings.set(`remote.${remote}.fetch`, mirrors);
  if (peer.refs.size === 0) await printer.err('warning: You appear to have cloned an empty repository.\n');
  printer.quiet = true;
  await fetchFrom(repo, peer, { ...options, remote, tags: !only && !options.noTags });
  await repo.disk.remove('FETCH_HEAD');
  if (bare) await settings.remove(`remote.${remote}.fetch`);
  else {
    const mirror = (ref: string): string => `${REMOTES}${remote}/${shortRef(ref)}`;
    if (peer.head && (await refs.get(mirror(peer.head)))) await refs.link(mirror('HEAD'), mirror(peer.head));
    const [commit, reason] = [tip && (await objects.peel(tip, 'commit')), `clone: from ${withoutCredentials(url)}`];
    if (commit) await (branch ? refs.set('HEAD', commit, reason) : refs.moveHead(commit, reason));
    else if (peer.refs.size > 0)
      await printer.err('warning: remote HEAD refers to nonexistent ref, unable to checkout\n');
    const current = await repo.branch();
    if (current) await setUpstream(repo, current, mirror(current));
    if (commit && !options.noCheckout) await resetFiles(repo, await objects.files(commit));
  }
  printer.quiet = options.quiet;
}

export const clone = defineSubcommand({
  name: 'clone',
  summary: 'Copy a repository from a folder or an https:// address',
  usage: 'SOURCE [FOLDER]',
  maxOperands: 2,
  options: OPTIONS,
  async run(call) {
    const { ctx, cwd, options, printer } = call;
    const { fs } = ctx;
    const [source, given] = call.operands;
    if (source === undefined) throw new UsageError('You must specify a repository to clone.');
    const url = isPath(source) ? resolvePath(cwd, source) : source;
    const name = given ?? basename(url.replace(/\/?\.git\/*$/, '')) + (options.bare ? '.git' : '');
    const path = resolvePath(cwd, name);
    const existing = await fs.probe(path);
    if (isPath(source) && !(await fs.exists(url)) && !(await fs.exists(`${url}.git`)))
      throw fatal(`repository '${source}' does not exist`);
    if (existing && (existing.type !== 'directory' || (await fs.list(path)).length > 0))
      throw fatal(`destination path '${name}' already exists and is not an empty directory.`);
    await printer.remark(`Cloning into ${options.bare ? 'bare repository ' : ''}'${name}'...\n`);
    try {
      await populate(call, await connect(call, url), url, path);
    } catch (error) {
      if (error instanceof GitError && (await fs.exists(path))) {
        const leftovers = existing ? (await fs.list(path)).map((entry) => joinPath(path, entry)) : [path];
        for (const leftover of leftovers) await fs.remove(leftover, { recursive: true });
      }
      throw error;
    }
    if (isPath(source)) await printer.remark('done.\n');
  },
});
