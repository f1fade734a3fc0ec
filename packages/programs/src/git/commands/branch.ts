import { UsageError } from '@sandbox-shell/core/command/errors';
import { failure, fatal } from '../errors.ts';
import { checkBranchName, createBranch, TRACK_OPTIONS } from '../history/branches.ts';
import { defaultToHead, fitsAny, formatRef, hasFilter, LIST_OPTIONS, listRefs } from '../history/ref-list.ts';
import { briefDistance, distanceOf, setUpstream, upstreamOf } from '../history/tracking.ts';
import { isAncestor } from '../history/walk.ts';
import { short } from '../printer.ts';
import { subjectOf } from '../store/formats.ts';
import { HEADS, REMOTES, shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { type Call, COLOR, defineSubcommand, QUIET } from '../subcommand.ts';
import { describeDetachedHead } from '../work/status.ts';

const OPTIONS = {
  all: { short: 'a', help: 'list remote branches too' },
  remotes: { short: 'r', help: 'list or delete remote branches' },
  list: { short: 'l', help: 'list the branches that match the operands' },
  verbose: { short: 'v', help: 'show the last commit; twice, the upstream too' },
  showCurrent: { help: "print the current branch's name" },
  delete: { short: 'd', help: 'delete branches that are merged' },
  forceDelete: { short: 'D', long: [], help: 'delete branches, merged or not' },
  move: { short: 'm', help: 'rename a branch' },
  forceMove: { short: 'M', long: [], help: 'rename, even over another branch' },
  force: { short: 'f', help: 'replace a branch that exists' },
  setUpstreamTo: { short: 'u', value: 'UPSTREAM', help: 'follow UPSTREAM' },
  unsetUpstream: { help: 'follow no branch any more' },
  ...TRACK_OPTIONS,
  ...LIST_OPTIONS,
  ...COLOR,
  ...QUIET,
} as const;

type BranchCall = Call<typeof OPTIONS>;

async function describeTip(repo: Repository, ref: string, oid: string, withUpstream: boolean): Promise<string> {
  const distance = ref.startsWith(HEADS) ? await distanceOf(repo, shortRef(ref)) : undefined;
  const note =
    distance &&
    [withUpstream && repo.printer.paint('blue', distance.name), briefDistance(distance)].filter(Boolean).join(': ');
  return `${short(oid)} ${note ? `[${note}] ` : ''}${subjectOf(await repo.objects.commit(oid))}`;
}

async function list({ repo, options, operands, given, printer }: BranchCall): Promise<void> {
  const prefixes = options.all ? [HEADS, REMOTES] : [options.remotes ? REMOTES : HEADS];
  const [current = 'HEAD', head] = [await repo.refs.target('HEAD'), await repo.head()];
  const rows = (await listRefs(repo, prefixes, options))
    .filter(({ name }) => fitsAny(operands, shortRef(name)))
    .map((ref) => ({
      ...ref,
      label: (options.all && ref.name.startsWith(REMOTES) ? 'remotes/' : '') + shortRef(ref.name),
    }));
  if (
    current === 'HEAD' &&
    head &&
    prefixes.includes(HEADS) &&
    operands.length === 0 &&
    !hasFilter(options) &&
    !options.format
  )
    rows.unshift({
      name: 'HEAD',
      oid: head,
      label: `(${(await describeDetachedHead(repo)).replace(/^Not.*/, 'no branch')})`,
    });
  const verbosity = given.filter(({ key }) => key === 'verbose').length;
  const width = verbosity > 0 ? Math.max(...rows.map(({ label }) => label.length)) : 0;
  for (const row of rows) {
    const { name, oid, label } = row;
    const color = name === current ? 'green' : name.startsWith(REMOTES) && 'red';
    const target = await repo.refs.target(name);
    const tail = target
      ? ` -> ${shortRef(target)}`
      : verbosity > 0
        ? ` ${await describeTip(repo, name, oid, verbosity > 1)}`
        : '';
    const line = `${name === current ? '*' : ' '} ${color ? printer.paint(color, label.padEnd(width)) : label.padEnd(width)}${tail}`;
    await printer.out(`${options.format ? await formatRef(repo, row, options.format) : line}\n`);
  }
}

async function remove({ repo, options, printer }: BranchCall, name: string): Promise<string | undefined> {
  const { refs } = repo;
  const [ref, kind] = options.remotes ? [REMOTES + name, 'remote-tracking branch'] : [HEADS + name, 'branch'];
  const oid = await refs.get(ref);
  if (!oid) return `${kind} '${name}' not found.`;
  if (ref === (await refs.target('HEAD')))
    return `Cannot delete branch '${name}' checked out at '${repo.folder ?? repo.disk.root}'`;
  const keeper = (await refs.get(upstreamOf(repo, name)?.ref ?? 'HEAD')) ?? (await repo.head());
  if (!(options.forceDelete || options.force || options.remotes || (keeper && (await isAncestor(repo, oid, keeper)))))
    return `The branch '${name}' is not fully merged.\nIf you are sure you want to delete it, run 'git branch -D ${name}'.`;
  await refs.delete(ref);
  await repo.settings.remove(`branch.${name}`);
  await printer.report(`Deleted ${kind} ${name} (was ${short(oid)}).\n`);
  return undefined;
}

async function rename(repo: Repository, from: string, to: string, force: boolean): Promise<void> {
  const { refs } = repo;
  const [oid, log, current] = [await refs.get(HEADS + from), await refs.log(HEADS + from), await repo.branch()];
  if (!oid && from !== current) throw fatal(`No branch named '${from}'.`);
  await checkBranchName(repo, to, force || from === to);
  if (from === to) return;
  if (to === current) throw fatal(`cannot force update the branch '${to}' checked out at '${repo.top}'`);
  if (oid) {
    const reason = `Branch: renamed ${HEADS}${from} to ${HEADS}${to}`;
    await refs.set(HEADS + to, oid);
    await refs.replaceLog(HEADS + to, [
      { before: oid, oid, person: repo.identity('COMMITTER'), message: reason },
      ...log,
    ]);
    await refs.delete(HEADS + from);
    if (from === current) await refs.note('HEAD', oid, oid, reason);
  }
  if (from === current) await refs.link('HEAD', HEADS + to);
  await repo.settings.renameSection(`branch.${from}`, `branch.${to}`);
}

async function changeUpstream(repo: Repository, name: string, upstream: string | undefined): Promise<void> {
  if (!(await repo.refs.get(HEADS + name))) throw fatal(`branch '${name}' does not exist`);
  if (upstream === undefined) {
    if (!upstreamOf(repo, name)) throw fatal(`Branch '${name}' has no upstream information`);
    for (const key of ['remote', 'merge']) await repo.settings.remove(`branch.${name}.${key}`);
    return;
  }
  const ref = await repo.refs.expand(upstream);
  if (!ref) throw fatal(`the requested upstream branch '${upstream}' does not exist`);
  await setUpstream(repo, name, ref);
}

export const branch = defineSubcommand({
  name: 'branch',
  summary: 'List, create, rename or delete branches',
  usage: '[NAME [START]]\n-d NAME...\n-m [OLD] NEW',
  options: OPTIONS,
  rewrite: defaultToHead,
  async run(call) {
    const { repo, options, operands, printer } = call;
    const [current, [name, second]] = [await repo.branch(), operands];
    const [deletes, moves] = [options.delete || options.forceDelete, options.move || options.forceMove];
    if (options.showCurrent) return printer.out(current ? `${current}\n` : '');
    if ((deletes || moves) && name === undefined) throw fatal('branch name required');
    if (deletes) {
      const problems: string[] = [];
      for (const each of operands) problems.push((await remove(call, each)) ?? '');
      if (problems.some(Boolean)) throw failure(problems.filter(Boolean).join('\nerror: '));
      return;
    }
    if (options.setUpstreamTo || options.unsetUpstream)
      return changeUpstream(repo, name ?? current ?? 'HEAD', options.setUpstreamTo);
    if (name === undefined || options.list || hasFilter(options)) return list(call);
    if (operands.length > 2) throw new UsageError('too many arguments');
    if (moves)
      return rename(repo, second ? name : (current ?? 'HEAD'), second ?? name, options.force || options.forceMove);
    if (options.all || options.remotes)
      throw fatal("The -a, and -r, options to 'git branch' do not take a branch name.");
    await checkBranchName(repo, name, options.force);
    if (options.force && name === current)
      throw fatal(`cannot force update the branch '${name}' checked out at '${repo.top}'`);
    await createBranch(repo, name, second ?? current ?? 'HEAD', options);
  },
});
