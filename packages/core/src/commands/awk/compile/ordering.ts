import { type AwkArray, asScalar, type Cell, type Key, newCell } from '../runtime/array.ts';
import { defaultOrder } from '../runtime/default-order.ts';
import type { Label } from '../runtime/machine.ts';
import { type Entry, entriesOf, sortByAsking, sortByName } from '../runtime/sorting.ts';
import { toNumber, UNSET, type Value } from '../runtime/values.ts';
import { constant, type Expression } from '../syntax/tree.ts';
import { newFrame } from './calls.ts';
import type { Emitter, Routine, Temporary } from './emitter.ts';

/** A walk through an array. It lives in a slot of the frame, so that a recursive call has its own. */
class Walk implements Cell {
  value = UNSET;
  keys: Key[] = [];
  position = 0;
  /** While a function of the program is sorting the keys. */
  sort?: { readonly routine: Routine; readonly questions: ReturnType<typeof sortByAsking> };

  constructor(readonly array: AwkArray) {}
}

/** Adds steps that put an array's keys in an order: one of gawk's named ones, or that of a function. */
function emitWalk(code: Emitter, arrayOf: () => AwkArray, orderOf: () => string): () => Walk {
  const { state, machine } = code.runtime;
  const [{ slot }, answer] = [code.temporary(), code.temporary()];
  const current = (): Walk => state.frame[slot] as Walk;
  const keysOf = (entries: Entry[]): Key[] => entries.map(({ key }) => key);
  code.perform(() => {
    const [walk, order] = [new Walk(arrayOf()), orderOf()];
    const routine = code.routines.get(order);
    if (routine) walk.sort = { routine, questions: sortByAsking(entriesOf(walk.array)) };
    else walk.keys = order ? keysOf(sortByName(entriesOf(walk.array), order, state)) : defaultOrder(walk.array);
    state.frame[slot] = walk;
    state.frame[answer.slot] = newCell();
  });
  const again = code.place();
  code.emit((next) => () => {
    const walk = current();
    if (!walk.sort) return next;
    const { routine, questions } = walk.sort;
    const question = questions.next(toNumber(state.frame[answer.slot].value as Value));
    if (question.done) {
      walk.keys = keysOf(question.value);
      return next;
    }
    const args = question.value.flatMap(({ key, value }) => [() => newCell(`${key}`), () => newCell(value)]);
    return machine.call(routine.entry, newFrame(routine, args), again.at, answer.slot);
  });
  return current;
}

/** Starts `for (key in array)`. Each round begins at `again`, and the last one jumps to `end`. */
export function emitKeyLoop(code: Emitter, key: Expression, array: Expression, again: Label, end: Label): void {
  const { state } = code.runtime;
  const settings = state.globalArray('PROCINFO');
  const order = (): string => state.toText(asScalar(settings.find('sorted_in')?.value ?? ''));
  const [current, place] = [emitWalk(code, code.compile.array(array), order), code.compile.cell(key)];
  code.place(again);
  code.emit((next) => () => {
    const walk = current();
    if (walk.position === walk.keys.length) return end.at;
    place().value = walk.array.keyAsValue(walk.keys[walk.position++]);
    return next;
  });
}

export function emitArraySort(
  code: Emitter,
  name: 'asort' | 'asorti',
  args: readonly Expression[],
  result: Temporary,
): void {
  const { state } = code.runtime;
  const [source, target = source, order = constant('')] = args;
  const [given, targetOf] = [code.compile.text(order), code.compile.array(target)];
  const usual = name === 'asort' ? '@val_type_asc' : '@ind_str_asc';
  const current = emitWalk(code, code.compile.array(source), () => given() || usual);
  code.perform(() => {
    const { array, keys } = current();
    const values = keys.map((key) => (name === 'asort' ? array.at(key).value : `${key}`));
    const sorted = targetOf();
    sorted.clear();
    for (const [i, value] of values.entries()) sorted.set(i + 1, value);
    state.frame[result.slot] = newCell(values.length);
  });
}
