// Which branch of which remote a local branch follows, and how far apart they are.
import { count } from '../printer.ts';
import { HEADS, REMOTES, shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { listCommits } from './walk.ts';

export interface Upstream {
  readonly remote: string;
  /** The branch's full name on the remote. */
  readonly merge: string;
  /** The ref here that mirrors it. */
  readonly ref: string;
}

export interface Distance {
  readonly name: string;
  readonly gone: boolean;
  readonly ahead: number;
  readonly behind: number;
}

export const remoteNames = ({ config }: Repository): string[] => [
  ...new Set(config.settings.flatMap(({ key }) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? [])),
];

export function upstreamOf({ config }: Repository, branch: string | undefined): Upstream | undefined {
  const [remote, merge] = ['remote', 'merge'].map((name) => config.get(`branch.${branch}.${name}`));
  if (!branch || !remote || !merge) return undefined;
  return { remote, merge, ref: remote === '.' ? merge : `${REMOTES}${remote}/${shortRef(merge)}` };
}

export async function setUpstream(repo: Repository, branch: string, ref: string): Promise<void> {
  const remote = remoteNames(repo).find((name) => ref.startsWith(`${REMOTES}${name}/`));
  await repo.settings.set(`branch.${branch}.remote`, remote ?? '.');
  await repo.settings.set(`branch.${branch}.merge`, remote ? HEADS + ref.slice(`${REMOTES}${remote}/`.length) : ref);
  await repo.printer.report(`branch '${branch}' set up to track '${shortRef(ref)}'.\n`);
}

export async function distanceOf(repo: Repository, branch: string | undefined): Promise<Distance | undefined> {
  const upstream = upstreamOf(repo, branch);
  if (!upstream) return undefined;
  const [ours, theirs] = [await repo.refs.get(HEADS + branch), await repo.refs.get(upstream.ref)];
  const only = async (a?: string, b?: string): Promise<number> =>
    a && b ? (await listCommits(repo, [a], [b])).length : 0;
  return {
    name: shortRef(upstream.ref),
    gone: !theirs,
    ahead: await only(ours, theirs),
    behind: await only(theirs, ours),
  };
}

/** Such as `ahead 1, behind 2`. */
export const briefDistance = ({ gone, ahead, behind }: Distance): string =>
  [gone && 'gone', ahead && `ahead ${ahead}`, behind && `behind ${behind}`].filter(Boolean).join(', ');

export function describeDistance(distance: Distance | undefined): string {
  if (!distance) return '';
  const { name, gone, ahead, behind } = distance;
  if (gone)
    return `Your branch is based on '${name}', but the upstream is gone.\n  (use "git branch --unset-upstream" to fixup)\n`;
  if (ahead && behind)
    return `Your branch and '${name}' have diverged,\nand have ${ahead} and ${behind} different commits each, respectively.\n  (use "git pull" to merge the remote branch into yours)\n`;
  if (ahead)
    return `Your branch is ahead of '${name}' by ${count(ahead, 'commit')}.\n  (use "git push" to publish your local commits)\n`;
  if (behind)
    return `Your branch is behind '${name}' by ${count(behind, 'commit')}, and can be fast-forwarded.\n  (use "git pull" to update your local branch)\n`;
  return `Your branch is up to date with '${name}'.\n`;
}
