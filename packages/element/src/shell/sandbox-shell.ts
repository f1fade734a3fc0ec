import type { Command, ExecResult, ShellFiles } from '@sandbox-shell/core';
import type { CommandOutcome } from '@sandbox-shell/core/interactive/session-api';
import type { ConnectOptions } from '@sandbox-shell/worker';
import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { DropTarget } from '../files/drop-target.ts';
import type { SeedFiles } from '../files/seeds.ts';
import { DEFAULT_LABELS, type Labels } from '../labels.ts';
import { viewTemplate } from '../terminal/view.ts';
import { failureTemplate, toolbarTemplate, touchKeysTemplate } from './chrome.ts';
import { ShellController } from './controller.ts';
import type { ElementExecOptions } from './exec-options.ts';
import { styles } from './styles.ts';

/** The options of `connectShell` that have no property of their own. */
export type SandboxOptions = Omit<
  ConnectOptions,
  'files' | 'env' | 'commands' | 'cwd' | 'user' | 'hostname' | 'persist' | 'workerUrl' | 'onRestart' | 'onStorageChange'
>;

export interface SandboxEventMap {
  'sandbox-ready': CustomEvent<undefined>;
  'sandbox-command': CustomEvent<CommandOutcome>;
  'sandbox-error': CustomEvent<{ readonly message: string }>;
}

/**
 * A bash terminal with its own files, running in a worker.
 *
 * @tag sandbox-shell
 * @fires sandbox-ready - The first prompt is shown. It fires again after a reset or a restart.
 * @fires sandbox-command - A command at the prompt has ended. `detail` is `{ command, exitCode, cwd }`.
 * @fires sandbox-error - The shell could not start, was restarted, or cannot save. `detail` is `{ message }`.
 * @slot title - Replaces the title in the toolbar.
 * @csspart toolbar - The bar at the top.
 * @csspart title - The title in the toolbar.
 * @csspart status - Says whether the files are saved.
 * @csspart button - Each button of the toolbar and of a notice.
 * @csspart notice - Says why the shell cannot start or save.
 * @csspart screen - The scrolling area.
 * @csspart output - The transcript.
 * @csspart prompt - The current prompt.
 * @csspart input - The line being typed.
 * @csspart menu - The completion menu.
 * @csspart image - An image that `open` shows.
 * @csspart full-screen - The screen of a program such as `nano`.
 * @csspart touch-keys - The row of keys on a touch screen.
 * @csspart touch-key - Each of those keys.
 * @cssprop --sandbox-background - The background.
 * @cssprop --sandbox-foreground - The text.
 * @cssprop --sandbox-muted - Suggestions, comments and the toolbar's text.
 * @cssprop --sandbox-accent - The caret and the focus ring.
 * @cssprop --sandbox-selection - Behind selected text.
 * @cssprop --sandbox-surface - Behind the toolbar, the menu and the touch keys.
 * @cssprop --sandbox-border - The borders.
 * @cssprop --sandbox-font - The font family, which must be monospaced.
 * @cssprop --sandbox-font-size - The font size.
 * @cssprop --sandbox-red - An ANSI colour. So are `black`, `green`, `yellow`, `blue`, `magenta`, `cyan` and `white`.
 * @cssprop --sandbox-bright-red - The bright form of an ANSI colour. Each of the eight has one.
 */
export class SandboxShell extends LitElement {
  /** @internal */
  static override styles = styles;

  /** @internal */
  static override properties: PropertyDeclarations = {
    persist: {},
    src: {},
    cwd: {},
    user: {},
    hostname: {},
    workerUrl: { attribute: 'worker-url' },
    theme: { reflect: true },
    files: { attribute: false },
    env: { attribute: false },
    commands: { attribute: false },
    options: { attribute: false },
    labels: { attribute: false },
  };

  /** The name of the store that keeps the files and history. Without it, nothing is stored. */
  declare persist?: string;
  /** The address of a JSON object of files by path, each a string or `{ url, size }`. */
  declare src?: string;
  /** The directory to start in. */
  declare cwd?: string;
  /** The user's name, in the prompt and in the home folder's path. */
  declare user?: string;
  /** The host's name in the prompt. */
  declare hostname?: string;
  /** A module that imports `shell-worker.js`, for a page whose policy forbids `blob:` workers. */
  declare workerUrl?: string;
  /** Without it, the reader's preference decides. */
  declare theme?: 'light' | 'dark';
  /** Files by path. They replace those of the same path from `src` and from child tags. */
  declare files?: SeedFiles;
  /** Exported variables. */
  declare env?: Readonly<Record<string, string>>;
  /** Commands that run on the page. */
  declare commands?: readonly Command[];
  /** The other options of `connectShell`, such as `limits` and `aliases`. */
  declare options?: SandboxOptions;
  /** Translations of the element's own words. */
  declare labels?: Partial<Labels>;

  /** @internal */
  readonly controller = new ShellController(this);
  private readonly dropTarget = new DropTarget(this, (items) => this.controller.addFiles(items));
  private asksToReset = false;

  /** The shell's files. Relative paths start at its current directory. */
  readonly fs: ShellFiles = this.controller.fs;

  constructor() {
    super();
    for (const type of ['keydown', 'keyup', 'keypress']) {
      // Seen from the page, these come from no text field, so its shortcuts would act on them.
      this.addEventListener(type, (event) => (event as KeyboardEvent).metaKey || event.stopPropagation());
    }
  }

  /** Resolves at the first prompt, and rejects if the shell cannot start. */
  get ready(): Promise<void> {
    return this.controller.ready;
  }

  /** Runs a script in the terminal's shell, without adding it to the history. Only `visible: true` shows it. */
  exec(script: string, options?: ElementExecOptions): Promise<ExecResult> {
    return this.controller.exec(script, options);
  }

  /** The shell's current directory. */
  getCwd(): Promise<string> {
    return this.controller.getCwd();
  }

  /** Runs a line as if it were typed at the next prompt, and resolves when it has ended. */
  run(line: string): Promise<CommandOutcome> {
    return this.controller.run(line);
  }

  /** Interrupts the running command, as Ctrl-C does, and any `exec`. */
  interrupt(): void {
    this.controller.interrupt();
  }

  /** Returns to the seed files, and erases all other files, variables and history, in the store too. */
  reset(): Promise<void> {
    return this.controller.reset();
  }

  /** Moves the focus to the line being typed. */
  override focus(options?: FocusOptions): void {
    if (this.controller.terminal) this.controller.terminal.focus(options);
    else void this.updateComplete.then(() => this.controller.terminal?.focus(options));
  }

  /** @internal */
  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    if (this.autofocus) this.focus({ preventScroll: true });
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { controller } = this;
    const { failure, terminal } = controller;
    const labels = { ...DEFAULT_LABELS, ...this.labels };
    const askToReset = (isAsking: boolean): void => {
      this.asksToReset = isAsking;
      this.requestUpdate();
    };
    // A failure shows in the element, so a button has no more to do about it.
    const thenFocus = (work: Promise<unknown>): void => {
      work.catch(() => {});
      askToReset(false);
      this.focus({ preventScroll: true });
    };
    return html`
      ${toolbarTemplate({
        labels,
        storage: controller.storage,
        isLoading: controller.isLoading,
        canUndo: terminal?.canUndo ?? false,
        asksToReset: this.asksToReset,
        askToReset,
        reset: () => thenFocus(this.reset()),
        undo: () => thenFocus(this.run('undo')),
        exportFiles: () => void controller.exportFiles(),
      })}
      ${failure === undefined ? nothing : failureTemplate(labels, failure, () => controller.connect())}
      ${viewTemplate(labels)}
      ${touchKeysTemplate(labels, terminal?.mode.fullScreen ?? false, (key) => terminal?.touch(key))}
      ${this.dropTarget.isHovered ? html`<div class="drop-hint">${labels.dropHint}</div>` : nothing}`;
  }
}
