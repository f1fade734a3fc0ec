import { splitAfter } from '@sandbox-shell/core/format/lines';
import { compareTrees } from '../compare/changes.ts';
import { formatCombined } from '../compare/combined.ts';
import {
  contextOf,
  type DiffOptions,
  formatChanges,
  wantsNames,
  wantsPatch,
  wantsStatistics,
} from '../compare/report.ts';
import { lines } from '../printer.ts';
import { type Commit, sameEntry } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { Graph } from './graph.ts';
import type { CommitFormat, Visit } from './pretty.ts';

export interface LogOptions extends DiffOptions {
  readonly graph?: boolean;
  readonly firstParent?: boolean;
  /** Show what a merge did beyond taking one side or the other. */
  readonly combined?: boolean;
}

export interface LogItem {
  readonly commit: Commit;
  /** Chooses the files whose changes are shown. */
  readonly matches?: (path: string) => boolean;
  /** For the graph: the nearest ancestors that are shown too. */
  readonly links?: readonly string[];
  readonly visit?: Visit;
}

/** Prints commits one after another, each with its changes. */
export class LogWriter {
  private readonly graph?: Graph;
  private started = false;

  constructor(
    private readonly repo: Repository,
    private readonly format: CommitFormat,
    private readonly options: LogOptions,
  ) {
    this.graph = options.graph ? new Graph(repo.printer) : undefined;
  }

  /** Absent if there is nothing to say. */
  private async changes({ commit, matches }: LogItem): Promise<string | undefined> {
    const { repo, options } = this;
    const isMerge = commit.parents.length > 1 && !options.firstParent;
    const wanted = wantsPatch(options) || wantsNames(options) || wantsStatistics(options);
    if (!wanted || options.noPatch || (isMerge && !options.combined)) return undefined;
    const files = await compareTrees(repo, commit.parents[0], commit.oid, { matches, renames: !options.noRenames });
    if (!isMerge) return (await formatChanges(repo, files, options)) || undefined;
    let text = wantsStatistics(options) ? await formatChanges(repo, files, { ...options, patch: false }) : '';
    for (const file of files) {
      const { path, before, after: result } = file;
      const parents = [before];
      for (const oid of commit.parents.slice(1)) parents.push(await repo.objects.entryAt(oid, path));
      if (parents.some((parent) => sameEntry(parent, result))) continue;
      if (wantsNames(options)) text += await formatChanges(repo, [file], options);
      if (wantsPatch(options)) text += await formatCombined(repo, { path, parents, result }, contextOf(options));
    }
    return text;
  }

  async write(item: LogItem): Promise<void> {
    const { format, graph, options } = this;
    const above = graph?.add(item.commit.oid, item.links ?? item.commit.parents) ?? '';
    const prefix = (text: string): string =>
      graph
        ? splitAfter(text)
            .map((line) => graph.next() + line)
            .join('')
        : text;
    const message = format.text(item.commit, item.visit);
    const rows = [prefix(message), ...(graph?.rest() ?? [])];
    let text = message.endsWith('\n') ? rows[0] + lines(rows.slice(1)) : rows.join('\n');
    const changes = await this.changes(item);
    const gap = !format.spaced ? '' : options.stat && wantsPatch(options) ? '---\n' : '\n';
    if (changes !== undefined) text += text.endsWith('\n') ? prefix(gap + changes) : gap + prefix(changes);
    const separator =
      this.started && format.separates && format.spaced ? `${message.endsWith('\n') ? above : ''}\n` : '';
    this.started = true;
    await this.repo.printer.out(separator + text);
  }
}
