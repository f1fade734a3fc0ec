import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { mayAccess, READ, WRITE } from '@sandbox-shell/core/fs/caller';
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import { dirname, joinPath, resolvePath } from '@sandbox-shell/core/fs/path';
import { encode } from '@sandbox-shell/core/io/encoding';
import { asSystemError } from '@sandbox-shell/core/io/errors';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import type { Fact } from '../protocol.ts';

const MOST_LINKS = 40;
/** What one directory entry counts for against a budget of bytes. */
const ENTRY_COST = 256;

/** How much to tell about a path. `text` is `contents` with a file turned into plain UTF-8. */
export type Depth = 'entry' | 'contents' | 'text';

/** Gathers the facts for one answer to an engine. */
export class FileSurvey {
  readonly facts: Fact[] = [];

  constructor(private readonly ctx: ProcessContext) {}

  /** Tells about each step to a path, following links. Gives the last directory on the way. */
  async visit(path: string, depth: Depth, links = 0): Promise<string> {
    const names = this.ctx.fs.resolve(path).split('/').filter(Boolean);
    let here = '/';
    for (;;) {
      const stat = await this.ctx.fs.probe(here, { follow: false });
      const fact = stat ? await this.describe(here, stat, names.length === 0 ? depth : 'entry') : { path: here };
      if (!fact.names) this.facts.push(fact);
      if (fact.target !== undefined && links < MOST_LINKS)
        return this.visit(resolvePath(dirname(here), [fact.target, ...names].join('/')), depth, links + 1);
      if (stat?.type !== 'directory') return dirname(here);
      if (names.length === 0) return here;
      here = joinPath(here, names.shift() as string);
    }
  }

  /** Tells about what a program is likely to want next: what lies in and below a directory, nearest first. */
  async readAhead(start: string, budget: number, depth: Depth): Promise<void> {
    const { fs } = this.ctx;
    const queue = [start];
    let left = budget;
    for (const directory of queue) {
      left -= (await fs.list(directory).catch(asEmpty)).length * ENTRY_COST;
      if (left < 0) return;
      const first = this.facts.length + 1;
      await this.describe(directory, await fs.stat(directory), 'contents');
      if (depth === 'entry') return;
      for (const { path, stat } of this.facts.slice(first)) {
        if (stat?.type === 'directory') queue.push(path);
        if (stat?.type !== 'file' || stat.size > left) continue;
        left -= stat.size;
        this.facts.push(await this.describe(path, stat, 'contents'));
      }
    }
  }

  /** A directory's listing is recorded here, since the facts about its entries must follow it. */
  private async describe(path: string, stat: Stat, depth: Depth): Promise<Fact> {
    const { fs } = this.ctx;
    if (stat.type === 'symlink') return { path, stat, target: await fs.readLink(path) };
    const writable = stat.type === 'fifo' ? mayAccess(fs.caller, stat, WRITE) : await fs.may('write', path);
    const fact = { path, stat, writable, readable: mayAccess(fs.caller, stat, READ) };
    if (depth === 'entry' || !fact.readable) return fact;
    try {
      if (stat.type === 'directory') return await this.list(fact);
      const bytes = await fs.readFile(path);
      return { ...fact, content: depth === 'text' ? encode(decodeSavedText(bytes)) : bytes };
    } catch (error) {
      asSystemError(error);
      return { ...fact, readable: false };
    }
  }

  private async list(directory: Fact): Promise<Fact> {
    const entries = await this.ctx.fs.entries(directory.path);
    const listing = { ...directory, names: entries.map(({ name }) => name) };
    this.facts.push(listing);
    for (const { name, stat } of entries)
      this.facts.push(await this.describe(joinPath(directory.path, name), stat, 'entry'));
    return listing;
  }
}

function asEmpty(error: unknown): never[] {
  asSystemError(error);
  return [];
}
