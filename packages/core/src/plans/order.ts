// Which blocks wait for which.
import { CommandError } from '../command/errors.ts';
import { quoteValue } from '../format/quote.ts';
import { resolvePath } from '../fs/path.ts';
import { compileGlob, hasGlob } from '../pattern/glob.ts';
import { BAD_PLAN_STATUS, refuserAt } from './directive.ts';
import type { Block, Plan } from './parse.ts';

const MOST_BLOCKS = 500;

/** Where the declared paths start. */
export interface Folders {
  readonly cwd: string;
  readonly home: string;
}

export class Order {
  /** As in the file, except that a block comes after all that it waits for. */
  readonly sequence: readonly Block[];
  /** What each block waits for directly. One that it does not name comes with the path or variable that they share. */
  readonly waits = new Map<Block, Map<Block, string | undefined>>();
  private readonly earlier = new Map<Block, Set<Block>>();

  constructor(
    readonly plan: Plan,
    private readonly folders: Folders,
  ) {
    const { file, blocks, setup } = plan;
    if (blocks.length > MOST_BLOCKS)
      throw new CommandError(`${file}: a plan has at most ${MOST_BLOCKS} blocks`, BAD_PLAN_STATUS);
    for (const block of blocks) this.followNeeds(block, []);
    for (const [index, block] of blocks.entries()) {
      for (const other of blocks.slice(0, index).reverse()) {
        if (this.areOrdered(block, other)) continue;
        const shared = this.writtenBy(other, [...block.reads, ...block.writes]);
        if (shared !== undefined || other === setup) this.join(other, block, shared);
      }
    }
    const sequence = new Set<Block>();
    const add = (block: Block): void => {
      if (sequence.has(block)) return;
      for (const other of blocks) if (this.precedes(other, block)) add(other);
      sequence.add(block);
    };
    blocks.forEach(add);
    this.sequence = [...sequence];
  }

  precedes(first: Block, second: Block): boolean {
    return this.earlier.get(second)?.has(first) ?? false;
  }

  areOrdered(a: Block, b: Block): boolean {
    return a === b || this.precedes(a, b) || this.precedes(b, a);
  }

  /** The first of these paths and variables that the block declares that it writes. */
  writtenBy({ writes }: Block, resources: readonly string[]): string | undefined {
    return resources.find((resource) => writes.some((written) => this.overlap(resource, written)));
  }

  private followNeeds(block: Block, trail: readonly Block[]): void {
    const { file, blocks } = this.plan;
    if (trail.includes(block)) {
      const cycle = [...trail.slice(trail.indexOf(block) + 1), block].map(({ name }) => name);
      refuserAt(file, block.line)(`a cycle: ${block.name} needs ${cycle.join(', which needs ')}`);
    }
    if (this.waits.has(block)) return;
    this.waits.set(block, new Map());
    this.earlier.set(block, new Set());
    for (const name of block.needs) {
      const needed =
        blocks.find((other) => other.name === name) ??
        refuserAt(file, block.line)(`${block.name} needs ${quoteValue(name)}, but no block has that name`);
      this.followNeeds(needed, [...trail, block]);
      this.join(needed, block);
    }
  }

  private join(first: Block, second: Block, reason?: string): void {
    this.waits.get(second)?.set(first, reason);
    const added = [first, ...(this.earlier.get(first) ?? [])];
    for (const [block, earlier] of this.earlier)
      if (block === second || earlier.has(second)) for (const other of added) earlier.add(other);
  }

  /** A folder stands for all that is in it. Two patterns are taken to overlap. */
  private overlap(a: string, b: string): boolean {
    if (a.startsWith('$') || b.startsWith('$')) return a === b && !this.plan.baked.has(a.slice(1));
    const { cwd, home } = this.folders;
    const [shorter, longer] = [a, b]
      .map((path) =>
        resolvePath(
          cwd,
          path.replace(/^~(?=\/|$)/, () => home),
        ),
      )
      .map((path) => path.split('/').filter(Boolean))
      .sort((x, y) => x.length - y.length);
    const covers = (pattern: string, name: string): boolean =>
      hasGlob(pattern, false) && (hasGlob(name, false) || compileGlob(pattern).matches(name));
    return shorter.every((name, i) => name === longer[i] || covers(name, longer[i]) || covers(longer[i], name));
  }
}
