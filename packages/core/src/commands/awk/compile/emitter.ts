import { Label, type Machine, type Step } from '../runtime/machine.ts';
import type { MainInput } from '../runtime/main-input.ts';
import type { Redirections } from '../runtime/redirections.ts';
import type { State } from '../runtime/state.ts';
import type { ExpressionOf } from '../syntax/tree.ts';
import type { ExpressionCompiler } from './expressions.ts';

export interface Runtime {
  readonly state: State;
  readonly machine: Machine;
  readonly redirections: Redirections;
  readonly input: MainInput;
}

export interface Routine {
  readonly entry: Label;
  readonly parameterCount: number;
  /** With the temporaries. Known once the body is compiled. */
  frameSize: number;
}

/** A nameless local, which carries a value from one step to a later one. */
export type Temporary = ExpressionOf<'variable'> & { readonly slot: number };

/** Adds steps to the machine. */
export class Emitter {
  /** The program's functions. */
  readonly routines = new Map<string, Routine>();
  /** A routine that moves to the next main file, and returns whether there is one. */
  readonly nextFile = new Label();
  /** The source of the steps being added. */
  where = '';
  /** How many slots of the current frame are taken. */
  slots = 0;

  constructor(
    readonly runtime: Runtime,
    readonly compile: ExpressionCompiler,
  ) {}

  /** `make` gets the position of the step that will follow. It must add no steps itself. */
  emit(make: (next: number) => Step): void {
    const { steps, origins } = this.runtime.machine;
    steps.push(make(steps.length + 1));
    origins.push(this.where);
  }

  perform(action: () => unknown): void {
    this.emit((next) => () => {
      action();
      return next;
    });
  }

  performAndWait(action: () => unknown): void {
    const { machine } = this.runtime;
    this.emit((next) => () => machine.after(action(), next));
  }

  place(label = new Label()): Label {
    label.at = this.runtime.machine.steps.length;
    return label;
  }

  jump(to: Label): void {
    this.emit(() => () => to.at);
  }

  jumpIf(test: () => boolean, to: Label): void {
    this.emit((next) => () => (test() ? to.at : next));
  }

  jumpUnless(test: () => boolean, to: Label): void {
    this.emit((next) => () => (test() ? next : to.at));
  }

  temporary(): Temporary {
    return { type: 'variable', name: '', slot: this.slots++, operands: [] };
  }
}
