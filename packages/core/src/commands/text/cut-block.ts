import { copyBytes, viewOf } from './byte-blocks.ts';

/** From zero, with the end left out. */
export type Range = [start: number, end: number];

export interface Selection {
  /** Sorted, and with no overlap. */
  readonly ranges: readonly Range[];
  /** Without one, the ranges count bytes. */
  readonly delimiter?: number;
  readonly joiner: Uint8Array;
  readonly terminator: number;
  readonly onlyDelimited: boolean;
}

const FURTHEST = 2 ** 30 - 1;

/** Cuts runs of whole lines. */
export class Cutter {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly joiner: DataView;
  private target = new DataView(new ArrayBuffer(0));
  private size = 0;

  constructor(private readonly selection: Selection) {
    this.starts = Int32Array.from(selection.ranges, ([start]) => Math.min(start, FURTHEST));
    this.ends = Int32Array.from(selection.ranges, ([, end]) => Math.min(end, FURTHEST));
    this.joiner = viewOf(selection.joiner);
  }

  cut(block: Uint8Array): Uint8Array {
    const { delimiter, terminator, joiner } = this.selection;
    const most = block.length * (1 + joiner.length) + 1;
    if (this.target.byteLength < most) this.target = new DataView(new ArrayBuffer(most));
    const source = viewOf(block);
    // When the terminator is the delimiter too, the block is one record, whose fields are its lines.
    const recordEnd = block.length - (block.at(-1) === terminator ? 1 : 0);
    this.size = 0;
    for (let start = 0; start < block.length; ) {
      const end = delimiter === terminator ? recordEnd : block.indexOf(terminator, start);
      if (delimiter === undefined) this.keepBytes(source, start, end);
      if (delimiter === undefined || this.keepFields(block, source, start, end, delimiter)) {
        this.target.setUint8(this.size++, terminator);
      }
      start = end + 1;
    }
    return new Uint8Array(this.target.buffer, 0, this.size).slice();
  }

  private keep(source: DataView, start: number, end: number, isFirst: boolean): void {
    if (!isFirst) this.size = copyBytes(this.joiner, 0, this.joiner.byteLength, this.target, this.size);
    this.size = copyBytes(source, start, end, this.target, this.size);
  }

  private keepBytes(source: DataView, start: number, end: number): void {
    const { starts, ends } = this;
    for (let i = 0; i < starts.length && start + starts[i] < end; i++) {
      this.keep(source, start + starts[i], Math.min(end, start + ends[i]), i === 0);
    }
  }

  /** Tells whether the line is printed at all. */
  private keepFields(block: Uint8Array, source: DataView, start: number, end: number, delimiter: number): boolean {
    const { starts, ends } = this;
    for (let field = 0, range = 0, from = start; from <= end; field++) {
      let to = from;
      while (to < end && block[to] !== delimiter) to++;
      if (field === 0 && to === end && block[to] !== delimiter) {
        if (!this.selection.onlyDelimited) this.keep(source, start, end, true);
        return !this.selection.onlyDelimited;
      }
      if (range < starts.length && field >= starts[range]) this.keep(source, from, to, field === starts[0]);
      if (range === ends.length || (field + 1 === ends[range] && ++range === ends.length)) break;
      from = to + 1;
    }
    return true;
  }
}
