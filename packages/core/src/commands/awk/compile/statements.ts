import { Label } from '../runtime/machine.ts';
import { fatal, UNSET } from '../runtime/values.ts';
import type { Expression, Statement } from '../syntax/tree.ts';
import type { Emitter } from './emitter.ts';
import { hoist, hoistAll, save } from './hoist.ts';
import { emitKeyLoop } from './ordering.ts';

type StatementOf<Type> = Statement & { readonly type: Type };

/** Which part of the program is running, and where statements leave it to. */
export class Course {
  phase: 'BEGIN' | 'main' | 'END' = 'BEGIN';
  status = 0;
  readonly nextRecord = new Label();
  readonly end = new Label();
  readonly halt = new Label();
}

export class StatementCompiler {
  /** Set while BEGINFILE is compiled, where `nextfile` only leaves the action. */
  afterBeginFile?: Label;
  private readonly breaks: Label[] = [];
  private readonly continues: Label[] = [];

  constructor(
    private readonly code: Emitter,
    private readonly course: Course,
  ) {}

  condition(node: Expression): () => boolean {
    return this.code.compile.truth(hoist(this.code, node));
  }

  statement(node: Statement): void {
    const { code } = this;
    code.where = node.where;
    switch (node.type) {
      case 'block':
        for (const statement of node.body) this.statement(statement);
        break;
      case 'expression':
        code.perform(code.compile.value(hoist(code, node.expression)));
        break;
      case 'print':
      case 'printf':
        this.print(node);
        break;
      case 'if':
        this.ifStatement(node);
        break;
      case 'loop':
        this.loop(node);
        break;
      case 'forIn':
        this.forIn(node);
        break;
      case 'switch':
        this.switchStatement(node);
        break;
      case 'delete':
        this.deletion(hoist(code, node.target));
        break;
      case 'break':
      case 'continue':
        code.jump((node.type === 'break' ? this.breaks : this.continues).at(-1) as Label);
        break;
      case 'next':
      case 'nextfile':
        this.next(node.type);
        break;
      case 'exit':
        this.exit(node.value);
        break;
      case 'return':
        this.leave(node.value);
    }
  }

  private print({ type, args, redirect }: StatementOf<'print' | 'printf'>): void {
    const { code } = this;
    const { machine, redirections } = code.runtime;
    const operands = hoistAll(code, redirect ? [...args, redirect.target] : args);
    const target = redirect && code.compile.text(operands.pop() as Expression);
    const text =
      type === 'print' ? this.line(operands) : code.compile.text({ type: 'builtin', name: 'sprintf', operands });
    if (!redirect || !target) code.emit((next) => () => machine.after(redirections.stdout.write(text()), next));
    else {
      code.performAndWait(() => {
        const output = text();
        return redirections.write(redirect.mode, target(), output);
      });
    }
  }

  private line(args: Expression[]): () => string {
    const { compile } = this.code;
    const { state } = compile;
    const [first, ...rest] = args.map((arg) => compile.convertible(arg));
    return () => {
      let text = state.toOutput(first());
      for (const part of rest) text += state.fieldSeparator + state.toOutput(part());
      return text + state.lineEnd;
    };
  }

  private ifStatement({ condition, body, otherwise }: StatementOf<'if'>): void {
    const { code } = this;
    const [second, end] = [new Label(), new Label()];
    code.jumpUnless(this.condition(condition), second);
    this.statement(body);
    if (otherwise) code.jump(end);
    code.place(second);
    if (otherwise) this.statement(otherwise);
    code.place(end);
  }

  private loopBody(body: Statement, again: Label, end: Label): void {
    this.breaks.push(end);
    this.continues.push(again);
    this.statement(body);
    this.breaks.pop();
    this.continues.pop();
  }

  /** The test comes last, which saves a jump in each round. */
  private loop({ start, condition, step, body, bodyFirst, where }: StatementOf<'loop'>): void {
    const { code } = this;
    const [again, test, end] = [new Label(), new Label(), new Label()];
    if (start) this.statement(start);
    if (!bodyFirst) code.jump(test);
    const top = code.place();
    this.loopBody(body, again, end);
    code.place(again);
    if (step) this.statement(step);
    code.place(test);
    code.where = where;
    if (condition) code.jumpIf(this.condition(condition), top);
    else code.jump(top);
    code.place(end);
  }

  private forIn({ key, array, body }: StatementOf<'forIn'>): void {
    const { code } = this;
    const [again, end] = [new Label(), new Label()];
    emitKeyLoop(code, key, hoist(code, array), again, end);
    this.loopBody(body, again, end);
    code.jump(again);
    code.place(end);
  }

  private switchStatement({ subject, cases }: StatementOf<'switch'>): void {
    const { code } = this;
    const value = save(code, hoist(code, subject));
    const [starts, end] = [cases.map(() => new Label()), new Label()];
    for (const [i, { label }] of cases.entries()) {
      if (!label) continue;
      const operands = [value, label];
      const test: Expression =
        label.type === 'regex' ? { type: 'match', operands } : { type: 'compare', operator: '==', operands };
      code.jumpIf(this.condition(test), starts[i]);
    }
    code.jump(starts[cases.findIndex(({ label }) => !label)] ?? end);
    this.breaks.push(end);
    for (const [i, { body }] of cases.entries()) {
      code.place(starts[i]);
      this.statement(body);
    }
    this.breaks.pop();
    code.place(end);
  }

  private deletion(target: Expression): void {
    const { code } = this;
    const array = code.compile.array(target.operands[0] ?? target);
    const key = target.type === 'element' && code.compile.key(target.operands[1]);
    code.perform(key ? () => array().delete(key()) : () => array().clear());
  }

  private next(type: 'next' | 'nextfile'): void {
    const { code, course, afterBeginFile } = this;
    const { machine, input } = code.runtime;
    code.emit(() => () => {
      if (type === 'nextfile') input.skipFile();
      if (afterBeginFile) return afterBeginFile.at;
      if (course.phase !== 'main') fatal(`\`${type}' cannot be called from a \`${course.phase}' rule`);
      return machine.unwind(course.nextRecord);
    });
  }

  private exit(node: Expression | undefined): void {
    const { code, course } = this;
    const status = node && code.compile.number(hoist(code, node));
    code.emit(() => () => {
      if (status) course.status = status() & 0xff;
      return code.runtime.machine.unwind(course.phase === 'END' ? course.halt : course.end);
    });
  }

  leave(node?: Expression): void {
    const { code } = this;
    const { machine } = code.runtime;
    const value = node ? code.compile.value(hoist(code, node)) : () => UNSET;
    code.emit(() => () => machine.leave(value()));
  }
}
