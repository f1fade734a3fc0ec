import type { Content } from '@sandbox-shell/core/fs/content';
import type { Inode } from '@sandbox-shell/core/fs/memory';
import type { StoredEntry } from './format.ts';
import type { Tree } from './tree.ts';

const LAZY = 'lazy';

/** The files that a shell starts with, which are the author's until the reader edits them. */
export class Seeds {
  /** What this page gave. */
  readonly given = new Map<string, Inode>();
  /** Also holds the seeds of other pages, and of earlier versions of this one, that the store has told of. */
  private readonly known = new Map<string, { content?: Content; fingerprint?: string }>();
  private readonly lazy = new Map<Content, string>();

  constructor(tree: Tree) {
    for (const path of tree.paths()) {
      const inode = tree.at(path) as Inode;
      const { content, stat } = inode;
      this.given.set(path, inode);
      this.known.set(path, stat.type === 'file' ? { content, fingerprint: fingerprint(content) } : {});
      if (!content.loaded) this.lazy.set(content, path);
    }
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** Notes what a stored record says: that a seed was deleted, or that it is unedited. */
  learn(path: string, entry: StoredEntry | undefined, content: Content | undefined): void {
    if (entry?.seed !== undefined) this.known.set(path, { content, fingerprint: entry.seed });
    else if (!entry && !this.has(path)) this.known.set(path, {});
  }

  /** The seed's fingerprint, if this is the seed, unedited. */
  fingerprintOf(path: string, { content, stat }: Inode): string | undefined {
    const seed = this.known.get(path);
    return stat.type === 'file' && stat.nlink === 1 && seed?.content === content ? seed.fingerprint : undefined;
  }

  /** The path that the content was given for, if it is a lazy seed. */
  lazySource(content: Content): string | undefined {
    return this.lazy.get(content);
  }

  lazyContent(path: string): Content | undefined {
    const content = this.given.get(path)?.content;
    return content && this.lazy.has(content) ? content : undefined;
  }
}

/** Two 32-bit hashes. It has only to notice that an author changed a file. */
function fingerprint(content: Content): string {
  if (!content.loaded) return LAZY;
  let first = 0x811c9dc5;
  let second = content.size;
  for (const page of content.pages) {
    for (let i = 0; i < page.length; i++) {
      first = Math.imul(first ^ page[i], 0x01000193);
      second = Math.imul(second ^ (second >>> 15) ^ page[i], 0x5bd1e995);
    }
  }
  return `${first >>> 0}-${second >>> 0}`;
}
