import { toText } from '../../io/encoding.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { ContentStream, SinkStream } from '../../io/stream.ts';
import { parseScript } from '../../syntax/parser.ts';
import type { List } from '../../syntax/tree.ts';
import { compileQuotedText } from '../expand/word.ts';
import { parseLate } from '../parse-late.ts';
import { type Evaluator, Process } from '../process.ts';
import { Abandon, Exit } from '../unwinding.ts';

/** What every command substitution gives. */
export const UNKNOWN_OUTPUT = '‹output›';

/** A copy of the shell in which words expand as usual, but no command can run. */
export class Rehearsal {
  readonly shell: Process;
  /** The bodies of the substitutions that were met. */
  readonly skipped: List[] = [];
  private messages: string[] = [];

  constructor(real: Process) {
    const pretend = (child: Process, body?: List): number => {
      if (body) this.skipped.push(body);
      child.note(UNKNOWN_OUTPUT, 1);
      return 0;
    };
    // Words are compiled afresh: what the real evaluator has cached may hold real commands.
    const evaluator: Evaluator = {
      ...real.evaluator,
      compile: (list) => (child) => pretend(child, list),
      runScript: (child, source) => pretend(child, parseLate(child, source, parseScript)),
      withRedirects: (child) => pretend(child),
      expand: (shell, word) => compileQuotedText(word)(shell),
      expandNow(shell, word): string {
        const text = compileQuotedText(word)(shell);
        if (typeof text === 'string') return text;
        text.catch(() => {});
        throw shell.failure(`${word.text}: cannot be worked out without running it`);
      },
    };
    this.shell = new Process({ ...real.machine, evaluator }, real);
    this.shell.setOption('xtrace', false);
    this.shell.interactive = true;
    const { descriptors } = this.shell;
    descriptors.set(0, new ContentStream(''));
    descriptors.set(1, new SinkStream(() => {}));
    descriptors.set(2, new SinkStream((chunk) => void this.messages.push(toText(chunk))));
  }

  /** Gives the message if the work fails as an expansion can. */
  async failureOf(work: () => MaybePromise<unknown>): Promise<string | undefined> {
    this.messages = [];
    try {
      await work();
      return undefined;
    } catch (error) {
      if (!(error instanceof Abandon || error instanceof Exit)) throw error;
      return this.messages
        .join('')
        .trim()
        .replace(/^bash: /, '');
    }
  }

  /** Assignments made inside are forgotten afterwards. */
  async inSubshell(work: () => Promise<void>): Promise<void> {
    const { variables } = this.shell;
    this.shell.variables = variables.fork();
    await work();
    this.shell.variables = variables;
  }

  end(): void {
    this.shell.descriptors.closeAll();
    this.shell.finish(0);
  }
}
