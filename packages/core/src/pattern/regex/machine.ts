import { LimitError } from '../../io/errors.ts';
import { nextIndex, previousIndex } from '../characters.ts';
import { openingOf, startsWithAssertion } from './opening.ts';
import { compileProgram, type Instruction, type Program } from './program.ts';
import type { RegexNode } from './tree.ts';

const BASE_STEPS = 20_000_000;
const STEPS_PER_CHARACTER = 200;
const MAX_STACK = 2 ** 25;
const MAX_MEMO_BITS = 2 ** 29;
const MAX_NESTED_RUNS = 1000;
const SMALL_BUFFER = 1024;

/**
 * A backtracking matcher that never tries the same split at the same position twice, which makes it linear in the text.
 * Backreferences and lookarounds escape that rule, and run on a budget of steps.
 */
export class Machine {
  private readonly program: Program;
  private readonly anchored: boolean;
  /** For each ASCII code, whether a match can begin with it. */
  private readonly openers: boolean[];
  /** A search that goes on in the same text shares the budget, or many matches could each use all of it. */
  private previous = { length: -1, from: 0, steps: 0 };

  /** With `longest` it finds the longest match from the leftmost start, as POSIX asks; otherwise the first, as Perl does. */
  constructor(
    root: RegexNode,
    groupCount: number,
    private readonly longest: boolean,
  ) {
    const { characters, canBeEmpty } = openingOf(root);
    this.program = compileProgram(root, groupCount);
    this.anchored = startsWithAssertion(root);
    this.openers = Array.from({ length: 128 }, (_, code) => canBeEmpty || ((characters >> BigInt(code)) & 1n) === 1n);
  }

  /** The start and end of the match and of each group, with -1 for a group that took no part. */
  search(text: string, from: number, anyEnd = false): number[] | undefined {
    const { previous } = this;
    const goesOn = previous.length === text.length && from > previous.from;
    const search = new Search(this.program, text, goesOn ? previous.steps : 0);
    const lastStart = this.anchored ? 0 : text.length;
    let slots: number[] | undefined;
    for (let start = from; start <= lastStart && !slots; start = Math.max(nextIndex(text, start), search.skipTo)) {
      if (this.openers[text.charCodeAt(start)] !== false) slots = search.matchAt(start, this.longest && !anyEnd);
    }
    this.previous = { length: text.length, from, steps: search.steps };
    return slots;
  }
}

/** The pairs of split and position that have been tried, for a window of the text. */
class Memo {
  private bits = new Uint8Array(64);
  private base = 0;
  private furthest = -1;

  constructor(private readonly splitCount: number) {}

  /** Lets go of everything, if all of it lies before `position`. */
  advance(position: number): void {
    if (position <= this.furthest) return;
    const used = Math.min(this.bits.length, ((this.furthest - this.base + 1) * this.splitCount + 7) / 8);
    for (let i = 0; i < used; i++) this.bits[i] = 0;
    this.base = position;
    this.furthest = position - 1;
  }

  /** Records the pair, and tells whether it is new. */
  add(split: number, position: number): boolean {
    const bit = (position - this.base) * this.splitCount + split;
    if (bit >= MAX_MEMO_BITS) return true;
    if (position > this.furthest) this.furthest = position;
    const index = bit >> 3;
    if (index >= this.bits.length) {
      const grown = new Uint8Array(2 * index);
      grown.set(this.bits);
      this.bits = grown;
    }
    const before = this.bits[index];
    this.bits[index] = before | (1 << (bit & 7));
    return this.bits[index] !== before;
  }
}

/** Searches never overlap, so they share one stack until it has to grow. */
const smallStack = new Int32Array(SMALL_BUFFER);

class Search {
  /** No match may start before here. */
  skipTo = 0;
  private skipping = false;
  private depth = 0;
  private readonly instructions: Instruction[];
  private readonly memo: Memo;
  private readonly slots: number[];
  /** Pairs: an address and a position to go back to, or a slot's complement and the value to put back. */
  private stack = smallStack;
  private top = 0;
  private readonly maxSteps: number;
  private best: number[] = [];

  constructor(
    program: Program,
    private readonly text: string,
    public steps: number,
  ) {
    this.instructions = program.instructions;
    this.memo = new Memo(program.memoCount);
    this.slots = new Array<number>(program.slotCount).fill(-1);
    this.maxSteps = BASE_STEPS + STEPS_PER_CHARACTER * text.length;
  }

  matchAt(start: number, longest: boolean): number[] | undefined {
    this.memo.advance(start);
    this.slots[0] = start;
    this.skipping = false;
    const end = this.run(0, start, longest, -1);
    if (end < 0) return undefined;
    this.best[1] = end;
    return this.best;
  }

  /** Gives the end of the match, or -1. A match leaves its slots in `best`; `slots` are put back as they were. */
  private run(entry: number, start: number, longest: boolean, requiredEnd: number): number {
    if (++this.depth > MAX_NESTED_RUNS) throw new LimitError('regexDepth', MAX_NESTED_RUNS);
    const bottom = this.top;
    let bestEnd = -1;
    let finished = false;
    this.push(entry, start);
    while (this.top > bottom) {
      const value = this.stack[--this.top];
      const address = this.stack[--this.top];
      if (address < 0) this.slots[~address] = value;
      if (address < 0 || finished || this.skipping) continue;
      const end = this.follow(address, value);
      if (end <= bestEnd || (requiredEnd >= 0 && end !== requiredEnd)) continue;
      bestEnd = end;
      this.best = this.slots.slice();
      finished = !longest || end === this.text.length;
    }
    this.depth--;
    return bestEnd;
  }

  /** Follows the preferred path until it accepts or fails, and leaves the other paths on the stack. */
  private follow(entry: number, start: number): number {
    const { instructions, text } = this;
    let address = entry;
    let position = start;
    while (position >= 0) {
      if (++this.steps > this.maxSteps) throw new LimitError('regexSteps', this.maxSteps);
      const instruction = instructions[address++];
      switch (instruction.op) {
        case 'set': {
          const code = text.codePointAt(position);
          if (code === undefined || !(code < 128 ? instruction.ascii[code] : instruction.set.has(code))) return -1;
          position += code > 0xffff ? 2 : 1;
          break;
        }
        case 'split':
          if (instruction.memo >= 0 && !this.memo.add(instruction.memo, position)) return -1;
          this.push(instruction.second, position);
          address = instruction.first;
          break;
        case 'jump':
          address = instruction.target;
          break;
        case 'save':
          this.save(instruction.slot, position);
          break;
        case 'progress':
          if (this.slots[instruction.slot] === position) address = instruction.target;
          break;
        case 'assertion':
          instruction.test.lastIndex = position;
          if (!instruction.test.test(text)) return -1;
          break;
        case 'backreference':
          position = this.backreference(instruction.slot, instruction.ignoreCase, position);
          break;
        case 'enter':
          position = this.enter(instruction, address, position);
          address = instruction.target;
          break;
        case 'call':
          position = this.run(instruction.entry, position, false, -1);
          break;
        case 'captured':
          if (this.slots[instruction.slot] >= 0 === instruction.negated) return -1;
          break;
        case 'skip':
          this.skipping = true;
          this.skipTo = position;
          return -1;
        case 'accept':
          return position;
      }
    }
    return -1;
  }

  private backreference(slot: number, ignoreCase: boolean, position: number): number {
    const { slots, text } = this;
    const end = position + slots[slot + 1] - slots[slot];
    if (slots[slot + 1] < 0 || end > text.length) return -1;
    this.steps += (end - position) >> 4;
    const wanted = text.slice(slots[slot], slots[slot + 1]);
    const found = text.slice(position, end);
    return wanted === found || (ignoreCase && wanted.toLowerCase() === found.toLowerCase()) ? end : -1;
  }

  private enter({ look, width }: Instruction & { op: 'enter' }, entry: number, position: number): number {
    const outerBest = this.best;
    const end = look?.behind ? this.runBehind(entry, position, width) : this.run(entry, position, false, -1);
    const { best } = this;
    this.best = outerBest;
    if (look?.negated) return end < 0 ? position : -1;
    if (end < 0) return -1;
    for (const [slot, value] of best.entries()) if (this.slots[slot] !== value) this.save(slot, value);
    return look ? position : end;
  }

  private runBehind(entry: number, end: number, [min, max]: [number, number]): number {
    for (let width = 0, start = end; width <= max && start >= 0; width++, start = previousIndex(this.text, start)) {
      if (width >= min && this.run(entry, start, false, end) >= 0) return end;
    }
    return -1;
  }

  private save(slot: number, value: number): void {
    this.push(~slot, this.slots[slot]);
    this.slots[slot] = value;
  }

  private push(first: number, second: number): void {
    if (this.top === this.stack.length) {
      if (this.top >= MAX_STACK) throw new LimitError('regexSteps', MAX_STACK / 2);
      const grown = new Int32Array(2 * this.top);
      grown.set(this.stack);
      this.stack = grown;
    }
    this.stack[this.top++] = first;
    this.stack[this.top++] = second;
  }
}
