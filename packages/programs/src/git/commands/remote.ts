import { UsageError } from '@sandbox-shell/core/command/errors';
import { failure, fatal } from '../errors.ts';
import { remoteNames } from '../history/tracking.ts';
import { lines } from '../printer.ts';
import { connect, urlOf } from '../remote/connect.ts';
import { prune } from '../remote/fetch.ts';
import { defaultRefspec, mirrorOf } from '../remote/refspec.ts';
import { HEADS, isValidRef, REMOTES, shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';

const OPERAND_COUNTS = new Map(
  Object.entries({ add: 2, remove: 1, rm: 1, rename: 2, 'get-url': 1, 'set-url': 2, show: 1, prune: 1 }),
);

const pushUrlOf = (repo: Repository, name: string): string =>
  repo.config.get(`remote.${name}.pushurl`) ?? urlOf(repo, name);

const followers = ({ settings }: Repository, name: string): string[] =>
  settings.settings.flatMap(({ key, value }) => (value === name && /^(branch\..+)\.remote$/.exec(key)?.[1]) || []);

function checkNewName(repo: Repository, name: string): void {
  if (remoteNames(repo).includes(name)) throw failure(`remote ${name} already exists.`, 3);
  if (!isValidRef(name)) throw fatal(`'${name}' is not a valid remote name`);
}

async function remove(repo: Repository, name: string): Promise<void> {
  for (const ref of (await repo.refs.list(`${REMOTES}${name}/`)).keys()) await repo.refs.delete(ref);
  for (const section of followers(repo, name))
    for (const key of ['remote', 'merge']) await repo.settings.remove(`${section}.${key}`);
  await repo.settings.remove(`remote.${name}`);
}

async function rename(repo: Repository, from: string, to: string): Promise<void> {
  const { refs, settings, config } = repo;
  const moved = (text: string): string => text.replace(`${REMOTES}${from}/`, () => `${REMOTES}${to}/`);
  checkNewName(repo, to);
  for (const [ref, oid] of await refs.list(`${REMOTES}${from}/`)) {
    const target = await refs.target(ref);
    await (target ? refs.link(moved(ref), moved(target)) : refs.set(moved(ref), oid, 'remote: renamed'));
    await refs.delete(ref);
  }
  await settings.renameSection(`remote.${from}`, `remote.${to}`);
  for (const [i, refspec] of config.all(`remote.${to}.fetch`).entries())
    await settings.set(`remote.${to}.fetch`, moved(refspec), { add: i > 0 });
  for (const section of followers(repo, from)) await settings.set(`${section}.remote`, to);
}

async function describe(repo: Repository, name: string): Promise<string[]> {
  const { refs, head } = await connect(repo, urlOf(repo, name));
  const branches = [...refs.keys()].filter((ref) => ref.startsWith(HEADS));
  const width = Math.max(...branches.map((ref) => shortRef(ref).length));
  const rows = [`* remote ${name}`, `  Fetch URL: ${urlOf(repo, name)}`, `  Push  URL: ${pushUrlOf(repo, name)}`];
  rows.push(`  HEAD branch: ${head && refs.has(head) ? shortRef(head) : '(unknown)'}`);
  if (branches.length > 0) rows.push(`  Remote ${branches.length > 1 ? 'branches' : 'branch'}:`);
  for (const ref of branches) {
    const isTracked = await repo.refs.get(mirrorOf(repo, name, ref) ?? '');
    rows.push(
      `    ${shortRef(ref).padEnd(width)} ${isTracked ? 'tracked' : `new (next fetch will store in remotes/${name})`}`,
    );
  }
  const pulls = followers(repo, name).map(
    (section) =>
      `    ${section.slice('branch.'.length)} merges with remote ${shortRef(repo.config.get(`${section}.merge`) ?? '')}`,
  );
  if (pulls.length > 0)
    rows.push(`  Local ${pulls.length > 1 ? 'branches' : 'branch'} configured for 'git pull':`, ...pulls);
  return rows;
}

export const remote = defineSubcommand({
  name: 'remote',
  summary: 'List and name other repositories',
  usage: '\nadd | set-url NAME URL\nrename OLD NEW\nremove | get-url | show | prune NAME',
  options: {
    verbose: { short: 'v', help: 'list the addresses too' },
    push: { help: 'get or set the address for pushing' },
  },
  async run({ repo, options, operands: [action, ...rest], printer }) {
    const [name, value] = rest;
    if (action === undefined || (action === 'show' && !name)) {
      const row = (each: string): string =>
        `${each}\t${urlOf(repo, each)} (fetch)\n${each}\t${pushUrlOf(repo, each)} (push)`;
      return printer.out(
        lines(
          remoteNames(repo)
            .sort()
            .map((each) => (options.verbose ? row(each) : each)),
        ),
      );
    }
    if (!OPERAND_COUNTS.has(action)) throw new UsageError(`unknown subcommand: ${action}`);
    if (rest.length !== OPERAND_COUNTS.get(action)) throw new UsageError('wrong number of arguments');
    if (action === 'add') {
      checkNewName(repo, name);
      await repo.settings.set(`remote.${name}.url`, value);
      return repo.settings.set(`remote.${name}.fetch`, defaultRefspec(name));
    }
    if (!remoteNames(repo).includes(name))
      throw failure(`No such remote${action.endsWith('url') ? '' : ':'} '${name}'`, 2);
    switch (action) {
      case 'get-url':
        return printer.out(`${(options.push ? pushUrlOf : urlOf)(repo, name)}\n`);
      case 'set-url':
        return repo.settings.set(`remote.${name}.${options.push ? 'pushurl' : 'url'}`, value);
      case 'rename':
        return rename(repo, name, value);
      case 'show':
        return printer.out(lines(await describe(repo, name)));
      case 'prune': {
        const rows = (await prune(repo, await connect(repo, urlOf(repo, name)), name)).map(
          (ref) => ` * [pruned] ${ref}`,
        );
        return printer.out(rows.length > 0 ? lines([`Pruning ${name}`, `URL: ${urlOf(repo, name)}`, ...rows]) : '');
      }
      default:
        return remove(repo, name);
    }
  },
});
