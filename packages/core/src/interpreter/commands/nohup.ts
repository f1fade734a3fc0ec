import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { LAUNCHER_FAILED, launch } from '../../commands/system/launch.ts';
import { ContentStream } from '../../io/stream.ts';
import { processOf } from '../programs.ts';

const OUTPUT_FILE = 'nohup.out';

export const nohup = defineCommand({
  name: 'nohup',
  summary: 'Run a command that ignores hangups',
  usage: 'COMMAND [ARG]...',
  description: `Output that would go to the terminal is added to ${OUTPUT_FILE}. The command still ends with its page or process.`,
  options: {},
  examples: [['nohup ./long-job.sh &', `run a job in the background, with its output in ${OUTPUT_FILE}`]],
  optionsFirst: true,
  failureStatus: LAUNCHER_FAILED,
  async run(ctx) {
    const { args, stdin, stdout, stderr, fs } = ctx;
    if (args.length === 0) throw new UsageError('missing operand');
    const output = stdout.terminal ? await fs.openWrite(OUTPUT_FILE, { append: true, mode: 0o600 }) : stdout;
    const changes = [
      stdin.terminal && 'ignoring input',
      stdout.terminal ? `appending output to '${OUTPUT_FILE}'` : stderr.terminal && 'redirecting stderr to stdout',
    ].filter(Boolean);
    if (changes.length > 0) await ctx.warn(changes.join(' and '));
    processOf(ctx).traps.set('HUP', '');
    const child = await launch(ctx, args, 'failed to run command ', {
      stdin: stdin.terminal && new ContentStream(''),
      stdout: output.stream,
      stderr: stderr.terminal && output.stream,
    });
    return child.exited;
  },
});
