import { CommandError } from '@sandbox-shell/core/command/errors';
import { Cron } from 'croner';

const ASSIGNMENT = /^(\w+)\s*=\s*(["']?)(.*?)\2\s*$/;
const JOB = /^(@\w+|(?:\S+\s+){4}\S+)\s+(.+)$/;

export interface CronJob {
  isDue(minute: Date): boolean;
  readonly command: string;
  readonly input: string;
  /** The variables that the lines above it set. */
  readonly env: ReadonlyMap<string, string>;
}

function parseSchedule(pattern: string, timezone: string): CronJob['isDue'] {
  const schedule = new Cron(pattern.replace('@midnight', '@daily'), { timezone });
  const isDue = (minute: Date): boolean => schedule.nextRun(new Date(+minute - 1000))?.getTime() === +minute;
  // An unknown time zone shows only on use.
  isDue(new Date());
  return isDue;
}

function parseJob(line: string, env: CronJob['env'], timeZone: string): CronJob {
  const [, pattern, text] = JOB.exec(line) ?? [];
  if (!text) throw new Error('expected five time fields and a command');
  const [command, ...input] = text.split(/(?<!\\)%/).map((part) => part.replaceAll('\\%', '%'));
  return { isDue: parseSchedule(pattern, env.get('CRON_TZ') ?? timeZone), command, input: input.join('\n'), env };
}

/** As in cron, a `%` ends the command, and what follows is its input. */
export function parseTable(text: string, timeZone: string): CronJob[] {
  const env = new Map<string, string>();
  return text.split('\n').flatMap((untrimmed, i) => {
    const line = untrimmed.trim();
    const assignment = ASSIGNMENT.exec(line);
    if (assignment) env.set(assignment[1], assignment[3]);
    if (assignment || line === '' || line[0] === '#') return [];
    try {
      return parseJob(line, new Map(env), timeZone);
    } catch (error) {
      const reason = (error as Error).message.replace(/^Cron\w+: /, '');
      throw new CommandError(`line ${i + 1}: ${reason}\ncrontab: the table was not installed`);
    }
  });
}
