import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { strftime } from '../../format/time.ts';
import { displayWidth } from '../../format/width.ts';
import { asSystemError } from '../../io/errors.ts';
import { Input } from '../../io/input.ts';
import { Pipe } from '../../io/pipe.ts';
import { SIGINT } from '../../io/signals.ts';
import { ContentStream } from '../../io/stream.ts';
import { type Cell, crop, fit, pad, REVERSE, render, reversed, toCells, withoutColours, wrap } from './cells.ts';
import { type Frame, type Screen, withScreen } from './screen.ts';

const SHORTEST_INTERVAL = 0.1;
const FAILED_COMMAND_STATUS = 8;
const NOT_FOUND_STATUS = 127;
/** No screen shows more. The rest is read and dropped. */
const KEPT_LENGTH = 2 ** 20;

const OPTIONS = {
  interval: { short: 'n', value: 'SECONDS', help: 'wait this long between runs, instead of 2 seconds' },
  precise: { short: 'p', help: 'count the interval from the start of each run' },
  differences: { short: 'd', help: 'highlight what changed since the last run' },
  color: { short: 'c', help: 'show colours' },
  noTitle: { short: 't', help: 'leave out the header' },
  noWrap: { short: 'w', help: 'cut long lines' },
  chgexit: { short: 'g', help: 'exit when the output changes' },
  errexit: { short: 'e', help: 'exit when the command fails' },
  exec: { short: 'x', help: 'run the arguments as they are, without sh -c' },
} as const;

export const watch = defineCommand({
  name: 'watch',
  summary: 'Run a command again and again, and show its output',
  usage: 'COMMAND...',
  description: "q or Ctrl-C quits, and Space runs it now. Without a terminal, each run's output is printed in turn.",
  options: OPTIONS,
  optionsFirst: true,
  examples: [['watch -n 1 -d date', 'show a clock, and mark what changes']],
  run(ctx) {
    if (ctx.args.length === 0) throw new UsageError('missing command');
    const interval = ctx.options.interval ?? ctx.env.get('WATCH_INTERVAL') ?? '2';
    if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(interval)) throw new CommandError(`failed to parse argument: '${interval}'`);
    const watcher = new Watcher(ctx, Math.max(Number(interval.replace(',', '.')), SHORTEST_INTERVAL));
    const { terminal } = ctx.stdout;
    return terminal ? withScreen(terminal, ctx.task, (screen) => watcher.show(screen)) : watcher.print();
  },
});

interface Run {
  readonly output: string;
  readonly status: number;
  readonly startMs: number;
}

class Watcher {
  private last?: Run;
  private previous?: Run;
  private interrupt?: () => void;

  constructor(
    private readonly ctx: CommandContext<typeof OPTIONS>,
    private readonly seconds: number,
  ) {}

  async print(): Promise<number> {
    for (;;) {
      const { output } = await this.runOnce();
      await this.ctx.stdout.write(output);
      if (this.exitStatus !== undefined) return this.exitStatus;
      await this.ctx.task.sleep(this.delayMs);
    }
  }

  async show(screen: Screen): Promise<number> {
    while (await this.waitUnlessQuit(screen, this.runOnce())) {
      if (this.exitStatus === FAILED_COMMAND_STATUS) {
        const note = reversed(fit('command exit with a non-zero status, press a key to exit', screen.columns));
        await screen.key(() => ({ rows: this.frame(screen).rows.with(-1, note) }));
      }
      if (this.exitStatus !== undefined) return this.exitStatus;
      if (!(await this.waitUnlessQuit(screen, this.ctx.task.sleep(this.delayMs), ' '))) break;
    }
    this.interrupt?.();
    return 0;
  }

  private async waitUnlessQuit(screen: Screen, work: Promise<unknown>, skipKey?: string): Promise<boolean> {
    let finished = false;
    const ended = work.then(() => {
      finished = true;
    });
    // After a quit, nothing waits for the work any more.
    ended.catch(() => undefined);
    while (!finished) {
      const key = await screen.nextKey(() => this.frame(screen), ended);
      if (key === 'q' || key === 'Ctrl-C') return false;
      if (key !== undefined && key === skipKey) break;
    }
    return true;
  }

  private get exitStatus(): number | undefined {
    const { last, previous, ctx } = this;
    if (ctx.options.errexit && last?.status) return FAILED_COMMAND_STATUS;
    return ctx.options.chgexit && previous && previous.output !== last?.output ? 0 : undefined;
  }

  private get delayMs(): number {
    const spent = this.ctx.options.precise && this.last ? Date.now() - this.last.startMs : 0;
    return Math.max(0, this.seconds * 1000 - spent);
  }

  private async runOnce(): Promise<Run> {
    const { ctx } = this;
    const startMs = Date.now();
    const pipe = new Pipe();
    const [reader, writer] = [pipe.open('read'), pipe.open('write')];
    const argv = ctx.options.exec ? ctx.args : ['/bin/sh', '-c', ctx.args.join(' ')];
    try {
      const child = await ctx
        .spawn(argv, { stdin: new ContentStream(''), stdout: writer, stderr: writer })
        .finally(() => writer.release());
      this.interrupt = () => child.kill(SIGINT);
      const input = new Input(reader, ctx.task);
      let output = '';
      for (let text = await input.readText(); text !== null; text = await input.readText()) {
        if (output.length < KEPT_LENGTH) output += text;
      }
      const status = await ctx.task.wait(child.exited);
      [this.previous, this.last, this.interrupt] = [this.last, { output, status, startMs }, undefined];
      return this.last;
    } catch (error) {
      throw new CommandError(`${argv[0]}: ${asSystemError(error).message}`, NOT_FOUND_STATUS);
    } finally {
      reader.release();
    }
  }

  private frame(screen: Screen): Frame {
    const { options } = this.ctx;
    const header = options.noTitle ? [] : [this.title(screen.columns), ''];
    const before = options.differences && this.previous ? this.layOut(this.previous, screen) : undefined;
    const body = this.layOut(this.last, screen).map((cells, row) =>
      cells.map((cell, i) => (before && before[row]?.[i]?.text !== cell.text ? { ...cell, style: REVERSE } : cell)),
    );
    const rows = [...header, ...body.map(render)];
    return { rows: Array.from({ length: screen.rows }, (_, i) => rows[i] ?? '') };
  }

  private layOut(run: Run | undefined, { rows, columns }: Screen): Cell[][] {
    const { color, noWrap } = this.ctx.options;
    return (run?.output ?? '').split('\n', rows).flatMap((line) => {
      const cells = toCells(color ? line : withoutColours(line), { colours: color });
      return noWrap ? [crop(cells, 0, columns)] : wrap(cells, columns);
    });
  }

  private title(columns: number): string {
    const { args, env, system } = this.ctx;
    const left = `Every ${this.seconds.toFixed(1)}s: ${args.join(' ')}`;
    const right = ` ${system.hostname}: ${strftime('%c', this.last?.startMs ?? Date.now(), env.get('TZ'))}`;
    const room = columns - displayWidth(right);
    return room < columns / 3 ? fit(left, columns) : pad(fit(left, room), room) + right;
  }
}
