import type { Task } from '../../../io/task.ts';
import type { MergeSort } from './merge.ts';
import type { Ordering } from './orderings.ts';
import type { Spans } from './spans.ts';

/** Below this many lines, comparing them is quicker than dealing them out. */
const FEW = 24;
/** One for each byte, and one at each end for keys that have run out, which come first or last. */
const BUCKETS = 258;
const RANK_BYTES = 8;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Lines from `low` to `high` that tie in every earlier key, and in the first `depth` bytes of this one. */
interface Group {
  readonly low: number;
  readonly high: number;
  readonly ordering: Ordering;
  readonly depth: number;
}

/** Deals lines into buckets by one byte of their keys after another, and leaves small groups to the merge sort. */
export class RadixSort {
  private readonly buckets: Uint16Array;
  private readonly counts = new Int32Array(BUCKETS);
  private readonly pending: Group[] = [];

  constructor(
    private readonly merger: MergeSort,
    private readonly task: Task,
  ) {
    this.buckets = new Uint16Array(merger.order.length);
  }

  async sort(ordering: Ordering): Promise<void> {
    if (this.buckets.length <= FEW) return this.merger.sort(ordering, 0, this.buckets.length);
    this.pending.push({ low: 0, high: this.buckets.length, ordering, depth: 0 });
    for (let group = this.pending.pop(); group; group = this.pending.pop()) {
      const { low, high } = group;
      if (group.ordering.text || group.depth < RANK_BYTES) this.deal(group);
      else if (this.allTie(group)) this.passOn(low, high, group.ordering);
      else await this.merger.sort(group.ordering, low, high);
      const pause = high - low > 1000 ? this.task.pause() : this.task.tick();
      if (pause) await pause;
    }
  }

  private deal(group: Group): void {
    const { counts } = this;
    const { low, high, ordering, depth } = group;
    counts.fill(0);
    if (ordering.text) this.countByText(group, ordering.text);
    else this.countByRank(group);
    const only = this.buckets[low];
    if (counts[only] < high - low) this.split(group);
    else this.follow(low, high, only, ordering, ordering.text ? this.lastSharedByte(group, ordering.text.keys) : depth);
  }

  /** Keys that tie in one byte often share many, as the lines of a log do. One pass skips them all. */
  private lastSharedByte({ low, high, depth }: Group, { bytes, starts, ends }: Spans): number {
    const { order } = this.merger;
    const first = starts[order[low]];
    let shared = ends[order[low]] - first;
    for (let i = low + 1; i < high && shared > depth + 1; i++) {
      const start = starts[order[i]];
      const limit = Math.min(shared, ends[order[i]] - start);
      shared = depth + 1;
      while (shared < limit && bytes[start + shared] === bytes[first + shared]) shared++;
    }
    return shared - 1;
  }

  private split({ low, high, ordering, depth }: Group): void {
    const { counts } = this;
    for (let bucket = 0, start = low; bucket < BUCKETS; bucket++) {
      start += counts[bucket];
      counts[bucket] = start - counts[bucket];
    }
    this.scatter(low, high);
    for (let bucket = 0, start = low; bucket < BUCKETS; start = counts[bucket++]) {
      if (counts[bucket] - start > 1) this.follow(start, counts[bucket], bucket, ordering, depth);
    }
  }

  private countByText({ low, high, depth }: Group, { keys, descending }: NonNullable<Ordering['text']>): void {
    const { buckets, counts } = this;
    const { order } = this.merger;
    const { bytes, starts, ends } = keys;
    for (let i = low; i < high; i++) {
      const position = starts[order[i]] + depth;
      const ascending = position < ends[order[i]] ? bytes[position] + 1 : 0;
      buckets[i] = descending ? BUCKETS - 1 - ascending : ascending;
      counts[buckets[i]]++;
    }
  }

  // The bytes of doubles are in their numeric order once a negative one is inverted and the sign bit of any other is set.
  private countByRank({ low, high, depth, ordering: { ranks } }: Group): void {
    const { buckets, counts } = this;
    const { order } = this.merger;
    const bytes = new Uint8Array(ranks.buffer);
    const offset = IS_LITTLE_ENDIAN ? RANK_BYTES - 1 - depth : depth;
    const signBit = depth === 0 ? 0x80 : 0;
    for (let i = low; i < high; i++) {
      const byte = bytes[order[i] * RANK_BYTES + offset];
      buckets[i] = 1 + (ranks[order[i]] < 0 ? byte ^ 0xff : byte | signBit);
      counts[buckets[i]]++;
    }
  }

  /** Leaves in `counts` where each bucket ends. */
  private scatter(low: number, high: number): void {
    const { buckets, counts } = this;
    const { order, spare } = this.merger;
    for (let i = low; i < high; i++) spare[counts[buckets[i]]++] = order[i];
    order.set(spare.subarray(low, high), low);
  }

  private follow(low: number, high: number, bucket: number, ordering: Ordering, depth: number): void {
    if (bucket === 0 || bucket === BUCKETS - 1) this.passOn(low, high, ordering);
    else if (high - low <= FEW) this.merger.sortAtOnce(ordering, low, high);
    else this.pending.push({ low, high, ordering, depth: depth + 1 });
  }

  private passOn(low: number, high: number, { later }: Ordering): void {
    if (later) this.pending.push({ low, high, ordering: later, depth: 0 });
  }

  private allTie({ low, high, ordering: { breakTie } }: Group): boolean {
    const { order } = this.merger;
    for (let i = low + 1; i < high; i++) if (breakTie(order[low], order[i]) !== 0) return false;
    return true;
  }
}
