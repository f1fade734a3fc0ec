import type { ExecResult, Shell } from '@sandbox-shell/core';
import { dedent } from '@sandbox-shell/core/format/dedent';
import { attribute, codeBlockIn, has, type Markup, MarkupError, textOf } from './markup.ts';
import { applySetup, readSetup, type Setup, type Surroundings } from './setup.ts';
import { commandsOf, isTranscript } from './transcript.ts';

export interface Example {
  readonly node: Markup;
  /** The text of the block. */
  readonly code: string;
  readonly setup: Setup;
  /** The example whose end this one starts from. */
  readonly continues?: Markup;
  /** The `shared` examples before this one. */
  readonly shared: readonly Markup[];
  /** The id of the `<sandbox-shell>` that runs it. */
  readonly terminal?: string;
}

/** `page` holds all examples of the document, in order. */
export function readExample(node: Markup, page: readonly Markup[]): Example {
  const block = codeBlockIn(node);
  if (has(node, 'shared') && block) throw new MarkupError(node, 'a shared example holds only files and setup');
  if (!has(node, 'shared') && !block) throw new MarkupError(node, 'needs a <pre> or a fenced code block inside it');
  const terminal = attribute(node, 'shell');
  if (terminal === '') throw new MarkupError(node, 'shell needs the id of a <sandbox-shell>');
  if (terminal && has(node, 'continue')) throw new MarkupError(node, 'takes shell or continue, not both');
  const earlier = page.slice(0, page.indexOf(node));
  return {
    node,
    code: block ? dedent(textOf(block)) : '',
    setup: readSetup(node),
    continues: predecessor(node, earlier),
    shared: earlier.filter((other) => has(other, 'shared')),
    terminal,
  };
}

/** The examples that another can continue. */
export const runsAlone = (node: Markup): boolean => !has(node, 'shared') && !has(node, 'shell');

function predecessor(node: Markup, earlier: readonly Markup[]): Markup | undefined {
  const id = attribute(node, 'continue');
  if (id === undefined) return undefined;
  const found = earlier.filter(runsAlone).findLast((other) => id === '' || attribute(other, 'id') === id);
  if (!found) throw new MarkupError(node, `there is no earlier example ${id && `with id="${id}" `}to continue`);
  return found;
}

export interface RunOptions {
  /** The reader's version of the code. */
  readonly edited?: string;
  readonly signal?: AbortSignal;
  readonly timeoutMs?: number;
  /** Called before each command of a transcript. */
  onCommand?(command: string): void;
  /** A returned promise holds the script back. */
  onOutput?(text: string, stream: 'stdout' | 'stderr'): unknown;
}

/** At a prompt, bash gives no line numbers. */
const LINE_NUMBER = /^(bash: )(?:-c: )?line \d+: /gm;

/** Runs the examples of a document, each in a fork, and remembers where each one ended. */
export class ExampleRunner {
  private readonly ends = new WeakMap<Markup, Shell>();

  constructor(
    private readonly base: Shell,
    private readonly load: Surroundings['load'],
  ) {}

  /** Gives the result of the last command that ran. Its output went to `onOutput`. */
  async run(node: Markup, page: readonly Markup[], options: RunOptions = {}): Promise<ExecResult> {
    const example = readExample(node, page);
    const { edited = example.code, signal, timeoutMs } = options;
    const shell = await this.startOf(example, page, { signal, timeoutMs });
    const atPrompt = isTranscript(example.code) || isTranscript(edited);
    let result: ExecResult = { stdout: '', stderr: '', exitCode: 0 };
    if (atPrompt) await shell.exec('shopt -s expand_aliases');
    for (const command of atPrompt ? commandsOf(edited) : [edited]) {
      if (atPrompt) options.onCommand?.(command);
      result = await shell.exec(command, {
        signal,
        timeoutMs,
        collect: false,
        onStdout: (text) => options.onOutput?.(text, 'stdout'),
        onStderr: (text) => options.onOutput?.(atPrompt ? text.replace(LINE_NUMBER, '$1') : text, 'stderr'),
      });
      if (signal?.aborted || result.limit) break;
    }
    shell.dispose();
    if (!signal?.aborted) this.ends.set(node, shell);
    return result;
  }

  /** An example that continues this one will run it again first. */
  forget(node: Markup): void {
    this.ends.delete(node);
  }

  private async startOf(example: Example, page: readonly Markup[], options: RunOptions): Promise<Shell> {
    const { continues, shared, setup } = example;
    const surroundings = { load: this.load, signal: options.signal };
    if (continues && !this.ends.has(continues)) await this.run(continues, page, options);
    options.signal?.throwIfAborted();
    const shell = ((continues && this.ends.get(continues)) ?? this.base).fork();
    const unapplied = shared.filter((node) => !continues || page.indexOf(node) > page.indexOf(continues));
    for (const node of unapplied) await applySetup(shell, readSetup(node), surroundings);
    await applySetup(shell, setup, surroundings);
    return shell;
  }
}
