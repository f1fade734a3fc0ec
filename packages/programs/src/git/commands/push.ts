import { failure, fatal, hint } from '../errors.ts';
import { findObject } from '../history/revisions.ts';
import { remoteNames, setUpstream, upstreamOf } from '../history/tracking.ts';
import { isAncestor } from '../history/walk.ts';
import { lines, short } from '../printer.ts';
import { connect, urlOf } from '../remote/connect.ts';
import { defaultRemote } from '../remote/fetch.ts';
import { withoutCredentials } from '../remote/http-peer.ts';
import type { Peer, RefUpdate } from '../remote/peer.ts';
import { expandAmong, mirrorOf, parseRefspec } from '../remote/refspec.ts';
import { HEADS, isValidRef, shortRef, TAGS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { type Call, defineSubcommand, QUIET } from '../subcommand.ts';

const OPTIONS = {
  setUpstream: { short: 'u', help: 'follow the pushed branch from now on' },
  force: { short: 'f', help: "replace the remote's commits" },
  forceWithLease: { help: 'like --force, unless the remote has moved since the last fetch' },
  delete: { short: 'd', help: 'delete the named branches or tags there' },
  all: { help: 'push every branch' },
  tags: { help: 'push every tag' },
  followTags: { help: 'also push the annotated tags of the pushed commits' },
  dryRun: { short: 'n', help: 'only say what would happen' },
  ...QUIET,
} as const;

type PushCall = Call<typeof OPTIONS>;

interface Push extends RefUpdate {
  /** As it was typed. */
  readonly label: string;
  readonly source?: string;
  readonly force: boolean;
}

const ADVICE = new Map(
  Object.entries({
    'fetch first':
      "Updates were rejected because the remote contains work that you do\nnot have locally. Integrate it with 'git pull' before pushing again.",
    'non-fast-forward':
      "Updates were rejected because the tip of your current branch is behind\nits remote counterpart. Integrate it with 'git pull' before pushing again.",
    'already exists': 'Updates were rejected because the tag already exists in the remote.',
  }),
);

async function chooseRefspecs({ repo, options, operands, config }: PushCall, remote: string): Promise<string[]> {
  const given = operands.slice(1).map((text) => (options.delete ? `:${text}` : text));
  if (options.delete && given.length === 0) throw fatal("--delete doesn't make sense without any refs");
  if (options.all) given.push(...(await repo.refs.list(HEADS)).keys());
  if (options.tags) given.push(...(await repo.refs.list(TAGS)).keys());
  if (given.length > 0 || options.all || options.tags) return given;
  const branch = await repo.branch();
  const upstream = upstreamOf(repo, branch);
  if (!branch)
    throw fatal(
      `You are not currently on a branch. To push what is here, use\n\n    git push ${remote} HEAD:<name-of-remote-branch>\n`,
    );
  if (config.get('push.default') === 'current' || remote !== (await defaultRemote(repo))) return [branch];
  if (!upstream && !config.flag('push.autosetupremote'))
    throw fatal(
      `The current branch ${branch} has no upstream branch.\nTo push the current branch and set the remote as upstream, use\n\n    git push --set-upstream ${remote} ${branch}\n`,
    );
  if (upstream && upstream.merge !== HEADS + branch && config.get('push.default') !== 'upstream')
    throw fatal(
      `The upstream branch of your current branch does not match\nthe name of your current branch. Choose one:\n\n    git push ${remote} HEAD:${shortRef(upstream.merge)}\n    git push ${remote} HEAD\n`,
    );
  return [upstream ? `${branch}:${upstream.merge}` : branch];
}

/** Gives a message if the refspec means nothing. */
async function interpret(repo: Repository, { refs }: Peer, text: string): Promise<Push | string> {
  const { source: label, target, force } = parseRefspec(text);
  const source = label === 'HEAD' ? await repo.refs.target(label) : await repo.refs.expand(label);
  const after = label ? await findObject(repo, label) : undefined;
  if (label && !after) return `src refspec ${label} does not match any`;
  const existing = target && expandAmong(refs, target);
  if (!label && !existing) return `unable to delete '${target}': remote ref does not exist`;
  const name =
    existing ||
    (target && !target.startsWith('refs/') ? (source?.startsWith(TAGS) ? TAGS : HEADS) + target : (target ?? source));
  if (!name?.startsWith('refs/') || !isValidRef(name)) return `invalid refspec '${text}'`;
  return { name, before: refs.get(name), after, label: shortRef(label), source, force };
}

async function annotatedTagsOf(repo: Repository, peer: Peer, pushes: readonly Push[]): Promise<Push[]> {
  const tags: Push[] = [];
  for (const [name, oid] of await repo.refs.list(TAGS)) {
    const commit = await repo.objects.peel(oid, 'commit');
    if (!commit || commit === oid || peer.refs.has(name) || pushes.some((one) => one.name === name)) continue;
    for (const { after } of pushes.filter((one) => one.name.startsWith(HEADS)))
      if (after && tags.at(-1)?.name !== name && (await isAncestor(repo, commit, after)))
        tags.push({ name, after: oid, label: shortRef(name), force: false });
  }
  return tags;
}

/** Why an update needs force, if it does. */
async function hazardOf(repo: Repository, { name, before, after }: Push): Promise<string | undefined> {
  if (!before || !after) return undefined;
  if (name.startsWith(TAGS)) return 'already exists';
  if (!(await repo.objects.has(before))) return 'fetch first';
  return (await isAncestor(repo, before, after)) ? undefined : 'non-fast-forward';
}

function formatRow(
  { name, before, after, label }: Push,
  isForced: boolean,
  refusal?: readonly [by: string, reason: string],
): string {
  const row = (summary: string, note?: string): string =>
    ` ${summary.padEnd(19)} ${after ? `${label} -> ` : ''}${shortRef(name)}${note ? ` (${note})` : ''}`;
  if (refusal) return row(`! [${refusal[0]}]`, refusal[1]);
  if (!after) return row('- [deleted]');
  if (!before) return row(`* [new ${name.startsWith(TAGS) ? 'tag' : 'branch'}]`);
  return isForced
    ? row(`+ ${short(before)}...${short(after)}`, 'forced update')
    : row(`  ${short(before)}..${short(after)}`);
}

async function send(
  { repo, options }: PushCall,
  peer: Peer,
  remote: string,
  pushes: readonly Push[],
): Promise<{ rows: string[]; refusals: Map<string, string> }> {
  const [rejected, forced] = [new Map<string, string>(), new Set<Push>()];
  for (const one of pushes) {
    const hazard = await hazardOf(repo, one);
    if (hazard) forced.add(one);
    if (options.force || one.force) continue;
    if (options.forceWithLease && one.before !== (await repo.refs.get(mirrorOf(repo, remote, one.name) ?? '')))
      rejected.set(one.name, 'stale info');
    else if (hazard && !options.forceWithLease) rejected.set(one.name, hazard);
  }
  const allowed = pushes.filter(({ name }) => !rejected.has(name));
  const refused = allowed.length > 0 && !options.dryRun ? await peer.upload(repo, allowed) : new Map<string, string>();
  const refusals = new Map([...rejected, ...refused]);
  const rows = pushes.map((one) => {
    const reason = refusals.get(one.name);
    return formatRow(
      one,
      forced.has(one),
      reason ? [refused.has(one.name) ? 'remote rejected' : 'rejected', reason] : undefined,
    );
  });
  return { rows, refusals };
}

export const push = defineSubcommand({
  name: 'push',
  summary: 'Send branches and tags to another repository',
  usage: '[REMOTE [REFSPEC]...]',
  options: OPTIONS,
  async run(call) {
    const { repo, options, operands, printer, config } = call;
    const remote = operands[0] ?? (await defaultRemote(repo));
    if (operands.length === 0 && !remoteNames(repo).includes(remote))
      throw fatal(
        'No configured push destination.\nName a remote with\n\n    git remote add <name> <url>\n\nand then push with\n\n    git push <name>\n',
      );
    const refspecs = await chooseRefspecs(call, remote);
    const url = config.get(`remote.${remote}.pushurl`) ?? urlOf(repo, remote);
    const peer = await connect(repo, url, 'git-receive-pack');
    const failed = `failed to push some refs to '${withoutCredentials(url)}'`;
    const pushes: Push[] = [];
    for (const text of refspecs) {
      const one = await interpret(repo, peer, text);
      if (typeof one === 'string') throw failure(`${one}\nerror: ${failed}`);
      pushes.push(one);
    }
    if (options.followTags) pushes.push(...(await annotatedTagsOf(repo, peer, pushes)));
    const { rows, refusals } = await send(
      call,
      peer,
      remote,
      pushes.filter(({ before, after }) => before !== after),
    );
    const report = rows.length > 0 ? lines([`To ${withoutCredentials(url)}`, ...rows]) : 'Everything up-to-date\n';
    await (refusals.size > 0 ? printer.err(report) : printer.remark(report));
    for (const { name, after, source } of options.dryRun ? [] : pushes) {
      const mirror = mirrorOf(repo, remote, name);
      if (!mirror || refusals.has(name)) continue;
      await (after ? repo.refs.set(mirror, after, 'update by push') : repo.refs.delete(mirror));
      const branch = source?.startsWith(HEADS) ? shortRef(source) : undefined;
      const isAutomatic = operands.length < 2 && config.flag('push.autosetupremote') && !upstreamOf(repo, branch);
      if (branch && (options.setUpstream || isAutomatic)) await setUpstream(repo, branch, mirror);
    }
    const advice = [...refusals.values()].map((reason) => ADVICE.get(reason)).find(Boolean);
    if (refusals.size > 0) throw failure(advice ? `${failed}\n${hint(advice)}` : failed);
  },
});
