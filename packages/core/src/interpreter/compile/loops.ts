import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import { isIdentifier } from '../../syntax/names.ts';
import type { ArithmeticFor, For, While, Word } from '../../syntax/tree.ts';
import { compileFields, expandAll } from '../expand/word.ts';
import type { Process, Run } from '../process.ts';
import { trace } from '../trace.ts';
import { afterCommand, beforeCommand } from '../trap-actions.ts';
import { Refusal } from '../unwinding.ts';
import { assign } from '../variables/assign.ts';
import { NAMEREF } from '../variables/store.ts';
import { asCondition, type Compiler } from './compiler.ts';
import { compileTracedArithmetic } from './conditional.ts';

/** Whether there is another round. A number ends the loop with that status. */
export type Advance = () => MaybePromise<boolean | number>;

/** Takes up any `break` or `continue` that is meant for this loop. */
function goesOn(shell: Process): boolean {
  if (shell.jump === undefined) return true;
  if (shell.jump === 'return' || --shell.loopsToLeave > 0) return false;
  const continues = shell.jump === 'continue';
  shell.jump = undefined;
  return continues;
}

/** One run of a loop. Each step gives whether to go on, or a promise of that. */
class Loop {
  private status = 0;

  constructor(
    private readonly shell: Process,
    private readonly advance: Advance,
    private readonly body: Run,
  ) {}

  run(): MaybePromise<number> {
    this.shell.loopDepth++;
    for (;;) {
      const again = this.round();
      if (again !== true) return again === false ? this.end() : this.runAfter(again);
    }
  }

  private async runAfter(pending: Promise<boolean>): Promise<number> {
    let again = await pending;
    while (again) {
      const next = this.rounds();
      again = next === false ? next : await next;
    }
    return this.end();
  }

  /** Apart from the async function, because the engine optimises a plain loop better. */
  private rounds(): false | Promise<boolean> {
    for (;;) {
      const again = this.round();
      if (again !== true) return again;
    }
  }

  private round(): MaybePromise<boolean> {
    const verdict = this.advance();
    return typeof verdict === 'object' ? verdict.then(this.enter.bind(this)) : this.enter(verdict);
  }

  private enter(verdict: boolean | number): MaybePromise<boolean> {
    if (this.shell.jump !== undefined) return this.leave(this.shell.status);
    if (typeof verdict === 'number') this.status = verdict;
    if (verdict !== true) return false;
    const status = this.body(this.shell);
    return typeof status === 'number' ? this.leave(status) : status.then(this.leave.bind(this));
  }

  private leave(status: number): boolean {
    this.status = status;
    return goesOn(this.shell);
  }

  private end(): number {
    this.shell.loopDepth--;
    this.shell.status = this.status;
    return this.status;
  }
}

export function compileWhile(node: While, compiler: Compiler): Run {
  const [condition, body] = [asCondition(compiler.list(node.condition)), compiler.list(node.body)];
  const holds = (status: number): boolean => (status === 0) === (node.type === 'while');
  return (shell) => new Loop(shell, () => andThen(condition(shell), holds), body).run();
}

export function compileFor(node: For, compiler: Compiler): Run {
  const { name, words } = node;
  const expanders = words?.map(compileFields);
  const body = compiler.list(node.body);
  const heading = `${node.type} ${name} in ${words?.map(({ text }) => text).join(' ') ?? '"$@"'}`;
  const traceHeading = (shell: Process): MaybePromise<unknown> => shell.options.xtrace && trace(shell, heading);
  const announce = (shell: Process): MaybePromise<unknown> =>
    andThenWith(beforeCommand(shell, node), shell, traceHeading);
  const each = (shell: Process, values: readonly string[]): MaybePromise<number> => {
    let index = 0;
    const bindNext = (): boolean | number => bindLoopVariable(shell, name, values[index++]);
    return new Loop(shell, () => index < values.length && andThen(announce(shell), bindNext), body).run();
  };
  const select = async (shell: Process, values: readonly string[]): Promise<number> => {
    const { menuOf } = await shell.task.wait(import('./select.ts'));
    const choose = menuOf(shell, values);
    await announce(shell);
    const advance: Advance = () =>
      values.length > 0 &&
      choose().then((choice) => (choice === undefined ? 1 : bindLoopVariable(shell, name, choice)));
    return new Loop(shell, advance, body).run();
  };
  return (shell) => {
    shell.line = node.line;
    if (!isIdentifier(name)) {
      shell.report(`\`${name}': not a valid identifier`);
      return afterCommand(shell, 1);
    }
    return andThen(expanders ? expandAll(shell, expanders) : shell.args, (values) =>
      (node.type === 'for' ? each : select)(shell, values),
    );
  };
}

/** A nameref is pointed at each value in turn. */
function bindLoopVariable(shell: Process, name: string, value: string): true | number {
  try {
    if ((shell.variables.get(name)?.flags ?? 0) === NAMEREF) shell.variables.edit(name).value = value;
    else assign(shell, name, value);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return 1;
    throw error;
  }
}

export function compileArithmeticFor(node: ArithmeticFor, compiler: Compiler): Run {
  const compileClause = (word: Word): ((shell: Process) => MaybePromise<boolean | undefined>) => {
    const isEmpty = word.text.trim() === '';
    const calculate = isEmpty ? () => true : compileTracedArithmetic(word);
    const command = {
      type: 'arithmetic',
      expression: word,
      line: node.line,
      redirects: [],
      start: word.start,
      end: word.end,
    } as const;
    return (shell) => andThenWith(beforeCommand(shell, command), shell, calculate);
  };
  const [initial, condition, step] = [node.initial, node.condition, node.step].map(compileClause);
  const body = compiler.list(node.body);
  const orFailure = (holds: boolean | undefined): boolean | number => holds ?? 1;
  return (shell) => {
    let prepare = initial;
    const test = (prepared: boolean | undefined): MaybePromise<boolean | number> => {
      prepare = step;
      return prepared === undefined ? 1 : andThen(condition(shell), orFailure);
    };
    return new Loop(shell, () => andThen(prepare(shell), test), body).run();
  };
}
