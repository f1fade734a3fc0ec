import type { ProcessContext } from '../../../command/context.ts';
import { CommandError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { MaybePromise } from '../../../io/maybe.ts';
import type { Output } from '../../../io/output.ts';
import type { Entry, Visitor } from '../walk.ts';

export type Test = (entry: Entry) => MaybePromise<boolean>;

/** What a word of the expression is built from. */
export interface Site {
  readonly search: Search;
  /** The word itself, such as `-name`. */
  readonly name: string;
  /** Takes the next word. */
  argument(): string;
}

/** Reads the arguments of one word of the expression, and gives its test. */
export type Primary = (site: Site) => Test | Promise<Test>;

const BUFFER_LENGTH = 16_384;

/** Gathers small pieces of output. */
export class Printer {
  private pending = '';

  constructor(private readonly output: Output) {}

  /** Always true, as the printing actions are. */
  print(text: string): MaybePromise<boolean> {
    this.pending += text;
    return this.pending.length < BUFFER_LENGTH || this.flush().then(() => true);
  }

  async flush(): Promise<void> {
    const { pending } = this;
    this.pending = '';
    if (pending) await this.output.write(pending);
  }
}

/** The settings and the state of one run of find, which the words of the expression share. */
export class Search {
  follow: Visitor['follow'] = 'none';
  minDepth = 0;
  maxDepth = Infinity;
  contentsFirst = false;
  sameDevice = false;
  ignoresVanished = false;
  regexType = 'emacs';
  /** A file that names the starting points. */
  rootsFile?: string;
  readonly startMs = Date.now();
  /** What ages in days count from, after `-daystart`. */
  endOfDayMs?: number;
  /** The current starting point. */
  root = '.';
  pruned = false;
  quitting = false;
  status = 0;
  /** Work that is held back until the end. */
  readonly finishers: (() => Promise<void>)[] = [];
  readonly stdout: Printer;
  private readonly printers = new Map<string, Printer>();

  constructor(readonly ctx: ProcessContext) {
    this.stdout = new Printer(ctx.stdout);
    this.printers.set('/dev/stdout', this.stdout).set('/dev/stderr', new Printer(ctx.stderr));
  }

  async printerFor(path: string): Promise<Printer> {
    const key = this.ctx.fs.resolve(path);
    const printer = this.printers.get(key) ?? new Printer(await required(path, this.ctx.fs.openWrite(path)));
    this.printers.set(key, printer);
    return printer;
  }

  async flush(): Promise<void> {
    for (const printer of this.printers.values()) await printer.flush();
  }

  async fail(message: string): Promise<void> {
    await this.flush();
    await this.ctx.fail(message);
  }
}

/** For a file that find cannot start without. */
export const required = <T>(path: string, operation: Promise<T>): Promise<T> =>
  operation.catch((error) => {
    throw new CommandError(`${quoteValue(path)}: ${asSystemError(error).message}`);
  });

export function invalidArgument({ name }: Site, text: string): never {
  throw new CommandError(`invalid argument \`${text}' to \`${name}'`);
}
