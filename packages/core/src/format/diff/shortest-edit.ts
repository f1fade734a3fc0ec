// Myers's O(ND) difference algorithm in linear space, on sequences of numbers.

import type { Task } from '../../io/task.ts';

/** Past this many edits in one search, a good split is taken instead of the best. */
const MOST_EDITS = 4096;
const FAR = 0x7fffffff;

type Box = [left: number, right: number, top: number, bottom: number];

/** The furthest point that a search has reached on each diagonal from `low` to `high`, in steps of two. */
interface Front {
  readonly reach: Int32Array;
  low: number;
  high: number;
}

export class EditSearch {
  /** A 1 for each element of the two sequences that the other lacks. */
  readonly changed: [Uint8Array, Uint8Array];
  private readonly forward: Front;
  private readonly backward: Front;
  /** Added to a diagonal, x - y, to index a front. */
  private readonly shift: number;

  constructor(
    private readonly xs: Int32Array,
    private readonly ys: Int32Array,
    private readonly minimal: boolean,
  ) {
    this.changed = [new Uint8Array(xs.length), new Uint8Array(ys.length)];
    this.forward = { reach: new Int32Array(xs.length + ys.length + 3), low: 0, high: 0 };
    this.backward = { reach: new Int32Array(xs.length + ys.length + 3), low: 0, high: 0 };
    this.shift = ys.length + 1;
  }

  async run(task: Task): Promise<void> {
    const { xs, ys } = this;
    const boxes: Box[] = [[0, xs.length, 0, ys.length]];
    for (let next = boxes.pop(); next; next = boxes.pop()) {
      const box = this.shrink(next);
      const [left, right, top, bottom] = box;
      if (left === right || top === bottom) {
        this.changed[0].fill(1, left, right);
        this.changed[1].fill(1, top, bottom);
        continue;
      }
      this.start(this.forward, left, top);
      this.start(this.backward, right, bottom);
      let middle: [x: number, y: number] | undefined;
      for (let edits = 1; !middle; edits++) {
        middle = this.advance(box) ?? this.retreat(box);
        if (edits >= MOST_EDITS && !this.minimal) middle ??= this.furthest(box);
        const pause = task.tick();
        if (pause) await pause;
      }
      boxes.push([left, middle[0], top, middle[1]], [middle[0], right, middle[1], bottom]);
    }
  }

  private shrink([left, right, top, bottom]: Box): Box {
    const { xs, ys } = this;
    const most = Math.min(right - left, bottom - top);
    let head = 0;
    let tail = 0;
    while (head < most && xs[left + head] === ys[top + head]) head++;
    while (head + tail < most && xs[right - tail - 1] === ys[bottom - tail - 1]) tail++;
    return [left + head, right - tail, top + head, bottom - tail];
  }

  private start(front: Front, x: number, y: number): void {
    front.low = front.high = x - y + this.shift;
    front.reach[front.low] = x;
  }

  private widen(front: Front, [left, right, top, bottom]: Box, unreached: number): void {
    if (front.low > left - bottom + this.shift) front.reach[--front.low - 1] = unreached;
    else front.low++;
    if (front.high < right - top + this.shift) front.reach[++front.high + 1] = unreached;
    else front.high--;
  }

  private advance(box: Box): [number, number] | undefined {
    const { xs, ys, forward, backward, shift } = this;
    const [, right, , bottom] = box;
    this.widen(forward, box, -1);
    const { reach, low } = forward;
    const canMeet = (low - backward.low) % 2 === 0;
    for (let k = forward.high; k >= low; k -= 2) {
      let x = Math.max(reach[k - 1] + 1, reach[k + 1]);
      const diagonal = k - shift;
      while (x < right && x - diagonal < bottom && xs[x] === ys[x - diagonal]) x++;
      reach[k] = x;
      if (canMeet && k >= backward.low && k <= backward.high && backward.reach[k] <= x) return [x, x - diagonal];
    }
  }

  private retreat(box: Box): [number, number] | undefined {
    const { xs, ys, forward, backward, shift } = this;
    const [left, , top] = box;
    this.widen(backward, box, FAR);
    const { reach, low } = backward;
    const canMeet = (low - forward.low) % 2 === 0;
    for (let k = backward.high; k >= low; k -= 2) {
      let x = Math.min(reach[k - 1], reach[k + 1] - 1);
      const diagonal = k - shift;
      while (x > left && x - diagonal > top && xs[x - 1] === ys[x - diagonal - 1]) x--;
      reach[k] = x;
      if (canMeet && k >= forward.low && k <= forward.high && x <= forward.reach[k]) return [x, x - diagonal];
    }
  }

  private furthest([left, right, top, bottom]: Box): [number, number] {
    let best: [number, number] = [left, top];
    for (let k = this.forward.high; k >= this.forward.low; k -= 2) {
      const diagonal = k - this.shift;
      const x = Math.min(this.forward.reach[k], right, bottom + diagonal);
      if (2 * x - diagonal > best[0] + best[1]) best = [x, x - diagonal];
    }
    return best;
  }
}
