import { defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import { openInput } from '../../../command/inputs.ts';
import { fileFailure } from './copy.ts';
import { connect, POLICY_NOTE, parseLogin, splitRemotePath } from './login.ts';
import { SftpSession } from './sftp-session.ts';

const PROMPT = 'sftp> ';

export const sftp = defineCommand({
  name: 'sftp',
  summary: 'Browse and transfer files on another machine',
  usage: '[USER@]HOST[:PATH]',
  description: `Reads commands from standard input: "help" lists them. A PATH that is a file is just fetched.\n${POLICY_NOTE}`,
  options: {
    port: { short: 'P', long: [], value: 'PORT', help: 'connect to this port' },
    batch: {
      short: 'b',
      long: [],
      value: 'FILE',
      help: "run the commands in FILE, to the first failure of one without a leading '-'",
    },
  },
  examples: [["echo 'get report.csv' | sftp -b - files.example.com", 'fetch a file']],
  async run(ctx) {
    if (ctx.args.length !== 1) throw new UsageError('expected one destination');
    const { batch } = ctx.options;
    const [login, start] = splitRemotePath(ctx.args[0]) ?? [ctx.args[0], '.'];
    const input = await openInput(ctx, batch ?? '-');
    return connect(ctx, parseLogin(ctx, login, ctx.options), async (remote) => {
      const files = await remote.files();
      const session = new SftpSession(ctx, files, await files.realPath('.'));
      if ((await files.stat(start))?.type === 'file') return session.run(['get', start]);
      await session.run(['cd', start]);
      while (!session.ended) {
        if (input.terminal) await ctx.stdout.write(PROMPT);
        const line = (await input.readLine())?.trim();
        if (line === undefined) break;
        if (!input.terminal && !/^-?@/.test(line)) await ctx.stdout.write(`${PROMPT}${line}\n`);
        try {
          await session.run(splitWords(line.replace(/^[-@]+/, '')));
        } catch (error) {
          await ctx.stderr.write(`${error instanceof UsageError ? error.message : fileFailure(error)}\n`);
          if (batch && !/^@?-/.test(line)) return 1;
        }
      }
      return 0;
    });
  },
});

function splitWords(line: string): string[] {
  const words = line.startsWith('#') ? [] : (line.match(/(?:"[^"]*"|'[^']*'|\\.|\S)+/g) ?? []);
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'|\\(.)/g, '$1$2$3'));
}
