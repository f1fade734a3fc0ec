import type { Shell } from '@sandbox-shell/core';
import { messageOf } from '@sandbox-shell/core/io/errors';
import { Notifier } from '@sandbox-shell/core/io/maybe';
import { Attempt, type Classroom } from '@sandbox-shell/lessons/attempt';
import { watchCommands } from '@sandbox-shell/lessons/last-command';
import { type Lesson, readLesson } from '@sandbox-shell/lessons/lesson';
import { html, type LitElement, type TemplateResult } from 'lit';
import { controlStyles, notice } from '../authored/controls.ts';
import type { View } from '../authored/loader.ts';
import { addStyles, fetchBytes, fire, hideParts, setShown } from '../authored/page.ts';
import type { SandboxShell } from '../shell/sandbox-shell.ts';
import { FileBrowser } from './file-browser.ts';
import { guideTemplate } from './guide.ts';
import { LESSON_LABELS, type LessonLabels } from './labels.ts';
import { SavedProgress } from './saved-progress.ts';
import { lessonStyles } from './styles.ts';

type Host = LitElement & Pick<SandboxShell, 'commands' | 'options' | 'labels'>;

const PATIENCE_MS = 5000;

/** Joins an attempt at a lesson to a terminal, a file tree and the author's text. */
export class LessonView implements View {
  private readonly terminal = document.createElement('sandbox-shell');
  private readonly saved: SavedProgress;
  private readonly files = new FileBrowser(
    () => this.shell(),
    () => this.host.requestUpdate(),
  );
  /** None if the markup cannot be read. */
  private readonly attempt?: Attempt;
  private problem?: string;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private isRunning = false;
  private readonly prompts = new Notifier();

  constructor(private readonly host: Host) {
    addStyles(host, [controlStyles, ...lessonStyles]);
    hideParts(host);
    this.saved = new SavedProgress(host.getAttribute('persist'));
    try {
      this.attempt = new Attempt(readLesson(host), this.classroom(), this.saved.initial);
    } catch (error) {
      this.report(error);
      return;
    }
    this.connectTerminal(this.attempt.lesson);
    this.showStep();
    this.act((attempt) => attempt.start(this.saved.key === undefined)).catch(() => {});
  }

  /** Actions run in order, because each changes the shell. */
  act(action: (attempt: Attempt) => Promise<void>): Promise<void> {
    this.waiting++;
    const acted = this.queue.then(async () => {
      if (!this.attempt) throw new Error(this.problem);
      this.problem = undefined;
      this.host.requestUpdate();
      await action(this.attempt);
    });
    this.queue = acted
      .catch((error) => this.attempt && this.report(error))
      .then(() => {
        this.waiting--;
        this.host.requestUpdate();
        this.files.refresh();
      });
    return acted;
  }

  private get labels(): LessonLabels {
    return { ...LESSON_LABELS, ...this.host.labels };
  }

  private shell(): Promise<Shell> {
    return this.terminal.controller.useShell();
  }

  private classroom(): Classroom {
    const { terminal, host } = this;
    return {
      fs: terminal.fs,
      load: fetchBytes,
      shell: () => this.shell(),
      exec: (script, options) => terminal.exec(script, options),
      run: (command) => terminal.run(command),
      reset: () => terminal.reset(),
      stop: async () => {
        if (!this.isRunning) return;
        terminal.interrupt();
        // A command that shrugs off the interrupt must not keep Reset step waiting.
        await Promise.race([this.prompts.next(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
        if (this.isRunning) throw new Error(this.labels.stillRunning);
      },
      changed: () => {
        this.saved.save((this.attempt as Attempt).progress);
        this.showStep();
      },
      reached: (milestone, detail) => fire(host, `sandbox-${milestone}`, detail),
    };
  }

  private connectTerminal({ setup }: Lesson): void {
    const { terminal, host } = this;
    Object.assign(terminal, {
      part: 'terminal',
      persist: this.saved.key,
      workerUrl: host.getAttribute('worker-url'),
      commands: host.commands,
      options: host.options,
      files: Object.fromEntries(setup.files.map(({ path, text, url, size }) => [path, url ? { url, size } : text])),
    });
    terminal.addEventListener('sandbox-ready', () => {
      // A shell that started anew unasked, such as after some time out of the page, has none of the setups.
      if (this.waiting === 0 && !this.saved.key) this.act((attempt) => attempt.resetStep()).catch(() => {});
    });
    const watch = watchCommands((last) => {
      // A check is cut short only when its shell fails or is replaced, and the terminal shows that.
      this.attempt?.commandEnded(last).catch(() => {});
      this.files.refresh();
    });
    terminal.controller.onShow = (events) => {
      for (const { type } of events) if (type === 'accepted' || type === 'prompt') this.isRunning = type === 'accepted';
      if (!this.isRunning) this.prompts.notify();
      watch(events);
    };
  }

  private showStep(): void {
    const { lesson, step } = this.attempt as Attempt;
    const isTurned = (step.node as HTMLElement).style.display === 'none';
    for (const { node } of lesson.steps) setShown(node as HTMLElement, node === step.node);
    if (isTurned) this.host.renderRoot.querySelector('.text')?.scrollTo(0, 0);
    if (isTurned && this.host.matches(':focus-within, :hover') && this.host.getBoundingClientRect().top < 0)
      this.host.scrollIntoView();
    this.host.requestUpdate();
  }

  private report(error: unknown): void {
    this.problem = messageOf(error);
    this.host.requestUpdate();
    fire(this.host, 'sandbox-error', { message: this.problem });
  }

  private async openHint(): Promise<void> {
    this.attempt?.openHint();
    await this.host.updateComplete;
    this.host.renderRoot.querySelector('.hint:last-of-type')?.scrollIntoView({ block: 'nearest' });
  }

  private press(action: (attempt: Attempt) => Promise<void>): void {
    // On a phone, the keyboard would cover the text that is still to be read.
    if (!matchMedia('(pointer: coarse)').matches) this.terminal.focus({ preventScroll: true });
    this.act(action).catch(() => {});
  }

  render(): TemplateResult {
    const { attempt, terminal, saved, host, labels } = this;
    if (!attempt) return html`${notice(this.problem)}<slot></slot>`;
    terminal.labels = host.labels;
    return html`<div class="outer"><div class="frame">
      <div class="guide" part="guide">
        ${notice(this.problem)}${notice(saved.trouble && labels[saved.trouble])}
        ${guideTemplate({
          attempt,
          labels,
          isBusy: this.waiting > 0,
          press: (action) => this.press(action),
          openHint: () => void this.openHint(),
        })}
      </div>
      ${terminal}${this.files.render(labels)}
    </div></div>`;
  }
}
