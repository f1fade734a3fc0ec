import { toLatin1 } from '../../../io/encoding.ts';
import type { Task } from '../../../io/task.ts';

const STEPS_PER_PAUSE = 4096;

/** One stretch of `bytes` for each line: the line itself, or one of its keys. */
export class Spans {
  constructor(
    readonly bytes: Uint8Array,
    readonly starts: Int32Array,
    readonly ends: Int32Array,
  ) {}

  get count(): number {
    return this.starts.length;
  }

  /** As byte text. */
  text(line: number): string {
    return toLatin1(this.bytes.subarray(this.starts[line], this.ends[line]));
  }

  /** Orders two spans by their bytes, of which the first `known` are equal as far as they go. */
  compare(a: number, b: number, known: number): number {
    const { bytes, starts, ends } = this;
    const first = starts[a];
    const second = starts[b];
    const firstLength = ends[a] - first;
    const secondLength = ends[b] - second;
    for (let i = known, shared = Math.min(firstLength, secondLength); i < shared; i++) {
      const difference = bytes[first + i] - bytes[second + i];
      if (difference !== 0) return difference;
    }
    return firstLength - secondLength;
  }
}

export async function forEachIndex(task: Task, count: number, visit: (index: number) => void): Promise<void> {
  for (let from = 0; from < count; from += STEPS_PER_PAUSE) {
    visitRange(from, Math.min(count, from + STEPS_PER_PAUSE), visit);
    await task.pause();
  }
}

function visitRange(from: number, to: number, visit: (index: number) => void): void {
  for (let index = from; index < to; index++) visit(index);
}

/** `bytes` must end with a terminator. */
export async function findLines(task: Task, bytes: Uint8Array, terminator: number): Promise<Spans> {
  let ends = new Int32Array(16);
  let count = 0;
  for (let end = bytes.indexOf(terminator); end >= 0; end = bytes.indexOf(terminator, end + 1)) {
    if (count === ends.length) {
      const larger = new Int32Array(count * 2);
      larger.set(ends);
      ends = larger;
    }
    ends[count++] = end;
    if (count % STEPS_PER_PAUSE === 0) await task.pause();
  }
  const starts = new Int32Array(count);
  for (let line = 1; line < count; line++) starts[line] = ends[line - 1] + 1;
  return new Spans(bytes, starts, ends.subarray(0, count));
}
