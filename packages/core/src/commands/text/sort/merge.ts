import type { Task } from '../../../io/task.ts';
import { compareLines, type Ordering } from './orderings.ts';

/** How many lines are placed between two chances to stop. */
const STRIDE = 4096;

/** A stable merge sort of line numbers that, unlike the host's, can be stopped. */
export class MergeSort {
  readonly order: Int32Array;
  readonly spare: Int32Array;

  constructor(
    count: number,
    private readonly task: Task,
  ) {
    this.order = new Int32Array(count);
    this.spare = new Int32Array(count);
    for (let line = 0; line < count; line++) this.order[line] = line;
  }

  async sort(ordering: Ordering, low: number, high: number): Promise<void> {
    if (high - low <= STRIDE) {
      this.sortAtOnce(ordering, low, high);
      return this.task.pause();
    }
    const middle = (low + high) >>> 1;
    await this.sort(ordering, low, middle);
    await this.sort(ordering, middle, high);
    await this.merge(ordering, low, middle, high);
  }

  /** Merges two runs that lie side by side. */
  async merge(ordering: Ordering, low: number, middle: number, high: number): Promise<void> {
    this.spare.set(this.order.subarray(low, middle), low);
    for (let left = low, next = low; left < middle; next += STRIDE) {
      left = this.place(ordering, left, middle, high, next);
      await this.task.pause();
    }
  }

  /** For at most `STRIDE` lines. */
  sortAtOnce(ordering: Ordering, low: number, high: number): void {
    if (high - low < 2) return;
    const { order, spare } = this;
    const middle = (low + high) >>> 1;
    this.sortAtOnce(ordering, low, middle);
    this.sortAtOnce(ordering, middle, high);
    if (compareLines(ordering, order[middle - 1], order[middle]) <= 0) return;
    for (let i = low; i < middle; i++) spare[i] = order[i];
    this.place(ordering, low, middle, high, low);
  }

  /** Fills a stride of `order`, starting at `from`, with the left run in `spare`. Gives where the left run goes on. */
  private place(ordering: Ordering, leftStart: number, middle: number, high: number, from: number): number {
    const { order, spare } = this;
    let left = leftStart;
    let right = middle + from - left;
    for (let next = from; next < from + STRIDE && left < middle; next++) {
      order[next] =
        right === high || compareLines(ordering, spare[left], order[right]) <= 0 ? spare[left++] : order[right++];
    }
    return left;
  }
}
