import type { ProcessContext } from '../../../command/context.ts';
import { openInput } from '../../../command/inputs.ts';
import { asSystemError, SystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import type { Terminal } from '../../../io/terminal.ts';
import { withScreen } from '../screen.ts';
import { Document } from './document.ts';
import { Pager, type PagerSettings } from './pager.ts';
import { Viewport } from './viewport.ts';

/** How long a pipe has to end in, for its text to be printed plainly. */
const SHORT_INPUT_MS = 500;

export interface Source {
  /** Standard input has none. */
  readonly name?: string;
  readonly input: Input;
}

export interface PagingOptions {
  readonly squeezeBlanks: boolean;
  /** Just print a text that fits on the screen. */
  readonly printIfShort: boolean;
  /** Leave the last page in the terminal's output. */
  readonly keepPage: boolean;
  /** What the `+` operands ask for. */
  readonly start: readonly string[];
}

/** Splits the operands into the leading `+COMMAND`s, without the sign, and the files. */
export function splitOperands(args: readonly string[]): [start: string[], names: string[]] {
  const count = args.findIndex((arg) => !arg.startsWith('+'));
  const start = args.slice(0, count < 0 ? undefined : count);
  return [start.map((arg) => arg.slice(1)), args.slice(start.length)];
}

/** `visit` sees each source as it is opened, so that its output stays in order with the reports. */
export async function openSources(
  ctx: ProcessContext,
  names: readonly string[],
  report: (name: string, error: SystemError) => unknown,
  visit?: (source: Source) => Promise<void>,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const name of names.length > 0 ? names : ['-']) {
    try {
      if (name !== '-' && (await ctx.fs.stat(name)).type === 'directory') throw new SystemError('EISDIR');
      const source = { name: name === '-' ? undefined : name, input: await openInput(ctx, name) };
      sources.push(source);
      await visit?.(source);
    } catch (error) {
      await report(name, asSystemError(error));
    }
  }
  return sources;
}

export async function copyOut(ctx: ProcessContext, input: Input): Promise<void> {
  for (let chunk = await input.read(); chunk !== null; chunk = await input.read()) await ctx.stdout.write(chunk);
}

export async function page(
  ctx: ProcessContext,
  terminal: Terminal,
  sources: readonly Source[],
  options: PagingOptions & { readonly settings: PagerSettings },
): Promise<void> {
  const documents = sources.map(
    ({ name, input }) => new Document(name, input.stream, ctx.task.limits, options.squeezeBlanks),
  );
  const print = async (view: Viewport): Promise<void> => {
    for (const row of view.render()) await ctx.stdout.write(`${row}\n`);
  };
  if (options.printIfShort && documents.length === 1 && options.start.length === 0) {
    const view = new Viewport(documents[0], terminal, options.settings);
    if (await fitsOnScreen(ctx, view)) return print(view);
  }
  const lastView = await withScreen(terminal, ctx.task, async (screen) => {
    const pager = new Pager(screen, documents, options.settings);
    const keys = options.start.map((command) => (/^\d+$/.test(command) ? `${command}g` : command));
    screen.typed = keys.map((command) => (/^[/?&]/.test(command) ? `${command}\r` : command)).join('');
    await pager.run();
    return pager.view;
  });
  if (options.keepPage) await print(lastView);
}

async function fitsOnScreen({ task }: ProcessContext, view: Viewport): Promise<boolean> {
  const deadline = Date.now() + SHORT_INPUT_MS;
  while (!view.document.ended && view.showsLastRow) {
    const pending = view.document.readMore();
    if (pending && Date.now() >= deadline) return false;
    await (pending ? Promise.race([pending, task.sleep(deadline - Date.now())]) : task.pause());
  }
  return view.showsLastRow;
}
