// The three-way merge of whole trees, which merge, cherry-pick, revert, rebase and stash share.
import { splitAfter } from '@sandbox-shell/core/format/lines';
import { decode, encode } from '@sandbox-shell/core/io/encoding';
import { compareFiles, isBinary, isRegular } from '../compare/changes.ts';
import { mergeBases } from '../history/walk.ts';
import { lines } from '../printer.ts';
import { type Entry, type Listing, sameEntry, sortedPaths } from '../store/formats.ts';
import type { Conflict } from '../store/index-file.ts';
import type { Repository } from '../store/repository.ts';
import { moveFiles } from '../work/update.ts';
import { foldersAbove } from '../work/worktree.ts';
import { mergeText, type TextMergeOptions } from './text.ts';

type Side = 'ours' | 'theirs';
type Versions = Record<'base' | Side, Map<string, Entry>>;

class TreeMerge {
  /** What the working files should be, conflict markers included. */
  readonly files = new Map<string, Entry>();
  readonly conflicts = new Map<string, Conflict>();
  readonly messages: string[] = [];

  constructor(
    private readonly repo: Repository,
    private readonly versions: Versions,
    private readonly options: TextMergeOptions,
  ) {}

  async run(): Promise<this> {
    const { base, ours, theirs } = this.versions;
    await this.followRenames();
    for (const path of sortedPaths(base.keys(), ours.keys(), theirs.keys())) {
      await this.repo.ctx.task.tick();
      const merged = await this.mergePath(path, base.get(path), ours.get(path), theirs.get(path));
      if (merged) this.files.set(path, merged);
    }
    this.moveFilesOffFolders();
    return this;
  }

  private conflict(path: string, stages: Conflict, kind: string, message: string): void {
    this.conflicts.set(path, stages);
    this.messages.push(`CONFLICT (${kind}): ${message}`);
  }

  /** Gives a file that one side renamed its new name in all three versions. */
  private async followRenames(): Promise<void> {
    const { versions, repo } = this;
    const { labels } = this.options;
    const renamesOf = async (side: Side): Promise<Map<string, string>> => {
      const changes = await compareFiles(repo, versions.base, versions[side]);
      return new Map(changes.filter(({ similarity }) => similarity).map(({ oldPath, path }) => [oldPath, path]));
    };
    const renames = { ours: await renamesOf('ours'), theirs: await renamesOf('theirs') };
    const move = (files: Map<string, Entry>, from: string, to: string): void => {
      const entry = files.get(from);
      if (entry && files.delete(from)) files.set(to, entry);
    };
    for (const [side, other] of [
      ['ours', 'theirs'],
      ['theirs', 'ours'],
    ] as const) {
      for (const [from, to] of renames[side]) {
        const [rival, base, moved] = [renames[other].get(from), versions.base.get(from), versions[side].get(to)];
        const stages = (ancestor?: Entry): Conflict =>
          side === 'ours' ? [ancestor, moved] : [ancestor, undefined, moved];
        if (rival === to) move(versions.base, from, to);
        else if (rival) {
          this.conflicts.set(to, stages());
          const message = `${from} renamed to ${to} in ${labels.ours} and to ${rival} in ${labels.theirs}.`;
          if (side === 'ours') this.conflict(from, [base], 'rename/rename', message);
        } else if (!versions[other].has(from)) {
          const message = `${from} renamed to ${to} in ${labels[side]}, but deleted in ${labels[other]}.`;
          this.conflict(to, stages(base), 'rename/delete', message);
        } else if (!versions[other].has(to))
          for (const files of [versions.base, versions[other]]) move(files, from, to);
      }
    }
  }

  private async mergePath(path: string, base?: Entry, ours?: Entry, theirs?: Entry): Promise<Entry | undefined> {
    if (sameEntry(ours, theirs) || sameEntry(base, theirs)) return ours;
    if (sameEntry(base, ours)) return theirs;
    if (!ours || !theirs) {
      const { labels } = this.options;
      const [keeper, deleter] = ours ? [labels.ours, labels.theirs] : [labels.theirs, labels.ours];
      const message = `${path} deleted in ${deleter} and modified in ${keeper}.  Version ${keeper} of ${path} left in tree.`;
      this.conflict(path, [base, ours, theirs], 'modify/delete', message);
      return ours ?? theirs;
    }
    const mode = ours.mode === base?.mode ? theirs.mode : ours.mode;
    const areFiles = isRegular(ours) && isRegular(theirs);
    if (areFiles && (ours.oid === theirs.oid || theirs.oid === base?.oid)) return { mode, oid: ours.oid };
    if (areFiles && ours.oid === base?.oid) return { mode, oid: theirs.oid };
    const { oid, clean } = areFiles
      ? await this.mergeContent(path, base, ours, theirs)
      : { oid: ours.oid, clean: false };
    if (areFiles) this.messages.push(`Auto-merging ${path}`);
    if (!clean) this.conflict(path, [base, ours, theirs], base ? 'content' : 'add/add', `Merge conflict in ${path}`);
    return { mode: areFiles ? mode : ours.mode, oid };
  }

  private async mergeContent(
    path: string,
    base: Entry | undefined,
    ours: Entry,
    theirs: Entry,
  ): Promise<{ oid: string; clean: boolean }> {
    const { objects, ctx } = this.repo;
    const { labels, favor } = this.options;
    const contents = [await objects.content(base), await objects.content(ours), await objects.content(theirs)];
    if (contents.some(isBinary)) {
      if (!favor)
        this.messages.push(`warning: Cannot merge binary files: ${path} (${labels.ours} vs. ${labels.theirs})`);
      return { oid: (favor === 'theirs' ? theirs : ours).oid, clean: favor !== undefined };
    }
    const { text, clean } = await mergeText(
      contents.map((bytes) => splitAfter(decode(bytes))),
      this.options,
      ctx.task,
    );
    return { oid: await objects.write({ type: 'blob', body: encode(text) }), clean };
  }

  private moveFilesOffFolders(): void {
    for (const path of new Set([...this.files.keys()].flatMap(foldersAbove))) {
      const entry = this.files.get(path);
      if (!entry) continue;
      const isOurs = this.versions.ours.has(path);
      const label = this.options.labels[isOurs ? 'ours' : 'theirs'];
      const aside = `${path}~${label.replaceAll('/', '_')}`;
      this.files.delete(path);
      this.files.set(aside, entry);
      const stages = this.conflicts.get(path) ?? (isOurs ? [undefined, entry] : [undefined, undefined, entry]);
      this.conflicts.delete(path);
      this.conflict(
        aside,
        stages,
        'file/directory',
        `directory in the way of ${path} from ${label}; moving it to ${aside} instead.`,
      );
    }
  }
}

function mergeFiles(
  repo: Repository,
  [base, ours, theirs]: readonly Listing[],
  options: TextMergeOptions,
): Promise<TreeMerge> {
  return new TreeMerge(repo, { base: new Map(base), ours: new Map(ours), theirs: new Map(theirs) }, options).run();
}

/** Several common ancestors are merged into one. */
export async function ancestorFiles(repo: Repository, bases: readonly string[]): Promise<Listing> {
  const labels = {
    base: 'merged common ancestors',
    ours: 'Temporary merge branch 1',
    theirs: 'Temporary merge branch 2',
  };
  let files: Listing = await repo.objects.files(bases[0]);
  for (let i = 1; i < bases.length; i++) {
    const older = await ancestorFiles(repo, await mergeBases(repo, bases.slice(0, i), bases[i]));
    ({ files } = await mergeFiles(repo, [older, files, await repo.objects.files(bases[i])], { labels }));
  }
  return files;
}

/** Merges into the index and the working files, and says what happened. Gives the paths that are left in conflict. */
export async function mergeIntoIndex(
  repo: Repository,
  base: Listing,
  theirs: Listing,
  options: TextMergeOptions,
): Promise<string[]> {
  const index = await repo.index();
  const ours = new Map(index.files);
  const showBase = repo.config.get('merge.conflictstyle')?.endsWith('diff3');
  const { files, conflicts, messages } = await mergeFiles(repo, [base, ours, theirs], { ...options, showBase });
  await moveFiles(repo, ours, files, 'merge');
  for (const [path, stages] of conflicts) {
    index.files.delete(path);
    index.conflicts.set(path, stages);
  }
  await index.save();
  await (conflicts.size > 0 ? repo.printer.out(lines(messages)) : repo.printer.report(lines(messages)));
  return sortedPaths(conflicts.keys());
}
