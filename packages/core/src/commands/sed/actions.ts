import { letterForControl } from '../../format/escapes.ts';
import { type Chunk, concatBytes, decode, encode, normalize, toBytes } from '../../io/encoding.ts';
import { checkLimit } from '../../io/errors.ts';
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import { SinkStream } from '../../io/stream.ts';
import { compileSelector, type Selector } from './addresses.ts';
import { DELETE, END, type Machine, RESTART, type Step } from './machine.ts';
import { Reader } from './reader.ts';
import { compileSubstitution, compileTransliteration } from './substitute.ts';
import type { Action, PlainName, Statement, Substitution } from './tree.ts';

/** Ranges keep their state in the steps, so each stream of lines needs new ones. */
export function compileSteps(machine: Machine, statements: readonly Statement[]): Step[] {
  return statements.map(({ from, to, negated, action }, index): Step => {
    const next = index + 1;
    const skipTo = action.name === '{' ? action.target : next;
    if (from?.kind === 'line' && from.line === 0 && !to && 'file' in action && action.name === 'r') {
      return () => (machine.lineNumber === 1 ? machine.copyFile(action.file).then(() => next) : next);
    }
    const selector = from && compileSelector(machine, from, to);
    const act = compileAction(machine, action, next, selector);
    if (!selector) return negated ? () => skipTo : act;
    const step: Step = () => (selector.selects() === negated ? skipTo : act());
    return from?.kind === 'last' || to?.kind === 'last' ? withLookahead(machine, step) : step;
  });
}

/** For a step that must know whether another line is coming. */
const withLookahead =
  (machine: Machine, step: Step): Step =>
  () =>
    machine.reader.ready ? step() : machine.fill().then(step);

function compileAction(machine: Machine, action: Action, next: number, selector?: Selector): Step {
  const { terminator } = machine.settings;
  const doing =
    (effect: () => void): Step =>
    () => {
      effect();
      return next;
    };
  switch (action.name) {
    case '{':
      return () => next;
    case 'b':
      return () => action.target;
    case 't':
    case 'T':
      return () => {
        const jumps = machine.replaced === (action.name === 't');
        machine.replaced = false;
        return jumps ? action.target : next;
      };
    case 'a':
      return doing(() => machine.append(action.text));
    case 'i':
    case 'c':
      return () => {
        const waits = action.name === 'c' && selector?.open;
        if (action.text && !waits) machine.writer.line(action.text.slice(0, -1));
        return action.name === 'c' ? DELETE : next;
      };
    case 'e':
      return async () => {
        if (action.text) machine.writer.text(await runShell(machine, action.text));
        else await evaluateSpace(machine);
        return next;
      };
    case 'r':
      return doing(() => machine.append(action));
    case 'R':
      return () => andThen(appendLineOf(machine, action.file), () => next);
    case 'w':
      return doing(() => machine.writers.get(action.file)?.line(machine.space, machine.terminated));
    case 'W':
      return doing(() => machine.writers.get(action.file)?.line(...firstLine(machine)));
    case 'l':
      return doing(() => {
        checkLimit(machine.ctx.task.limits, 'arrayLength', machine.space.length);
        machine.writer.line(listing(machine.space, action.number ?? machine.settings.lineLength));
      });
    case 'q':
    case 'Q':
      return () => {
        machine.exitStatus = action.number ?? 0;
        if (action.name === 'Q') machine.discardAppended();
        else machine.append('');
        return action.name === 'q' ? END : DELETE;
      };
    case 'y': {
      const transliterate = compileTransliteration(action.mapping);
      return doing(() => {
        machine.space = transliterate(machine.space);
      });
    }
    case 's':
      return compileSubstituteCommand(machine, action, next);
    case 'd':
      return () => DELETE;
    case 'D':
      return () => {
        const end = machine.space.indexOf(terminator);
        machine.space = machine.space.slice(end + 1);
        return end < 0 ? DELETE : RESTART;
      };
    case 'n':
    case 'N':
      return withLookahead(machine, compileNextLine(machine, action.name === 'N', next));
    default: {
      const effect = EFFECTS[action.name];
      return doing(() => effect(machine));
    }
  }
}

const EFFECTS: Record<Exclude<PlainName, 'd' | 'D' | 'n' | 'N'>, (machine: Machine) => void> = {
  '=': (machine) => machine.writer.line(String(machine.lineNumber)),
  F: (machine) => machine.writer.line(machine.reader.name),
  p: (machine) => machine.writer.line(machine.space, machine.terminated),
  P: (machine) => machine.writer.line(...firstLine(machine)),
  g(machine) {
    machine.space = machine.hold;
    machine.terminated = machine.holdTerminated;
  },
  G(machine) {
    machine.space = machine.bounded(machine.space + machine.settings.terminator + machine.hold);
    machine.terminated = machine.holdTerminated;
  },
  h(machine) {
    machine.hold = machine.space;
    machine.holdTerminated = machine.terminated;
  },
  H(machine) {
    machine.hold = machine.bounded(machine.hold + machine.settings.terminator + machine.space);
    machine.holdTerminated = machine.terminated;
  },
  x(machine) {
    [machine.space, machine.hold] = [machine.hold, machine.space];
    [machine.terminated, machine.holdTerminated] = [machine.holdTerminated, machine.terminated];
  },
  z(machine) {
    machine.space = '';
  },
};

function firstLine({ space, terminated, settings }: Machine): [text: string, terminated: boolean] {
  const end = space.indexOf(settings.terminator);
  return end < 0 ? [space, terminated] : [space.slice(0, end), true];
}

function compileNextLine(machine: Machine, joins: boolean, next: number): Step {
  const { terminator, posix } = machine.settings;
  const read = (): number => {
    machine.space = joins ? machine.bounded(machine.space + terminator + machine.takeLine()) : machine.takeLine();
    return next;
  };
  return () => {
    if (!machine.reader.hasLine) return joins && posix ? DELETE : END;
    if (!joins) machine.autoPrint();
    return andThen(machine.writeAppended(), read);
  };
}

function compileSubstituteCommand(machine: Machine, action: Substitution, next: number): Step {
  const substitute = compileSubstitution(machine, action);
  const report = (): number => {
    if (action.print) EFFECTS.p(machine);
    if (action.file !== undefined) machine.writers.get(action.file)?.line(machine.space, machine.terminated);
    return next;
  };
  return () => {
    if (!substitute()) return next;
    if (action.printCommand) EFFECTS.p(machine);
    return action.evaluate ? evaluateSpace(machine).then(report) : report();
  };
}

function appendLineOf(machine: Machine, file: string): MaybePromise<void> {
  const { terminator } = machine.settings;
  const reader = machine.readers.get(file) ?? new Reader(machine.ctx, [file], terminator);
  machine.readers.set(file, reader);
  return andThen(reader.ready ? undefined : reader.fill(), () => {
    if (reader.hasLine) machine.append(reader.take() + (reader.terminated ? terminator : ''));
  });
}

async function runShell(machine: Machine, script: string): Promise<string> {
  const { ctx } = machine;
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stdout = new SinkStream((chunk: Chunk) => {
    size += chunk.length;
    checkLimit(ctx.task.limits, 'stringLength', size);
    pieces.push(toBytes(chunk));
  });
  await machine.flush();
  await ctx.task.wait((await ctx.spawn(['/bin/sh', '-c', script], { stdout })).exited);
  return decode(concatBytes(pieces));
}

async function evaluateSpace(machine: Machine): Promise<void> {
  const output = await runShell(machine, normalize(machine.space));
  machine.space = output.endsWith(machine.settings.terminator) ? output.slice(0, -1) : output;
}

/** The unambiguous form that `l` prints, folded at `width` unless that is 0. */
function listing(text: string, width: number): string {
  let result = '';
  let column = 0;
  for (const byte of encode(text)) {
    const shown = visible(byte);
    if (width > 0 && column + shown.length >= width) {
      result += '\\\n';
      column = 0;
    }
    result += shown;
    column += shown.length;
  }
  return `${result}$`;
}

function visible(byte: number): string {
  const character = String.fromCharCode(byte);
  if (byte >= 0x20 && byte < 0x7f) return character === '\\' ? '\\\\' : character;
  return `\\${(byte <= 13 && letterForControl(character)) || byte.toString(8).padStart(3, '0')}`;
}
