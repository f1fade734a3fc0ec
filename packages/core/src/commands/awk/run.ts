import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { USER_ID } from '../../fs/file-system.ts';
import { Emitter } from './compile/emitter.ts';
import { ExpressionCompiler } from './compile/expressions.ts';
import { ProgramCompiler } from './compile/program.ts';
import { MATCHING_FUNCTIONS } from './functions/matching.ts';
import { NUMBER_FUNCTIONS } from './functions/numbers.ts';
import { randomFunctions } from './functions/random.ts';
import { STRING_FUNCTIONS } from './functions/strings.ts';
import { TIME_FUNCTIONS } from './functions/time.ts';
import { Machine } from './runtime/machine.ts';
import { assignFromArgument, MainInput } from './runtime/main-input.ts';
import { Redirections } from './runtime/redirections.ts';
import { type Dialect, State } from './runtime/state.ts';
import { Fatal, fatal, fromInput } from './runtime/values.ts';
import type { Program } from './syntax/tree.ts';

export interface RunSettings extends Dialect {
  /** Each is `name=value`. */
  readonly assignments: readonly string[];
  readonly operands: readonly string[];
  readonly inPlace: boolean;
}

const FIXED_FUNCTIONS = Object.entries({
  ...STRING_FUNCTIONS,
  ...MATCHING_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...TIME_FUNCTIONS,
});

function initialState(ctx: ProcessContext, { operands, ...dialect }: RunSettings): State {
  const state = new State(ctx.system.limits, dialect);
  const [argv, environment, process] = ['ARGV', 'ENVIRON', 'PROCINFO'].map((name) => state.globalArray(name));
  for (const [i, text] of [ctx.name, ...operands].entries()) argv.set(i, fromInput(state.characters.admit(text)));
  state.global('ARGC').value = operands.length + 1;
  for (const [name, text] of ctx.env)
    environment.set(state.toKey(state.characters.admit(name)), fromInput(state.characters.admit(text)));
  for (const name of ['uid', 'euid', 'gid', 'egid']) process.set(name, USER_ID);
  return state;
}

/** Gives the exit status. */
export async function runProgram(ctx: ProcessContext, program: Program, settings: RunSettings): Promise<number> {
  const state = initialState(ctx, settings);
  const machine = new Machine(state, ctx.task);
  const redirections = new Redirections(ctx, state);
  const input = new MainInput(ctx, state, redirections, settings.inPlace);
  const builtins = new Map([...FIXED_FUNCTIONS, ...Object.entries(randomFunctions())]);
  const code = new Emitter({ state, machine, redirections, input }, new ExpressionCompiler(state, builtins));
  const compiler = new ProgramCompiler(code, program);
  let running = false;
  try {
    const start = compiler.compile();
    running = true;
    for (const text of settings.assignments)
      if (!assignFromArgument(state, text)) fatal(`\`${text.split('=')[0]}' is not a legal variable name`);
    await machine.run(start);
    await input.closeFile();
    await redirections.closeAll();
    return compiler.course.status;
  } catch (error) {
    // The host's stack or strings ran out.
    const message =
      error instanceof RangeError ? 'the program or its data is too large' : error instanceof Fatal && error.message;
    if (!message) throw error;
    if (!running) throw new CommandError(`${code.where}: error: ${message.replace('invalid regexp: ', '')}`, 1);
    await redirections.closeAll();
    throw new CommandError(`${locate(machine.origins[machine.position], state)}fatal: ${message}`);
  } finally {
    redirections.releasePipes();
  }
}

function locate(origin: string, state: State): string {
  if (!origin) return '';
  const record = state.textOf('FNR');
  return record === '0' ? `${origin}: ` : `${origin}: (FILENAME=${state.textOf('FILENAME')} FNR=${record}) `;
}
