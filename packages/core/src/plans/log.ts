// What plans have run and printed. It lies outside the home folder and outside undo, since a plan that fails must leave
// a trace here and none there.
import { placeAll } from '../fs/changes.ts';
import { Content } from '../fs/content.ts';
import { USER_ID } from '../fs/file-system.ts';
import { readAll } from '../fs/overlay.ts';
import { dirname } from '../fs/path.ts';
import type { Vfs } from '../fs/vfs.ts';
import { concatBytes, decode, encode, toBytes } from '../io/encoding.ts';
import type { Written } from './run/block.ts';

export const LOG_PATH = '/var/log/plan.log';
const MOST_LINES = 8000;
const LONGEST_LINE = 500;
const LARGEST_TAIL = MOST_LINES * LONGEST_LINE;

/** The entry of one run, which is added whole, so that plans running at once do not mix theirs. */
export class Log {
  private lines: string[] = [];

  constructor(
    private readonly vfs: Vfs,
    title: string,
  ) {
    this.add(`== ${new Date().toISOString().slice(0, 19)}Z ${title}`);
  }

  add(line: string): void {
    this.lines.push(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line);
  }

  addOutput(block: string, output: readonly Written[]): void {
    const text = decode(concatBytes(output.map(([, chunk]) => toBytes(chunk))).subarray(-LARGEST_TAIL));
    if (text) for (const line of text.replace(/\n$/, '').split('\n').slice(-MOST_LINES)) this.add(`${block}| ${line}`);
    this.lines = this.lines.slice(-MOST_LINES);
  }

  /** Storage that is full or out of reach costs the entry, and never the plan. */
  save(): Promise<void> {
    return this.append().catch(() => {});
  }

  private async append(): Promise<void> {
    const { memory, undo } = this.vfs;
    const stat = memory.stat(LOG_PATH);
    const old = stat?.type === 'file' ? decode(await readAll(memory, LOG_PATH)) : '';
    // Another plan has added its entry during the wait.
    if (memory.stat(LOG_PATH) !== stat) return this.append();
    const lines = [...old.split('\n').slice(0, -1), ...this.lines].slice(-MOST_LINES);
    const content = Content.of(encode(`${lines.join('\n')}\n`));
    const now = Date.now();
    undo.unrecorded = [dirname(LOG_PATH), LOG_PATH];
    placeAll(memory, [
      [LOG_PATH, { type: 'file', mode: 0o644, uid: USER_ID, gid: USER_ID, atimeMs: now, mtimeMs: now, content }],
    ]);
  }
}
