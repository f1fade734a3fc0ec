export interface Match {
  readonly start: number;
  readonly end: number;
  /** The text of a group, or nothing if it took no part. Group 0 is the whole match. */
  group(index: number): string | undefined;
  /** Where a group starts, or -1 if it took no part. */
  groupStart(index: number): number;
}

export class NativeMatch implements Match {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly found: RegExpExecArray,
    private readonly expression: RegExp,
  ) {
    this.start = found.index;
    this.end = found.index + found[0].length;
  }

  group(index: number): string | undefined {
    return this.found[index];
  }

  /** Offsets slow every match down and are seldom wanted, so this matches again to get them. */
  groupStart(index: number): number {
    const withOffsets = new RegExp(this.expression, `${this.expression.flags}d`);
    withOffsets.lastIndex = this.start;
    return withOffsets.exec(this.found.input)?.indices?.[index]?.[0] ?? -1;
  }
}

export class SlotMatch implements Match {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly text: string,
    private readonly slots: readonly number[],
    private readonly groupCount: number,
  ) {
    [this.start, this.end] = slots;
  }

  group(index: number): string | undefined {
    const start = this.groupStart(index);
    return start < 0 ? undefined : this.text.slice(start, this.slots[2 * index + 1]);
  }

  groupStart(index: number): number {
    return index <= this.groupCount ? this.slots[2 * index] : -1;
  }
}
