import type { Shell } from '@sandbox-shell/core';
import { type LastCommand, NO_COMMAND } from './last-command.ts';
import type { Lesson, Step } from './lesson.ts';
import type { Progress } from './progress.ts';
import { applySetup, type Sandbox, type Surroundings } from './setup.ts';
import { isPassed, isSolvable, judge, replayTo, type Verdict } from './steps.ts';

export interface StepDetail {
  readonly id: string;
  /** From 0. */
  readonly index: number;
  /** How many of its hints are open. */
  readonly hints: number;
  /** Whether Solve was used. */
  readonly solved: boolean;
}

export type Milestone = 'step' | 'hint' | 'step-done' | 'lesson-done';

/** The learner's terminal, and whoever shows the lesson. */
export interface Classroom extends Sandbox, Surroundings {
  shell(): Promise<Shell>;
  /** Runs a command where the learner can see it. */
  run(command: string): Promise<unknown>;
  /** Ends any command that is running. */
  stop(): Promise<void>;
  /** Makes the shell new, with only the lesson's files. */
  reset(): Promise<void>;
  changed(): void;
  reached(milestone: Milestone, detail: StepDetail): void;
}

const MET: Verdict = { met: true, advice: '', errors: '' };

/** One learner's way through a lesson. Call its asynchronous methods one at a time, apart from `commandEnded`. */
export class Attempt {
  /** The step on show. */
  index: number;
  readonly done: Set<Step>;
  /** The step that the files are set up for, or -1. */
  private prepared: number;
  private readonly verdicts = new Map<Step, readonly Verdict[]>();
  private readonly help = new Map<Step, { hints: number; solved: boolean }>();
  private judging: Promise<unknown> = Promise.resolve();

  constructor(
    readonly lesson: Lesson,
    private readonly room: Classroom,
    { current, prepared, passed, done }: Progress,
  ) {
    const indexOf = (id?: string): number => lesson.steps.findIndex((step) => step.id === id);
    this.index = Math.max(indexOf(current), 0);
    this.prepared = indexOf(prepared);
    this.done = new Set(lesson.steps.filter(({ id }) => done.includes(id)));
    for (const [index, step] of lesson.steps.entries()) {
      const isMet = index === this.prepared ? passed : index < this.prepared && this.done.has(step);
      if (isMet)
        this.verdicts.set(
          step,
          step.checks.map(() => MET),
        );
    }
  }

  get step(): Step {
    return this.lesson.steps[this.index];
  }

  get detail(): StepDetail {
    return { id: this.step.id, index: this.index, hints: 0, solved: false, ...this.help.get(this.step) };
  }

  get progress(): Progress {
    const prepared: Step | undefined = this.lesson.steps[this.prepared];
    const passed = prepared !== undefined && this.hasPassed(prepared);
    return { current: this.step.id, prepared: prepared?.id, passed, done: [...this.done].map(({ id }) => id) };
  }

  verdictsOf(step: Step): readonly Verdict[] {
    return this.verdicts.get(step) ?? [];
  }

  /** Unlike `done`, this is undone by a reset of the step. */
  hasPassed(step: Step): boolean {
    return this.verdicts.has(step) && isPassed(this.verdictsOf(step));
  }

  /** `isNew` promises that the shell has only the lesson's files. */
  async start(isNew: boolean): Promise<void> {
    if (this.prepared < this.index) await this.rebuild(isNew);
    await this.arrive();
  }

  /** Looking back changes no file. Moving on from a passed step keeps the learner's. Any other move replaces them. */
  async goTo(step: string | number): Promise<void> {
    const { steps } = this.lesson;
    const index = typeof step === 'number' ? step : steps.findIndex(({ id }) => id === step);
    if (!steps[index]) throw new RangeError(`There is no step ${JSON.stringify(step)}`);
    await this.judging;
    const movesOn = index === this.prepared + 1 && index > 0 && this.hasPassed(steps[this.prepared]);
    if (movesOn && steps[index].setup.scripts.length > 0) await this.room.stop();
    this.index = index;
    this.room.changed();
    if (movesOn) {
      await applySetup(this.room, this.step.setup, this.room);
      this.prepared = index;
    } else if (index > this.prepared) await this.rebuild();
    await this.arrive();
  }

  async resetStep(): Promise<void> {
    await this.rebuild();
    await this.commandEnded(NO_COMMAND);
  }

  async restart(): Promise<void> {
    this.done.clear();
    this.help.clear();
    this.index = 0;
    await this.rebuild();
    await this.arrive();
  }

  /** Works on the learner's own files, unless the solution would fail there. */
  async solve(): Promise<void> {
    const { step, room } = this;
    await room.stop();
    if (!(await isSolvable(await room.shell(), step))) await this.rebuild();
    this.help.set(step, { hints: this.detail.hints, solved: true });
    for (const command of step.solution) {
      await room.run(command);
      await this.judging;
    }
  }

  openHint(): void {
    const { hints, solved } = this.detail;
    if (hints >= this.step.hints.length) return;
    this.help.set(this.step, { hints: hints + 1, solved });
    this.room.changed();
    this.room.reached('hint', this.detail);
  }

  /** A step that has been passed stays so, whatever the learner tries next. */
  commandEnded(last: LastCommand): Promise<void> {
    const { step } = this;
    // At once, before the next command can change anything.
    const forked = this.room.shell().then((shell) => shell.fork());
    const judged = Promise.all([forked, this.judging]).then(async ([shell]) => {
      if (this.hasPassed(step) || step !== this.step) return;
      this.verdicts.set(step, await judge(shell, step, last, this.verdictsOf(step)));
      if (this.hasPassed(step)) this.finish(step);
      else this.room.changed();
    });
    this.judging = judged.catch(() => {});
    return judged;
  }

  private finish(step: Step): void {
    const isNews = !this.done.has(step);
    this.done.add(step);
    this.room.changed();
    if (isNews) this.room.reached('step-done', this.detail);
    if (isNews && this.done.size === this.lesson.steps.length) this.room.reached('lesson-done', this.detail);
  }

  private async arrive(): Promise<void> {
    this.room.changed();
    this.room.reached('step', this.detail);
    await this.commandEnded(NO_COMMAND);
  }

  private async rebuild(isNew = false): Promise<void> {
    await this.judging;
    this.prepared = -1;
    for (const step of this.lesson.steps.slice(this.index)) this.verdicts.delete(step);
    this.room.changed();
    if (!isNew) await this.room.reset();
    await replayTo(this.room, this.lesson, this.index, this.room);
    this.prepared = this.index;
    this.room.changed();
  }
}
