import type { CharSet } from './char-set.ts';
import { RegexSyntaxError } from './options.ts';
import { TOO_BIG } from './parser.ts';
import { type Look, type RegexNode, type Repeat, widthOf } from './tree.ts';

export type Instruction =
  | { op: 'set'; set: CharSet; ascii: Uint8Array }
  /** Tries `first`, then `second`. `memo` numbers the splits whose outcome depends on the position alone; else -1. */
  | { op: 'split'; first: number; second: number; memo: number }
  | { op: 'jump'; target: number }
  | { op: 'save'; slot: number }
  /** Leaves a loop whose last round, begun at the position in `slot`, matched nothing. */
  | { op: 'progress'; slot: number; target: number }
  | { op: 'assertion'; test: RegExp }
  | { op: 'backreference'; slot: number; ignoreCase: boolean }
  /** Runs the instructions that follow as a match of their own, and goes on at `target`. Atomic if there is no `look`. */
  | { op: 'enter'; target: number; look?: Look; width: [number, number] }
  | { op: 'call'; entry: number }
  | { op: 'captured'; slot: number; negated: boolean }
  | { op: 'skip' }
  | { op: 'accept' };

export interface Program {
  instructions: Instruction[];
  /** Slots 2n and 2n + 1 hold the start and end of group n. Those after the groups belong to loops. */
  slotCount: number;
  memoCount: number;
}

const MAX_INSTRUCTIONS = 1_000_000;

/** Refuses an expression whose counted repeats would unroll to too much. */
export function checkSize(root: RegexNode): void {
  if (sizeOf(root) > MAX_INSTRUCTIONS) throw new RegexSyntaxError(TOO_BIG);
}

function sizeOf(node: RegexNode): number {
  if (node.kind === 'sequence') return node.items.reduce((size, item) => size + sizeOf(item), 0);
  if (node.kind === 'choice') return node.options.reduce((size, option) => size + sizeOf(option) + 2, 0);
  if (node.kind === 'repeat') return (sizeOf(node.body) + 2) * (node.max === Infinity ? node.min + 1 : node.max);
  return 'body' in node ? sizeOf(node.body) + 2 : 1;
}

export function compileProgram(root: RegexNode, groupCount: number): Program {
  const compiler = new Compiler(2 * (groupCount + 1));
  compiler.node(root);
  compiler.instructions.push({ op: 'accept' });
  compiler.subroutines(root);
  const { instructions, slotCount } = compiler;
  // What happens after a split that a backreference can follow depends on the groups too.
  const memoFrom = compiler.dependsOnGroupsUntil;
  let memoCount = 0;
  for (const [address, instruction] of instructions.entries()) {
    if (instruction.op === 'split' && instruction.memo === 0) instruction.memo = address < memoFrom ? -1 : memoCount++;
  }
  return { instructions, slotCount, memoCount };
}

function findGroup(node: RegexNode, index: number): RegexNode | undefined {
  if (node.kind === 'group' && node.index === index) return node;
  const children = 'items' in node ? node.items : 'options' in node ? node.options : 'body' in node ? [node.body] : [];
  return children.reduce<RegexNode | undefined>((found, child) => found ?? findGroup(child, index), undefined);
}

class Compiler {
  readonly instructions: Instruction[] = [];
  /** No backreference can be reached from this address on. */
  dependsOnGroupsUntil = 0;
  private enteredDepth = 0;
  private readonly calls: { index: number; call: { entry: number } }[] = [];
  private readonly sets = new Map<CharSet, Instruction>();
  private readonly assertions = new Map<string, RegExp>();

  constructor(public slotCount: number) {}

  private get address(): number {
    return this.instructions.length;
  }

  node(node: RegexNode): void {
    switch (node.kind) {
      case 'set':
        this.set(node.set);
        break;
      case 'sequence':
        for (const item of node.items) this.node(item);
        break;
      case 'choice':
        this.choice(node.options);
        break;
      case 'group':
        this.emit({ op: 'save', slot: 2 * node.index });
        this.node(node.body);
        this.emit({ op: 'save', slot: 2 * node.index + 1 });
        break;
      case 'repeat':
        this.repeat(node);
        break;
      case 'backreference':
        this.emit({ op: 'backreference', slot: 2 * node.index, ignoreCase: node.ignoreCase });
        this.dependsOnGroupsUntil = this.address;
        break;
      case 'assertion':
        this.assertion(node.source);
        break;
      case 'keep':
        this.emit({ op: 'save', slot: 0 });
        break;
      case 'call':
        this.calls.push({ index: node.index, call: this.emit({ op: 'call', entry: 0 as number }) });
        break;
      case 'captured':
        this.emit({ op: 'captured', slot: 2 * node.index + 1, negated: node.negated });
        this.dependsOnGroupsUntil = this.address;
        break;
      case 'skip':
        this.emit({ op: 'skip' });
        // It drops paths untried, so the splits before it must not count as failed.
        this.dependsOnGroupsUntil = this.address;
        break;
      default:
        this.enter(node.body, node.kind === 'look' ? node : undefined);
    }
  }

  /** Compiles each group that is called once more, as a match of its own. */
  subroutines(root: RegexNode): void {
    const entries = new Map<number, number>();
    this.enteredDepth++;
    for (const { index, call } of this.calls) {
      call.entry = entries.get(index) ?? this.address;
      if (entries.has(index)) continue;
      entries.set(index, call.entry);
      this.node(findGroup(root, index) ?? root);
      this.emit({ op: 'accept' });
      if (this.address > 2 * MAX_INSTRUCTIONS) throw new RegexSyntaxError(TOO_BIG);
    }
  }

  private emit<Emitted extends Instruction>(instruction: Emitted): Emitted {
    this.instructions.push(instruction);
    return instruction;
  }

  private set(set: CharSet): void {
    const isMember = (_: unknown, code: number): number => Number((set.mask >> BigInt(code)) & 1n);
    const instruction = this.sets.get(set) ?? { op: 'set', set, ascii: Uint8Array.from({ length: 128 }, isMember) };
    this.sets.set(set, this.emit(instruction));
  }

  private assertion(source: string): void {
    const test = this.assertions.get(source) ?? new RegExp(source, 'uy');
    this.assertions.set(source, test);
    this.emit({ op: 'assertion', test });
  }

  /** Emits a split between the next instruction and a place that is not known yet. Call the result at that place. */
  private fork(lazy: boolean): () => void {
    const next = this.address + 1;
    const split = this.emit({ op: 'split', first: next, second: next, memo: this.enteredDepth > 0 ? -1 : 0 });
    return () => {
      split[lazy ? 'first' : 'second'] = this.address;
    };
  }

  private choice(options: RegexNode[]): void {
    if (options.length === 0) this.assertion('[]');
    const exits = options.map((option, i) => {
      const land = i < options.length - 1 ? this.fork(false) : undefined;
      this.node(option);
      const exit = this.emit({ op: 'jump', target: 0 as number });
      land?.();
      return exit;
    });
    for (const exit of exits) exit.target = this.address;
  }

  private repeat({ body, min, max, lazy }: Repeat): void {
    for (let i = 0; i < min; i++) this.node(body);
    if (max === Infinity) {
      this.loop(body, lazy);
      return;
    }
    const landings = Array.from({ length: max - min }, () => {
      const land = this.fork(lazy);
      this.node(body);
      return land;
    });
    for (const land of landings) land();
  }

  private loop(body: RegexNode, lazy: boolean): void {
    const top = this.address;
    const land = this.fork(lazy);
    const slot = widthOf(body)[0] === 0 ? this.slotCount++ : undefined;
    if (slot !== undefined) this.emit({ op: 'save', slot });
    this.node(body);
    if (slot !== undefined) this.emit({ op: 'progress', slot, target: this.address + 2 });
    this.emit({ op: 'jump', target: top });
    land();
    if (this.dependsOnGroupsUntil > top) this.dependsOnGroupsUntil = this.address;
  }

  private enter(body: RegexNode, look?: Look): void {
    const enter = this.emit({ op: 'enter', target: 0 as number, look, width: widthOf(body) });
    this.enteredDepth++;
    this.node(body);
    this.enteredDepth--;
    this.emit({ op: 'accept' });
    enter.target = this.address;
  }
}
