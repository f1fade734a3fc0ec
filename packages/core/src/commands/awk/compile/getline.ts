import { asSystemError } from '../../../io/errors.ts';
import { asScalar, newCell } from '../runtime/array.ts';
import { Label } from '../runtime/machine.ts';
import type { RecordReader } from '../runtime/reader.ts';
import { fromInput } from '../runtime/values.ts';
import { type Expression, type ExpressionOf, type InputMode, WHOLE_RECORD } from '../syntax/tree.ts';
import type { Emitter, Temporary } from './emitter.ts';

function compileStore(code: Emitter, target: Expression): (text: string, reader: RecordReader) => void {
  const { state } = code.runtime;
  const terminator = state.global('RT');
  const place = target === WHOLE_RECORD ? undefined : code.compile.cell(target);
  return (text, reader) => {
    terminator.value = reader.terminator;
    if (!place) return state.record.setText(text);
    const cell = place();
    asScalar(cell.value);
    cell.value = fromInput(text);
  };
}

/** Reads a record of the main input and goes to `found`, or goes on if there is none left. */
export function emitMainRead(code: Emitter, target: Expression, found: Label): void {
  const { state, machine, input, redirections } = code.runtime;
  const store = compileStore(code, target);
  const [opened, again] = [code.temporary(), code.place()];
  code.emit((next) => () => {
    const { reader } = input;
    const text = reader ? reader.next(state.recordSeparator) : null;
    if (!reader || text === null) return machine.call(code.nextFile, [], next, opened.slot);
    if (text === undefined) return machine.after(redirections.fill(reader), again.at);
    input.countRecord();
    store(text, reader);
    return found.at;
  });
  code.jumpIf(code.compile.truth(opened), again);
}

export function emitGetline(code: Emitter, { mode, operands }: ExpressionOf<'getline'>, { slot }: Temporary): void {
  const { state } = code.runtime;
  const finish = (status: number, next: number): number => {
    state.frame[slot] = newCell(status);
    return next;
  };
  if (mode) {
    emitRedirectedRead(code, mode, operands, finish);
    return;
  }
  const found = new Label();
  emitMainRead(code, operands[0], found);
  code.emit((next) => () => finish(0, next + 1));
  code.place(found);
  code.emit((next) => () => finish(1, next));
}

function emitRedirectedRead(
  code: Emitter,
  mode: InputMode,
  [target, origin]: readonly Expression[],
  finish: (status: number, next: number) => number,
): void {
  const { state, machine, redirections } = code.runtime;
  const [store, nameOf] = [compileStore(code, target), code.compile.text(origin)];
  /** The status, if it can be had without waiting. */
  const tryRead = (name: string): number | undefined => {
    const reader = redirections.reader(name);
    const text = reader?.next(state.recordSeparator);
    if (!reader || text === undefined) return undefined;
    if (text !== null) store(text, reader);
    return text === null ? 0 : 1;
  };
  const read = async (name: string): Promise<number> => {
    try {
      for (;;) {
        const reader = redirections.reader(name);
        await (reader ? redirections.fill(reader) : redirections.openReader(mode, name));
        const status = tryRead(name);
        if (status !== undefined) return status;
      }
    } catch (error) {
      state.global('ERRNO').value = asSystemError(error).message;
      return -1;
    }
  };
  code.emit((next) => () => {
    const name = nameOf();
    const status = tryRead(name);
    return status === undefined ? machine.waitFor(read(name).then((late) => finish(late, next))) : finish(status, next);
  });
}
