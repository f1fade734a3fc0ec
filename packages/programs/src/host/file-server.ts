import type { ProcessContext } from '@sandbox-shell/core/command/context';
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import type { Effect, Fact } from '../protocol.ts';
import { FileSurvey } from './file-survey.ts';
import { WrittenFile } from './written-file.ts';

/** Enough to list a directory of a thousand names. */
const LISTING_BUDGET = 2 ** 18;
const MOST_READ_AHEAD = 2 ** 26;

interface Lock {
  /** Resolves once all who have asked so far are done. */
  free: Promise<void>;
  lastHolder?: symbol;
}

const locksByShell = new WeakMap<object, Map<string, Lock>>();

const versionOf = (stat?: Stat): string => `${stat?.ino} ${stat?.size} ${stat?.mtimeMs}`;

/** The shell's files on behalf of one engine: answers its questions, and carries out its changes. */
export class FileServer {
  private readonly files = new Map<number, WrittenFile>();
  private readonly identity = Symbol();
  private misses = 0;
  private locked?: { path: string; version?: string };
  private release?: () => void;

  constructor(private readonly ctx: ProcessContext) {}

  /** Each miss reads further ahead, so that a program that walks a large tree is replayed only a few times. */
  async look(path: string, contents: boolean): Promise<Fact[]> {
    const survey = new FileSurvey(this.ctx);
    const directory = await survey.visit(path, contents ? 'contents' : 'entry');
    const budget = Math.min(LISTING_BUDGET * 2 ** this.misses, MOST_READ_AHEAD);
    await survey.readAhead(directory, budget, this.misses++ < 2 ? 'entry' : 'contents');
    return survey.facts;
  }

  async lock(path: string): Promise<Fact[]> {
    const { ctx } = this;
    const lock = this.lockOf(await ctx.fs.realPath(path).catch(() => path));
    const turn = lock.free;
    const done = new Promise<void>((resolve) => {
      this.release = resolve;
    });
    lock.free = turn.then(() => done);
    await ctx.task.wait(turn);
    const known = lock.lastHolder === this.identity && this.locked?.version === versionOf(await ctx.fs.probe(path));
    lock.lastHolder = this.identity;
    this.locked = { path };
    const survey = new FileSurvey(ctx);
    for (const suffix of known ? [] : ['', '-journal', '-wal']) await survey.visit(path + suffix, 'contents');
    return survey.facts;
  }

  private lockOf(path: string): Lock {
    const locks = locksByShell.get(this.ctx.system) ?? new Map<string, Lock>();
    const lock = locks.get(path) ?? { free: Promise.resolve() };
    locksByShell.set(this.ctx.system, locks.set(path, lock));
    return lock;
  }

  unlock(): void {
    this.release?.();
  }

  async apply(effect: Exclude<Effect, { type: 'output' }>): Promise<unknown> {
    const { fs } = this.ctx;
    switch (effect.type) {
      case 'open':
        return this.files.set(effect.file, new WrittenFile(this.ctx, effect, await fs.open(effect.path, effect.flags)));
      case 'mkdir':
        return fs.mkdir(effect.path, { mode: effect.mode });
      case 'remove':
      case 'rmdir':
        return fs[effect.type](effect.path);
      case 'rename':
      case 'symlink':
        return fs[effect.type](effect.from, effect.path);
      case 'update':
        return fs.update(effect.path, effect.attributes);
      case 'unlock':
        if (this.locked) this.locked.version = versionOf(await fs.probe(this.locked.path));
        return this.unlock();
      default:
        return this.applyToOpenFile(effect);
    }
  }

  private async applyToOpenFile(effect: Extract<Effect, { type: 'write' | 'truncate' | 'close' }>): Promise<void> {
    const file = this.files.get(effect.file) as WrittenFile;
    if (effect.type === 'truncate') return file.truncate(effect.size);
    if (effect.type === 'write') return file.write(effect.offset, effect.bytes);
    this.files.delete(effect.file);
    file.close();
  }
}
