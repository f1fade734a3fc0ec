import { HALT, Label } from '../runtime/machine.ts';
import { fatal } from '../runtime/values.ts';
import { constant, type Program, type Rule, type Statement, WHOLE_RECORD } from '../syntax/tree.ts';
import { findRoutine } from './calls.ts';
import type { Emitter } from './emitter.ts';
import { emitMainRead } from './getline.ts';
import { Course, StatementCompiler } from './statements.ts';

/** Lays a program out as steps: BEGIN, the loop over records, END, and then the routines that those call. */
export class ProgramCompiler {
  readonly course = new Course();
  private readonly statements: StatementCompiler;

  constructor(
    private readonly code: Emitter,
    private readonly program: Program,
  ) {
    this.statements = new StatementCompiler(code, this.course);
  }

  /** Gives the position to start at. */
  compile(): Label {
    const { code, program, course } = this;
    for (const [name, { parameters }] of program.functions)
      code.routines.set(name, { entry: new Label(), parameterCount: parameters.length, frameSize: 0 });
    const start = code.place();
    this.actions(program.BEGIN);
    if ([program.rules, program.END, program.BEGINFILE, program.ENDFILE].some((part) => part.length > 0))
      this.mainLoop();
    code.place(course.end);
    this.enter('END');
    this.actions(program.END);
    code.place(course.halt);
    code.emit(() => () => HALT);
    this.nextFile();
    for (const [name, { parameters, body }] of program.functions) {
      const routine = findRoutine(code, name);
      code.place(routine.entry);
      code.slots = parameters.length;
      this.statements.statement(body);
      this.statements.leave();
      routine.frameSize = code.slots;
    }
    const misused = [...program.functions.keys()].find((name) => code.runtime.state.hasGlobal(name));
    if (misused)
      fatal(`function \`${misused}' called with space between name and \`(',\nor used as a variable or an array`);
    return start;
  }

  private actions(actions: readonly Statement[]): void {
    for (const action of actions) this.statements.statement(action);
    this.code.where = '';
  }

  private enter(phase: Course['phase']): void {
    this.code.perform(() => {
      this.course.phase = phase;
    });
  }

  private mainLoop(): void {
    const { code, course } = this;
    this.enter('main');
    code.jump(course.nextRecord);
    const firstRule = code.place();
    for (const rule of this.program.rules) this.rule(rule);
    code.where = '';
    code.place(course.nextRecord);
    emitMainRead(code, WHOLE_RECORD, firstRule);
  }

  private rule({ pattern, rangeEnd, action }: Rule): void {
    const { code, statements } = this;
    const [matched, skip] = [new Label(), new Label()];
    let inRange = false;
    code.where = action.where;
    if (rangeEnd) code.jumpIf(() => inRange, matched);
    if (pattern) code.jumpUnless(statements.condition(pattern), skip);
    code.place(matched);
    if (rangeEnd) {
      const ends = statements.condition(rangeEnd);
      code.perform(() => {
        inRange = !ends();
      });
    }
    statements.statement(action);
    code.place(skip);
  }

  private nextFile(): void {
    const { code, program, statements } = this;
    const { input, machine } = code.runtime;
    const [open, opened] = [new Label(), new Label()];
    code.place(code.nextFile);
    code.slots = 0;
    code.jumpUnless(() => input.reader !== undefined, open);
    this.actions(program.ENDFILE);
    code.performAndWait(() => input.closeFile());
    code.place(open);
    code.emit((next) => () => machine.waitFor(input.openNext().then((found) => (found ? next : machine.leave(0)))));
    statements.afterBeginFile = opened;
    this.actions(program.BEGINFILE);
    statements.afterBeginFile = undefined;
    code.place(opened);
    code.performAndWait(() => input.reportFailure());
    statements.leave(constant(1));
  }
}
