import type { Task } from '../../../io/task.ts';
import type { Ordering } from './orderings.ts';

/** How many lines are placed between two chances to stop. */
const STRIDE = 4096;

/** A stable merge sort of line numbers that, unlike the host's, can be stopped. */
export class MergeSort {
  readonly order: Int32Array;
  private readonly spare: Int32Array;

  constructor(
    private readonly ordering: Ordering,
    private readonly task: Task,
  ) {
    this.order = new Int32Array(ordering.ranks.length).map((_, line) => line);
    this.spare = new Int32Array(this.order.length);
  }

  async sort(low = 0, high = this.order.length): Promise<void> {
    if (high - low <= STRIDE) {
      this.sortAtOnce(low, high);
      return this.task.pause();
    }
    const middle = (low + high) >>> 1;
    await this.sort(low, middle);
    await this.sort(middle, high);
    await this.merge(low, middle, high);
  }

  /** Merges two runs that lie side by side. */
  async merge(low: number, middle: number, high: number): Promise<void> {
    this.spare.set(this.order.subarray(low, middle), low);
    for (let left = low, next = low; left < middle; next += STRIDE) {
      left = this.place(left, middle, high, next, next + STRIDE);
      await this.task.pause();
    }
  }

  private sortAtOnce(low: number, high: number): void {
    if (high - low < 2) return;
    const { order, spare } = this;
    const middle = (low + high) >>> 1;
    this.sortAtOnce(low, middle);
    this.sortAtOnce(middle, high);
    if (this.inOrder(order[middle - 1], order[middle])) return;
    for (let i = low; i < middle; i++) spare[i] = order[i];
    this.place(low, middle, high, low, high);
  }

  /** Fills `order` from `from` up to `to`, with the left run in `spare`. Gives where the left run goes on. */
  private place(leftStart: number, middle: number, high: number, from: number, to: number): number {
    const { order, spare } = this;
    let left = leftStart;
    let right = middle + from - left;
    for (let next = from; next < to && left < middle; next++) {
      order[next] = right === high || this.inOrder(spare[left], order[right]) ? spare[left++] : order[right++];
    }
    return left;
  }

  private inOrder(a: number, b: number): boolean {
    const { ranks, breakTie } = this.ordering;
    return ranks[a] < ranks[b] || (ranks[a] === ranks[b] && breakTie(a, b) <= 0);
  }
}
