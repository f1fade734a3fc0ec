import { isWithin } from '@sandbox-shell/core/fs/path';
import { fatal, GitError } from '../errors.ts';
import { findObject, refOf, resolveRange, splitRange, unknownRevision } from '../history/revisions.ts';
import { lines } from '../printer.ts';
import { shortRef } from '../store/refs.ts';
import { defineSubcommand, QUIET, wholeNumber } from '../subcommand.ts';

export const revParse = defineSubcommand({
  name: 'rev-parse',
  summary: 'Turn names into object ids, and tell where the repository is',
  usage: '[REVISION]...',
  options: {
    short: { value: 'N', implied: '7', help: 'print N digits' },
    verify: { help: 'accept exactly one name that exists' },
    abbrevRef: { help: "print a ref's short name" },
    symbolicFullName: { help: "print a ref's full name" },
    showToplevel: { help: 'print the top folder' },
    showPrefix: { help: 'print the way from the top to here' },
    showCdup: { help: 'print the way from here to the top' },
    gitDir: { help: "print the repository's own folder" },
    absoluteGitDir: { help: 'like --git-dir, but always absolute' },
    isInsideWorkTree: { help: 'print true or false' },
    isBareRepository: { help: 'print true or false' },
    isShallowRepository: { help: 'print true or false' },
    ...QUIET,
  },
  async run({ repo, options, args, given, printer, cwd }) {
    const { root } = repo.disk;
    const isShallow = (await repo.objects.shallowCommits()).size > 0;
    const facts: Record<string, (() => string | boolean) | undefined> = {
      showToplevel: () => repo.top,
      showPrefix: () => repo.prefix,
      showCdup: () => repo.prefix.replace(/[^/]+/g, '..'),
      gitDir: () => (root === cwd ? '.' : root === `${cwd}/.git` ? '.git' : root),
      absoluteGitDir: () => root,
      isInsideWorkTree: () => repo.folder !== undefined && !isWithin(root, cwd),
      isBareRepository: () => repo.config.flag('core.bare'),
      isShallowRepository: () => isShallow,
    };
    await printer.out(lines(given.flatMap(({ key }) => facts[key]?.().toString() ?? [])));
    const notSingle = options.quiet ? new GitError('', 1) : fatal('Needed a single revision');
    if (options.verify && args.length !== 1) throw notSingle;
    for (const name of args) {
      if (splitRange(name) && !options.verify) {
        const { starts, ends } = await resolveRange(repo, [name]);
        await printer.out(lines([...starts, ...ends.map((oid) => `^${oid}`)]));
        continue;
      }
      const oid = await findObject(repo, name);
      if (!oid && (options.verify || options.short)) throw notSingle;
      if (!oid) {
        await printer.out(`${name}\n`);
        throw unknownRevision(name);
      }
      const ref = await refOf(repo, name);
      const full = ref && ((await repo.refs.target(ref)) ?? ref);
      if (!options.abbrevRef && !options.symbolicFullName)
        await printer.out(`${oid.slice(0, Math.max(4, wholeNumber(options.short, 40)))}\n`);
      else if (full) await printer.out(`${options.abbrevRef ? shortRef(full) : full}\n`);
    }
  },
});
