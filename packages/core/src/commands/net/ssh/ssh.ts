import { defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import { parseOptions } from '../../../command/options.ts';
import { Killed } from '../../../io/errors.ts';
import { Input } from '../../../io/input.ts';
import { SIGHUP } from '../../../io/signals.ts';
import { ContentStream } from '../../../io/stream.ts';
import { Task } from '../../../io/task.ts';
import { CONNECTION_FAILED, connect, POLICY_NOTE, parseLogin } from './login.ts';

const OPTIONS = {
  port: { short: 'p', long: [], value: 'PORT', help: 'connect to this port' },
  user: { short: 'l', long: [], value: 'USER', help: 'log in as USER' },
  noInput: { short: 'n', long: [], help: 'do not read standard input' },
  noTerminal: { short: 'T', long: [], help: 'ask for no remote terminal (always so)' },
  quiet: { short: 'q', long: [], help: 'print no banners or warnings (always so)' },
} as const;

export const ssh = defineCommand({
  name: 'ssh',
  summary: 'Run a command on another machine',
  usage: '[USER@]HOST [COMMAND]...',
  description: `Without a command, the remote shell reads standard input. ${POLICY_NOTE}`,
  options: OPTIONS,
  optionsFirst: true,
  failureStatus: CONNECTION_FAILED,
  examples: [['ssh deploy@build.example.com uptime', 'run one command there']],
  async run(ctx) {
    const [destination, ...rest] = ctx.args;
    if (destination === undefined) throw new UsageError('missing destination');
    // Options may also follow the destination.
    const { options: later, args } = parseOptions(OPTIONS, rest, 'leading');
    const login = parseLogin(ctx, destination, {
      port: ctx.options.port ?? later.port,
      user: ctx.options.user ?? later.user,
    });
    // Reading has a task of its own, so that it can end with the remote command and leave later input alone.
    const reading = new Task(ctx.task.limits);
    const stdin = new Input(ctx.options.noInput || later.noInput ? new ContentStream('') : ctx.stdin.stream, reading);
    try {
      return await connect(ctx, login, (remote) =>
        remote.exec(args.length > 0 ? args.join(' ') : undefined, {
          stdin,
          stdout: async (bytes) => ctx.stdout.write(bytes),
          stderr: async (bytes) => ctx.stderr.write(bytes),
        }),
      );
    } finally {
      reading.stop(new Killed(SIGHUP));
    }
  },
});
