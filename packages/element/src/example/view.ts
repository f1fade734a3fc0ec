import { messageOf } from '@sandbox-shell/core/io/errors';
import { type Example, type RunOptions, readExample } from '@sandbox-shell/lessons/example';
import { commandsOf, isTranscript } from '@sandbox-shell/lessons/transcript';
import { html, type LitElement, nothing, type TemplateResult } from 'lit';
import { button, controlStyles, notice } from '../authored/controls.ts';
import type { View } from '../authored/loader.ts';
import { addStyles, fire, hideParts } from '../authored/page.ts';
import { fill } from '../labels.ts';
import { renderRuns } from '../output/runs.ts';
import { terminalStyles } from '../terminal/styles.ts';
import { EXAMPLE_LABELS, type ExampleLabels } from './labels.ts';
import { colouredCode, Output } from './output.ts';
import { examplesAround, forgetRun, runInFork, runInTerminal, terminalOf } from './running.ts';
import { exampleStyles } from './styles.ts';

type Host = LitElement & { readonly labels?: Partial<ExampleLabels> };

const COPIED_MS = 1500;
const INTERRUPTED = 130;

/** One press of Run. */
interface Run {
  readonly stopper: AbortController;
  /** None in a terminal. */
  output?: Output;
  exitCode?: number;
}

export class ExampleView implements View {
  /** The reader's text, once they have pressed Edit. */
  private edited?: string;
  private latest?: Run;
  private problem?: string;
  private wasCopied = false;

  constructor(private readonly host: Host) {
    addStyles(host, [terminalStyles, controlStyles, exampleStyles]);
    hideParts(host);
    // A page that goes, in a site that never reloads, must leave no loop running. A move is no reason to stop.
    host.addController({ hostDisconnected: () => queueMicrotask(() => host.isConnected || this.stop()) });
    this.read();
  }

  async run(): Promise<number | undefined> {
    const example = this.read();
    if (!example) return undefined;
    this.stop();
    const run: Run = { stopper: new AbortController() };
    this.latest = run;
    try {
      run.exitCode = await this.start(example, run);
    } catch (error) {
      if (run.stopper.signal.aborted) run.exitCode = INTERRUPTED;
      else {
        this.latest = undefined;
        this.report(messageOf(error));
      }
    }
    run.output?.paint();
    this.host.requestUpdate();
    await this.host.updateComplete;
    if (run.exitCode !== undefined) fire(this.host, 'sandbox-run', { exitCode: run.exitCode });
    return run.exitCode;
  }

  stop(): void {
    if (this.isRunning) this.latest?.stopper.abort();
  }

  reset(): void {
    this.stop();
    this.latest = this.edited = undefined;
    forgetRun(this.host);
    this.read();
  }

  private get labels(): ExampleLabels {
    return { ...EXAMPLE_LABELS, ...this.host.labels };
  }

  private get isRunning(): boolean {
    return this.latest !== undefined && this.latest.exitCode === undefined;
  }

  private start(example: Example, run: Run): Promise<number> {
    const options: RunOptions = { edited: this.edited, signal: run.stopper.signal };
    if (example.terminal) return runInTerminal(terminalOf(this.host, example.terminal), example, options);
    const output = new Output(this.labels.output);
    run.output = output;
    const isSeveral = commandsOf(this.edited ?? example.code).length > 1;
    return runInFork(this.host, {
      ...options,
      onCommand: (command) => isSeveral && output.echo(command),
      onOutput: (text) => output.write(text),
    });
  }

  /** Each time anew, because a framework may have changed the content. */
  private read(): Example | undefined {
    this.problem = undefined;
    this.host.requestUpdate();
    try {
      const example = readExample(this.host, examplesAround(this.host));
      if (example.terminal) terminalOf(this.host, example.terminal);
      return example;
    } catch (error) {
      this.report(messageOf(error));
      return undefined;
    }
  }

  private report(message: string): void {
    this.problem = message;
    this.host.requestUpdate();
    fire(this.host, 'sandbox-error', { message });
  }

  /** Without the prompts and the output of a transcript. */
  private script(): string | undefined {
    const code = this.edited ?? this.read()?.code;
    return code && isTranscript(code) ? commandsOf(code).join('\n') : code?.trimEnd();
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.script() ?? '');
    } catch {
      return this.report(this.labels.notCopied);
    }
    const show = (wasCopied: boolean): void => {
      this.wasCopied = wasCopied;
      this.host.requestUpdate();
    };
    show(true);
    setTimeout(show, COPIED_MS, false);
  }

  private async edit(): Promise<void> {
    const block = this.host.querySelector(':scope > :not([data-file], [data-setup])');
    const { marginTop = '', marginBottom = '' } = block ? getComputedStyle(block) : {};
    const minHeight = `${block?.getBoundingClientRect().height}px`;
    const isNew = this.edited === undefined;
    this.edited ??= this.script();
    await this.host.updateComplete;
    const editor = this.host.renderRoot.querySelector<HTMLElement>('.source');
    // It takes the place of the block, so that nothing around it moves.
    if (editor && isNew) Object.assign(editor.style, { marginTop, marginBottom, minHeight });
    editor?.querySelector('textarea')?.focus();
  }

  render(): TemplateResult {
    const { labels, edited, latest, isRunning, wasCopied } = this;
    if (this.host.hasAttribute('shared')) return html`${notice(this.problem)}`;
    const reset = (): void => {
      this.reset();
      this.host.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
    };
    return html`<div class="frame ${latest?.output ? 'open' : ''}">
      <div class="toolbar" part="toolbar">
        ${latest?.output || edited !== undefined ? button('reset', labels.reset, reset) : nothing}
        ${button(wasCopied ? 'check' : 'copy', wasCopied ? labels.copied : labels.copy, () => this.copy())}
        ${button('edit', labels.edit, () => this.edit())}
        ${button(
          isRunning ? 'stop' : 'run',
          isRunning ? labels.stop : labels.run,
          () => (isRunning ? this.stop() : this.run()),
          { className: 'primary', ignoresDoubleClick: isRunning },
        )}
      </div>
      <slot ?hidden=${edited !== undefined}></slot>
      ${edited === undefined ? nothing : this.editorTemplate(edited)}
      ${latest?.output ? this.outputTemplate(latest, latest.output) : nothing}
      ${notice(this.problem)}
    </div>`;
  }

  private editorTemplate(text: string): TemplateResult {
    const onInput = ({ target }: Event): void => {
      this.edited = (target as HTMLTextAreaElement).value;
      this.host.requestUpdate();
    };
    const onKey = (event: KeyboardEvent): void => {
      const runs = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
      if (runs) void this.run();
      // Seen from the page, the key comes from no text field, so its shortcuts would act on it.
      if (runs || !(event.ctrlKey || event.metaKey)) event.stopPropagation();
    };
    return html`<div class="terminal source" part="editor" dir="ltr" translate="no"><div class="content">
      <div class="mirror" aria-hidden="true">${renderRuns(colouredCode(`${text}\n`), false)}</div>
      <textarea aria-label=${this.labels.editor} spellcheck="false" autocapitalize="off" autocorrect="off"
        .value=${text} @input=${onInput} @keydown=${onKey}></textarea>
    </div></div>`;
  }

  private outputTemplate({ exitCode, stopper }: Run, output: Output): TemplateResult {
    const { labels } = this;
    const ending = stopper.signal.aborted ? 'stopped' : exitCode === 0 ? 'finished' : 'failed';
    const state = exitCode === undefined ? 'running' : ending;
    return html`<div class="terminal result" part="output" dir="ltr">
      ${output.element}
      <div class="status ${state}" role="status">${fill(labels[state], { status: exitCode ?? 0 })}</div>
    </div>`;
  }
}
