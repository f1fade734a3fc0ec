import type { Machine } from './machine.ts';
import type { Address } from './tree.ts';

export interface Selector {
  selects(): boolean;
  /** A range has begun and goes on past this line. */
  readonly open?: boolean;
}

export function compileSelector(machine: Machine, from: Address, to?: Address): Selector {
  return to ? new Range(machine, from, to) : { selects: compileAddress(machine, from) };
}

function compileAddress(machine: Machine, address: Address): () => boolean {
  switch (address.kind) {
    case 'line':
      return () => machine.lineNumber === address.line;
    case 'step':
      return () => machine.lineNumber >= address.first && (machine.lineNumber - address.first) % address.step === 0;
    case 'last':
      return () => !machine.reader.hasLine;
    case 'match':
      return () => machine.use(address.regex).test(machine.space);
    default:
      return () => false;
  }
}

class Range implements Selector {
  open: boolean;
  /** A range that starts at a line number runs once. */
  private spent: boolean;
  private lastLine = Infinity;
  private readonly starts: () => boolean;
  private readonly ends: () => boolean;

  constructor(
    private readonly machine: Machine,
    private readonly from: Address,
    private readonly to: Address,
  ) {
    this.starts = compileAddress(machine, from);
    this.ends = compileAddress(machine, to);
    // `0,/x/` has begun before the first line, so that the first line can end it.
    this.open = this.spent = from.kind === 'line' && from.line === 0;
  }

  selects(): boolean {
    const { from, to } = this;
    const line = this.machine.lineNumber;
    const beginning = !this.open;
    if (beginning) {
      // The first line may have gone by unseen, in `n` or after `d`.
      if (from.kind === 'line' ? this.spent || line < from.line : !this.starts()) return false;
      this.open = this.spent = true;
      if (to.kind === 'match') return true;
      this.lastLine = lastLineOf(to, line);
    }
    if (line >= this.lastLine || this.ends()) this.open = false;
    return to.kind !== 'line' || line <= to.line || (beginning && (from.kind !== 'line' || line === from.line));
  }
}

function lastLineOf(to: Address, first: number): number {
  if (to.kind === 'line') return to.line;
  if (to.kind === 'count') return first + to.lines;
  if (to.kind === 'multiple') return to.lines > 0 ? first + to.lines - (first % to.lines) : first;
  return Infinity;
}
