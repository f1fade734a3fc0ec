import { asSystemError } from '../io/errors.ts';
import { changesBetween, kindOf, type PathChange, placeAll } from './changes.ts';
import { HOLE } from './content.ts';
import type { MemoryFileSystem, MemorySnapshot } from './memory.ts';

/** What one command did to the files. It never changes. It goes by path, and so still holds after a reload. */
export interface UndoStep {
  readonly command: string;
  readonly changes: readonly PathChange[];
}

/** Replaced whole at every change. In both lists, the step to take next is the last. */
export interface UndoState {
  readonly done: readonly UndoStep[];
  readonly undone: readonly UndoStep[];
}

const MAX_STEPS = 100;
const MAX_COMMAND_LENGTH = 200;
const BYTES_PER_CHANGE = 256;

/** Records what each command does to the files in memory, and takes it back. */
export class UndoHistory {
  state: UndoState = { done: [], undone: [] };
  /** Paths that belong to no step, such as a log. */
  unrecorded: readonly string[] = [];
  private running?: { readonly command: string; readonly start: MemorySnapshot };

  constructor(private readonly memory: MemoryFileSystem) {}

  /** What changes between `begin` and `end` is one step. What changes at other times belongs to none. */
  begin(command: string): void {
    this.end();
    if (this.memory.limits.undoBytes > 0)
      this.running = { command: command.trim().slice(0, MAX_COMMAND_LENGTH), start: this.memory.snapshot() };
  }

  end(): void {
    this.checkpoint();
    this.running = undefined;
  }

  /** Makes a step of what the running command has done so far, unless it has only changed the `ignored` paths. */
  checkpoint(ignored: readonly string[] = []): void {
    if (!this.running) return;
    const { command, start } = this.running;
    const now = this.memory.snapshot();
    if (now.inodes === start.inodes) return;
    const changes = this.measure(start, now);
    if (!changes.some((change) => kindOf(change) && !ignored.includes(change.path))) return;
    this.running = { command, start: now };
    this.state = { done: this.trimmed([...this.state.done, { command, changes }]), undone: [] };
  }

  /** Gives what it did to the files, or `undefined` if there is no step. */
  undo(): UndoStep | undefined {
    const { done, undone } = this.state;
    const step = this.revert(done.at(-1));
    if (step) this.state = { done: done.slice(0, -1), undone: [...undone, step] };
    return step;
  }

  redo(): UndoStep | undefined {
    const { done, undone } = this.state;
    const step = this.revert(undone.at(-1));
    if (step) this.state = { done: [...done, step], undone: undone.slice(0, -1) };
    return step;
  }

  private clear(): void {
    this.state = { done: [], undone: [] };
    this.restart();
  }

  // The way back is measured and not derived, so that it also keeps whatever the host has written since.
  private revert(step: UndoStep | undefined): UndoStep | undefined {
    if (!step) return undefined;
    const start = this.memory.snapshot();
    placeAll(
      this.memory,
      step.changes.map(({ path, before }) => [path, before]),
    );
    this.restart();
    return { command: step.command, changes: this.measure(start, this.memory.snapshot()) };
  }

  /** A change that cannot be named by paths cannot be undone, and nor can what came before it. */
  private measure(before: MemorySnapshot, after: MemorySnapshot): PathChange[] {
    try {
      return changesBetween(before, after).filter(({ path }) => !this.unrecorded.includes(path));
    } catch (error) {
      asSystemError(error);
      this.clear();
      return [];
    }
  }

  private restart(): void {
    if (this.running) this.running = { ...this.running, start: this.memory.snapshot() };
  }

  private trimmed(steps: UndoStep[]): UndoStep[] {
    let first = steps.length - 1;
    let room = this.memory.limits.undoBytes;
    for (; first > 0 && steps.length - first < MAX_STEPS; first--) {
      room -= weightOf(steps[first - 1]);
      if (room < 0) break;
    }
    return steps.slice(first);
  }
}

const weights = new WeakMap<UndoStep, number>();

/** The memory that only this step holds on to. */
function weightOf(step: UndoStep): number {
  const known = weights.get(step);
  if (known !== undefined) return known;
  let weight = step.changes.length * BYTES_PER_CHANGE;
  for (const { before, after } of step.changes) {
    const old = before?.content;
    if (!old || old === after?.content) continue;
    if (!old.loaded) weight += old.size;
    old.pages.forEach((page, index) => {
      weight += page === HOLE || page === after?.content?.pages[index] ? 8 : page.length;
    });
  }
  weights.set(step, weight);
  return weight;
}
