import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { SIGKILL } from '@sandbox-shell/core/io/signals';
import { ContentStream, SinkStream } from '@sandbox-shell/core/io/stream';
import type { CronJob } from './table.ts';

const MINUTE_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
export const LOG_NAME = 'cron.log';

/** Neither keeps Node alive, nor keeps a shell that nobody else holds. */
function atNextMinute(schedule: WeakRef<Schedule>, after: number): void {
  const minute = (Math.floor(Math.max(after, Date.now()) / MINUTE_MS) + 1) * MINUTE_MS;
  const timer = setTimeout(() => {
    if (schedule.deref()?.startDueJobs(new Date(minute))) atNextMinute(schedule, minute);
  }, minute - Date.now());
  timer.unref?.();
}

/** An installed table. It starts jobs on behalf of the `crontab` that installed it. */
export class Schedule {
  private stopped = false;

  constructor(
    readonly text: string,
    private readonly jobs: readonly CronJob[],
    private readonly ctx: ProcessContext,
  ) {
    atNextMinute(new WeakRef(this), 0);
  }

  stop(): void {
    this.stopped = true;
  }

  /** Gives whether the table is still installed. */
  startDueJobs(minute: Date): boolean {
    if (this.stopped) return false;
    // A job that cannot start, for lack of processes or of its folder, has nobody to tell.
    for (const job of this.jobs) if (job.isDue(minute)) this.run(job).catch(() => {});
    return true;
  }

  private async run({ command, input, env: own }: CronJob): Promise<void> {
    const { ctx } = this;
    const home = ctx.env.get('HOME') ?? '/';
    const basics = { HOME: home, LOGNAME: ctx.system.user, PATH: '/usr/bin:/bin', SHELL: '/bin/sh' };
    const env = new Map([...Object.entries(basics), ...own]);
    const log = new SinkStream((chunk) => ctx.fs.writeFile(`${home}/${LOG_NAME}`, chunk, { append: true }));
    const streams = { stdin: new ContentStream(input), stdout: log, stderr: log };
    const child = await ctx.spawn([env.get('SHELL') as string, '-c', command], {
      ...streams,
      env,
      cwd: home,
      detached: true,
    });
    const timer = setTimeout(() => child.kill(SIGKILL), Math.min(ctx.system.limits.timeMs, LONGEST_TIMER_MS));
    timer.unref?.();
    await child.exited;
    clearTimeout(timer);
  }
}
