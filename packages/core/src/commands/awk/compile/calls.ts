import { type Cell, newCell } from '../runtime/array.ts';
import { fatal } from '../runtime/values.ts';
import type { Expression } from '../syntax/tree.ts';
import type { Emitter, Routine, Temporary } from './emitter.ts';

export const findRoutine = (code: Emitter, name: string): Routine =>
  code.routines.get(name) ?? fatal(`function \`${name}' not defined`);

/** Parameters that get no argument are the function's local variables. */
export function newFrame({ parameterCount, frameSize }: Routine, args: readonly (() => Cell)[]): Cell[] {
  const frame = new Array<Cell>(frameSize);
  for (let i = 0; i < args.length; i++) frame[i] = args[i]();
  for (let i = args.length; i < parameterCount; i++) frame[i] = newCell();
  return frame;
}

export function emitCall(code: Emitter, name: string, nodes: readonly Expression[], { slot }: Temporary): void {
  const { machine } = code.runtime;
  const args = nodes.map((node) => code.compile.argument(node));
  const known = code.routines.get(name);
  code.emit((next) => () => {
    const routine = known ?? findRoutine(code, name);
    return machine.call(routine.entry, newFrame(routine, args), next, slot);
  });
}

export function emitIndirectCall(code: Emitter, [callee, ...nodes]: readonly Expression[], { slot }: Temporary): void {
  const { machine } = code.runtime;
  const name = code.compile.text(callee);
  const args = nodes.map((node) => code.compile.argument(node));
  code.emit((next) => () => {
    const routine = findRoutine(code, name());
    return machine.call(routine.entry, newFrame(routine, args), next, slot);
  });
}
