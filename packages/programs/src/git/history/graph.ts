// The lines of `log --graph`. A lane is a line of history, named by the commit that it leads to, and is two cells wide.
import type { Printer } from '../printer.ts';

const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];

interface Lane {
  readonly oid: string;
  readonly color: string;
}

/** A line on its way from the cell that it is in to its lane. */
interface Strand {
  cell: number;
  readonly goal: number;
  readonly color: string;
}

export class Graph {
  private lanes: Lane[] = [];
  private rows: string[] = [];
  private width = 0;
  private colorsUsed = 0;
  /** Lanes from here on were last drawn leaning to the right. */
  private leaningFrom = Infinity;
  /** The cells that lines reached from the right in the row above. */
  private arrivals = new Set<number>();

  constructor(private readonly printer: Printer) {}

  private draw(marks: readonly (readonly [cell: number, mark: string, color?: string])[]): string {
    const cells = Array.from({ length: this.width }, () => ' ');
    for (const [cell, mark, color] of marks) cells[cell] = color ? this.printer.paint(color, mark) : mark;
    return Array.from(cells, (cell) => cell ?? ' ').join('');
  }

  private straight(lanes: readonly Lane[]): string {
    return this.draw(lanes.map(({ color }, i) => [2 * i, '|', color]));
  }

  private newColor(): string {
    return COLORS[this.colorsUsed++ % COLORS.length];
  }

  /** Plans the rows of the next commit. Gives the row that a blank line above it gets. */
  add(oid: string, parents: readonly string[]): string {
    const above = this.lanes;
    const found = above.findIndex((lane) => lane.oid === oid);
    const place = found < 0 ? above.length : found;
    const inherited = parents.length === 1 ? above[place]?.color : undefined;
    const born = parents.map((parent) => ({ oid: parent, color: inherited ?? this.newColor() }));
    const spread = [...above.slice(0, place), ...born, ...above.slice(place + 1)];
    this.lanes = spread.filter((lane, i) => spread.findIndex((other) => other.oid === lane.oid) === i);
    const goalOf = (lane: Lane): number => 2 * this.lanes.findIndex((other) => other.oid === lane.oid);
    // A merge whose first parent is in a lane to its left leans that way, and takes no more room.
    const leansLeft = born.length > 1 && goalOf(born[0]) < 2 * place;
    // So does one whose last parent is in the next lane.
    const joinsRight = born.length - Number(leansLeft) > 1 && born[born.length - 1].oid === above[place + 1]?.oid;
    const growth = born.length - 1 - Number(leansLeft) - Number(joinsRight);
    const strands = spread.map((lane, i) => {
      const column =
        i < place ? i : i < place + born.length ? i - Number(leansLeft) : i - born.length + 1 + Math.max(growth, 0);
      return { cell: 2 * column, goal: goalOf(lane), color: lane.color };
    });
    this.width = 2 * (Math.max(above.length, place + 1) + Math.max(growth, 0));
    const isMerge = born.length > 1;
    const markOf = (lane: Lane, i: number): string => {
      if (isMerge && growth > 0 && i > place && i >= this.leaningFrom) return '\\';
      return this.arrivals.has(2 * i) && goalOf(lane) < 2 * i ? '/' : '|';
    };
    const marks = above.map((lane, i) => [2 * i, markOf(lane, i), lane.color] as const);
    this.arrivals.clear();
    this.rows = [this.draw([...marks, [2 * place, '*']])];
    if (isMerge)
      this.rows.push(this.fanOut(strands, place, leansLeft, growth > 0 ? strands.length : place + born.length));
    const planned = this.rows.length;
    this.collapse(strands);
    this.leaningFrom = isMerge && growth > 0 && this.rows.length === planned ? place + 1 : Infinity;
    return this.straight(above);
  }

  /** The strands from `unmoved` on stay where they were. */
  private fanOut(strands: readonly Strand[], place: number, leansLeft: boolean, unmoved: number): string {
    const upright = place + Number(leansLeft);

    return this.draw(
      strands.map(({ cell, color }, i) => {
        if (leansLeft && i === place) return [cell + 1, '/', color];
        return i > upright && i < unmoved ? [cell - 1, '\\', color] : [cell, '|', color];
      }),
    );
  }

  /** Moves each line left, a lane a row, until it is in its own. */
  private collapse(strands: Strand[]): void {
    while (strands.some(({ cell, goal }) => cell > goal)) {
      const marks: [number, string, string][] = [];
      let hasShortcut = false;
      this.arrivals = new Set(strands.filter(({ cell, goal }) => cell > goal).map(({ cell }) => cell - 2));
      for (const strand of strands) {
        const { cell, goal, color } = strand;
        marks.unshift(cell > goal ? [cell - 1, '/', color] : [cell, '|', color]);
        if (cell > goal) strand.cell -= 2;
        if (hasShortcut || cell - goal < 6) continue;
        // One line in each row may run level under the others.
        hasShortcut = true;
        for (strand.cell = cell - 2; strand.cell > goal + 2; strand.cell -= 2)
          marks.unshift([strand.cell - 1, '_', color]);
      }
      this.rows.push(this.draw(marks));
    }
  }

  /** What goes before the commit's next line of text. */
  next(): string {
    if (this.rows.length === 0) this.arrivals.clear();
    return this.rows.shift() ?? this.straight(this.lanes);
  }

  /** The rows that the commit's text was too short for. */
  rest(): string[] {
    return this.rows.splice(0);
  }
}
