import { NO_BYTES } from '../../io/encoding.ts';
import { SystemError } from '../../io/errors.ts';
import { DEFAULT_LIMITS } from '../../io/limits.ts';
import { Content } from '../content.ts';
import type { StoredFileHandle } from './handles.ts';

function checkSize(size: number): void {
  if (size > DEFAULT_LIMITS.storageBytes) throw new SystemError('EFBIG');
}

/** A file that is being written. A browser copies the whole file at every save, so writes gather in memory first. */
export class Draft {
  handles = 0;
  private changed = false;
  private saving = Promise.resolve();
  private saves = 0;

  private constructor(
    public path: string,
    private target: StoredFileHandle | undefined,
    private content: Content,
    public lastModified: number,
  ) {}

  static async load(path: string, target: StoredFileHandle, withContent: boolean): Promise<Draft> {
    const file = await target.getFile();
    if (withContent) checkSize(file.size);
    return new Draft(
      path,
      target,
      Content.of(withContent ? new Uint8Array(await file.arrayBuffer()) : NO_BYTES),
      file.lastModified,
    );
  }

  get size(): number {
    return this.content.size;
  }

  get isIdle(): boolean {
    return this.handles === 0 && this.saves === 0 && !this.changed;
  }

  read(offset: number): Uint8Array {
    return this.content.read(offset);
  }

  /** `end` is the furthest that the change reaches. */
  edit(end: number, change: (content: Content) => void): void {
    checkSize(end);
    this.content = this.content.ownedBy(this);
    change(this.content);
    this.changed = true;
    this.lastModified = Date.now();
  }

  /** Saves take turns. After a failure the changes are still here, for the next try. */
  save(): Promise<void> {
    this.saves++;
    const saved = this.saving.then(() => this.write()).finally(() => this.saves--);
    this.saving = saved.catch(() => {
      this.changed = true;
    });
    return this.saving.then(() => saved);
  }

  moveTo(path: string, target: StoredFileHandle): void {
    this.path = path;
    this.target = target;
  }

  /** For a file that has lost its name. Open handles go on working, and nothing more is saved. */
  abandon(): Promise<void> {
    this.target = undefined;
    return this.saving;
  }

  private async write(): Promise<void> {
    if (!this.changed || !this.target) return;
    this.changed = false;
    const data = new Blob(this.content.pages as Uint8Array<ArrayBuffer>[]);
    const stream = await this.target.createWritable();
    await stream.write(data);
    await stream.close();
  }
}
