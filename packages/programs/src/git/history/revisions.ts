// The ways to name a commit or a file in one: main~2, HEAD@{1}, @{u}, v1^{tree}, HEAD:path, a..b.
import { resolvePath } from '@sandbox-shell/core/fs/path';
import { fatal, type GitError } from '../errors.ts';
import type { ObjectType } from '../store/formats.ts';
import { HEADS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { upstreamOf } from './tracking.ts';
import { mergeBases } from './walk.ts';

export const unknownRevision = (name: string): GitError =>
  fatal(
    `ambiguous argument '${name}': unknown revision or path not in the working tree.\nUse '--' to separate paths from revisions, like this:\n'git <command> [<revision>...] -- [<file>...]'`,
  );

/** Turns `-` and `@{-N}` into the branch or commit that was checked out before. */
export async function expandPrevious(repo: Repository, name: string): Promise<string> {
  const steps = name === '-' ? '1' : /^@\{-(\d+)\}$/.exec(name)?.[1];
  if (!steps) return name;
  const left = (await repo.refs.log('HEAD')).flatMap(
    ({ message }) => /^checkout: moving from (\S+)/.exec(message)?.[1] ?? [],
  );
  return left[Number(steps) - 1] ?? `@{-${steps}}`;
}

/** The full name of the ref that a revision is, if it is one. */
export async function refOf(repo: Repository, name: string): Promise<string | undefined> {
  const [, given] = /^(.*)@\{(?:u|upstream)\}$/i.exec(name) ?? [];
  if (given === undefined) return repo.refs.expand(name === '@' ? 'HEAD' : await expandPrevious(repo, name));
  const branch = given === '' || given === 'HEAD' ? await repo.branch() : given;
  const upstream = upstreamOf(repo, branch);
  if (upstream) return upstream.ref;
  throw fatal(branch ? `no upstream configured for branch '${branch}'` : 'HEAD does not point to a branch');
}

async function findStart(repo: Repository, name: string): Promise<string | undefined> {
  const [, owner, back] = /^(.*)@\{(\d+)\}$/.exec(name) ?? [];
  if (back) {
    const ref = owner ? await refOf(repo, owner) : HEADS + (await repo.branch());
    if (!ref) return undefined;
    const log = await repo.refs.log(ref);
    if (Number(back) >= log.length) throw fatal(`log for '${owner}' only has ${log.length} entries`);
    return log[Number(back)].oid;
  }
  const ref = await refOf(repo, name);
  if (ref) return repo.refs.get(ref);
  const previous = await expandPrevious(repo, name);
  if (!/^[0-9a-f]{4,40}$/i.test(previous)) return undefined;
  if (previous.length === 40) return previous.toLowerCase();
  const matches = await repo.objects.startingWith(previous.toLowerCase());
  if (matches.length > 1) throw fatal(`short object ID ${name} is ambiguous`);
  return matches[0];
}

async function takeStep(repo: Repository, oid: string, step: string): Promise<string | undefined> {
  const { objects } = repo;
  if (step[1] === '{') return objects.peel(oid, (step.slice(2, -1) || undefined) as ObjectType | undefined);
  const n = Number(step.slice(1) || 1);
  let commit = await objects.peel(oid, 'commit');
  if (step[0] === '^') return commit && n > 0 ? (await objects.commit(commit)).parents[n - 1] : commit;
  for (let i = 0; i < n && commit; i++) [commit] = (await objects.commit(commit)).parents;
  return commit;
}

async function findFile(repo: Repository, revision: string, rest: string): Promise<string | undefined> {
  const [, stage = '0', given] = (revision ? /^()(.*)/s : /^(?:([0-3]):)?(.*)/s).exec(rest) ?? [];
  const path = /^\.\.?\//.test(given) ? repo.fromTop(given) : given;
  if (!revision) return (await repo.index()).stages(path).find(([n]) => n === Number(stage))?.[1].oid;
  const tree = await findObject(repo, revision, 'tree');
  const entry = tree && (await repo.objects.entryAt(tree, path));
  if (entry) return entry.oid;
  if (!tree) throw fatal(`invalid object name '${revision}'.`);
  const onDisk = await repo.ctx.fs.exists(resolvePath(repo.cwd, path));
  throw fatal(`path '${path}' ${onDisk ? 'exists on disk, but not' : 'does not exist'} in '${revision}'`);
}

/** With a `type`, tags and commits are followed to an object of that type. */
export async function findObject(repo: Repository, name: string, type?: ObjectType): Promise<string | undefined> {
  const colon = name.indexOf(':');
  if (colon >= 0) {
    const oid = await findFile(repo, name.slice(0, colon), name.slice(colon + 1));
    return oid && type ? repo.objects.peel(oid, type) : oid;
  }
  const [start, ...steps] = name.split(/(?=[~^])/);
  if (!steps.every((step) => /^[~^]\d*$|^\^\{\w*\}$/.test(step))) return undefined;
  let oid = await findStart(repo, start);
  for (const step of steps) oid &&= await takeStep(repo, oid, step);
  return oid && type ? repo.objects.peel(oid, type) : oid;
}

export async function requireCommit(
  repo: Repository,
  name: string,
  otherwise = unknownRevision(name),
): Promise<string> {
  const oid = await findObject(repo, name, 'commit');
  if (!oid) throw otherwise;
  return oid;
}

export interface Range {
  readonly starts: string[];
  readonly ends: string[];
}

/** `a..b` as `a`, the dots and `b`. */
export function splitRange(name: string): [from: string, dots: string, to: string] | undefined {
  if (name.endsWith('^!')) return [name.slice(0, -1), '..', name.slice(0, -2)];
  const [, from, dots, to] = /^([^:]*?)(\.\.\.?)(?!\/)([^:]*)$/.exec(name) ?? [];
  return dots && (from || to) ? [from || 'HEAD', dots, to || 'HEAD'] : undefined;
}

export async function resolveRange(repo: Repository, names: readonly string[]): Promise<Range> {
  const range: Range = { starts: [], ends: [] };
  for (const name of names) {
    const [from, dots, to] = splitRange(name) ?? (name[0] === '^' ? [name.slice(1)] : [undefined, '', name]);
    const end = from && (await requireCommit(repo, from, unknownRevision(name)));
    const start = to && (await requireCommit(repo, to, unknownRevision(name)));
    if (start && end && dots === '...') {
      range.starts.push(end);
      range.ends.push(...(await mergeBases(repo, [end], start)));
    } else if (end) range.ends.push(end);
    if (start) range.starts.push(start);
  }
  return range;
}

/** Tells revisions from paths where no `--` does. */
export async function splitOperands(
  repo: Repository,
  { args, paths }: { args: readonly string[]; paths?: readonly string[] },
): Promise<{ revisions: string[]; paths: string[] }> {
  const revisions: string[] = [];
  for (const arg of args) {
    const isRevision = !/^:[!^/(]/.test(arg) && (splitRange(arg) || (await findObject(repo, arg.replace(/^\^/, ''))));
    if (!isRevision && paths) throw fatal(`bad revision '${arg}'`);
    if (!isRevision) break;
    revisions.push(arg);
  }
  const rest = args.slice(revisions.length);
  for (const path of rest) {
    const exists = await repo.ctx.fs.probe(resolvePath(repo.cwd, path), { follow: false });
    if (!exists && !/[*?[]|^:/.test(path)) throw unknownRevision(path);
  }
  return { revisions, paths: [...rest, ...(paths ?? [])] };
}
