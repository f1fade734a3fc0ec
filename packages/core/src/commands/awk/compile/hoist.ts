// Most expressions become one closure. A part that may wait or call a function cannot run inside a closure, so it is
// hoisted: it becomes steps that leave its value in a temporary, and the rest of the expression reads that.

import { newCell } from '../runtime/array.ts';
import { Label } from '../runtime/machine.ts';
import { constant, type Expression } from '../syntax/tree.ts';
import { emitCall, emitIndirectCall } from './calls.ts';
import type { Emitter, Temporary } from './emitter.ts';
import { emitGetline } from './getline.ts';
import { emitArraySort } from './ordering.ts';

const WAITING_BUILTINS = new Set(['system', 'close', 'fflush', 'asort', 'asorti']);

const isStep = (node: Expression): boolean =>
  node.type === 'builtin' ? WAITING_BUILTINS.has(node.name) : ['call', 'indirectCall', 'getline'].includes(node.type);

const needsSteps = (node: Expression): boolean => isStep(node) || node.operands.some(needsSteps);

/** Adds the steps that an expression needs, and gives what is left of it. */
export function hoist(code: Emitter, node: Expression): Expression {
  if (!needsSteps(node)) return node;
  const [first, second, third] = node.operands;
  if (node.type === 'conditional') return branch(code, first, second, third);
  if (node.type === 'and') return branch(code, first, asBoolean(second), constant(0));
  if (node.type === 'or') return branch(code, first, constant(1), asBoolean(second));
  // The value of an assignment is found before its place.
  if (node.type === 'assign') return { ...node, operands: hoistAll(code, [second, first]).reverse() };
  const flat = { ...node, operands: hoistAll(code, node.operands, node.type === 'getline' ? 0 : -1) };
  if (!isStep(flat)) return flat;
  const result = code.temporary();
  if (flat.type === 'call') emitCall(code, flat.name, flat.operands, result);
  else if (flat.type === 'indirectCall') emitIndirectCall(code, flat.operands, result);
  else if (flat.type === 'getline') emitGetline(code, flat, result);
  else if (flat.type === 'builtin') emitBuiltin(code, flat.name, flat.operands, result);
  return result;
}

/**
 * Operands before the last one that needs steps are saved first, so that all are still evaluated in order. The one at
 * `target` is to be assigned, and is not copied.
 */
export function hoistAll(code: Emitter, nodes: readonly Expression[], target = -1): Expression[] {
  const last = nodes.map(needsSteps).lastIndexOf(true);
  return nodes.map((node, i) => {
    const rest = hoist(code, node);
    const settled = rest.type === 'constant' || rest.type === 'regex' || (rest.type === 'variable' && !rest.name);
    return i >= last || settled || i === target ? rest : save(code, rest);
  });
}

export function save(code: Emitter, node: Expression, into = code.temporary()): Temporary {
  const { state } = code.runtime;
  const copy = code.compile.argument(node);
  code.emit((next) => () => {
    state.frame[into.slot] = copy();
    return next;
  });
  return into;
}

const asBoolean = (node: Expression): Expression => ({ type: 'not', operands: [{ type: 'not', operands: [node] }] });

function branch(code: Emitter, test: Expression, chosen: Expression, otherwise: Expression): Expression {
  const [result, second, end] = [code.temporary(), new Label(), new Label()];
  code.jumpUnless(code.compile.truth(hoist(code, test)), second);
  save(code, hoist(code, chosen), result);
  code.jump(end);
  code.place(second);
  save(code, hoist(code, otherwise), result);
  code.place(end);
  return result;
}

function emitBuiltin(code: Emitter, name: string, args: readonly Expression[], result: Temporary): void {
  if (name === 'asort' || name === 'asorti') {
    emitArraySort(code, name, args, result);
    return;
  }
  const { state, redirections } = code.runtime;
  const [first, second] = args.map((arg) => code.compile.text(arg));
  const run = (): Promise<number> => {
    if (name === 'system') return redirections.system(first());
    return name === 'close' ? redirections.close(first(), second?.()) : redirections.flush(first?.() ?? '');
  };
  code.performAndWait(async () => {
    state.frame[result.slot] = newCell(await run());
  });
}
