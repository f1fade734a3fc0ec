import { type Cell, newCell } from '../runtime/array.ts';
import { fatal } from '../runtime/values.ts';
import type { Expression } from '../syntax/tree.ts';
import type { Emitter, Routine, Temporary } from './emitter.ts';

export const findRoutine = (code: Emitter, name: string): Routine =>
  code.routines.get(name) ?? fatal(`function \`${name}' not defined`);

/** Parameters that get no argument are the function's local variables. */
export function completeFrame(frame: Cell[], { parameterCount }: Routine): Cell[] {
  while (frame.length < parameterCount) frame.push(newCell());
  return frame;
}

function evaluate(args: readonly (() => Cell)[]): Cell[] {
  const frame: Cell[] = [];
  for (const arg of args) frame.push(arg());
  return frame;
}

export function emitCall(code: Emitter, name: string, nodes: readonly Expression[], { slot }: Temporary): void {
  const { machine } = code.runtime;
  const args = nodes.map((node) => code.compile.argument(node));
  const known = code.routines.get(name);
  code.emit((next) => () => {
    const routine = known ?? findRoutine(code, name);
    return machine.call(routine.entry, completeFrame(evaluate(args), routine), next, slot);
  });
}

export function emitIndirectCall(code: Emitter, [callee, ...nodes]: readonly Expression[], { slot }: Temporary): void {
  const { machine } = code.runtime;
  const name = code.compile.text(callee);
  const args = nodes.map((node) => code.compile.argument(node));
  code.emit((next) => () => {
    const routine = findRoutine(code, name());
    return machine.call(routine.entry, completeFrame(evaluate(args), routine), next, slot);
  });
}
