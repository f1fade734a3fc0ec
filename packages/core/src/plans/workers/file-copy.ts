import { allEntries, changesBetween, type PathChange } from '../../fs/changes.ts';
import { type Content, NO_CONTENT } from '../../fs/content.ts';
import type { MemoryFileSystem, MemorySnapshot } from '../../fs/memory.ts';
import { messageOf } from '../../io/errors.ts';
import {
  contentOf,
  type Job,
  mapContent,
  pagesOf,
  type SentChange,
  type SentContent,
  type ToWorker,
} from './protocol.ts';

/** Small files go along with a job, up to a total, since asking for each would take longer than sending them. */
const SMALL_FILE_BYTES = 16_384;
const EAGER_BYTES = 4 * 2 ** 20;

/** The shell's record of the files that one worker has, so that it sends each only once. */
export class FileCopy {
  private sent?: MemorySnapshot;
  private contents: Content[] = [];
  private ids = new Map<Content, number>();

  /** What brings the worker to `files`, which is a snapshot of `memory` or of one of its forks. */
  update(memory: MemoryFileSystem, files: MemorySnapshot): Pick<Job, 'isFresh' | 'files'> {
    const known = this.sent && memory.canRestore(this.sent) ? this.sent : undefined;
    if (!known) [this.contents, this.ids] = [[], new Map()];
    this.sent = files;
    let room = EAGER_BYTES;
    const send = (content: Content): SentContent => {
      const id = this.ids.get(content) ?? this.contents.push(content) - 1;
      this.ids.set(content, id);
      const isEager = content.loaded && content.size <= Math.min(SMALL_FILE_BYTES, room);
      if (isEager) room -= content.size;
      return { id, size: content.size, pages: isEager ? pagesOf(content) : undefined };
    };
    const changes = known
      ? changesBetween(known, files)
      : [...allEntries(files)].map(([path, after]) => ({ path, after }));
    return { isFresh: !known, files: changes.map(({ path, after }) => ({ path, after: mapContent(after, send) })) };
  }

  async load(id: number): Promise<ToWorker> {
    const content = this.contents[id] ?? NO_CONTENT;
    try {
      await content.load();
      return { type: 'content', id, pages: pagesOf(content) };
    } catch (error) {
      return { type: 'content', id, problem: messageOf(error) };
    }
  }

  receive(changes: readonly SentChange[]): PathChange[] {
    const take = ({ id, pages }: SentContent): Content => (id === undefined ? contentOf(pages) : this.contents[id]);
    return changes.map(({ path, before, after }) => ({
      path,
      before: mapContent(before, take),
      after: mapContent(after, take),
    }));
  }
}
