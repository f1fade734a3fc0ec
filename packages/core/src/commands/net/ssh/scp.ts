import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import { copyTo, expand, fileFailure, type Location, localSide } from './copy.ts';
import { connect, POLICY_NOTE, parseLogin, splitRemotePath } from './login.ts';

const OPTIONS = {
  port: { short: 'P', long: [], value: 'PORT', help: 'connect to this port' },
  recursive: { short: 'r', long: [], help: 'copy folders and all in them' },
  quiet: { short: 'q', long: [], help: 'show no progress (always so)' },
} as const;

export const scp = defineCommand({
  name: 'scp',
  summary: 'Copy files to and from other machines',
  usage: 'SOURCE... TARGET',
  description: `A remote file is [USER@]HOST:PATH. ${POLICY_NOTE}`,
  options: OPTIONS,
  examples: [['scp -r site web.example.com:public', 'upload a folder']],
  async run(ctx) {
    const operands = ctx.args.slice(0, -1);
    if (operands.length === 0) throw new UsageError('missing operand');
    if (!ctx.args.some(splitRemotePath)) throw new UsageError('no operand is remote; use cp');
    await visit(ctx, ctx.args[operands.length], async (target) => {
      for (const operand of operands) {
        await visit(ctx, operand, async (source) => {
          const sources = splitRemotePath(operand) ? await expand(source) : [source];
          const options = { recursive: ctx.options.recursive, several: operands.length > 1 || sources.length > 1 };
          for (const each of sources)
            await copyTo(each, target, options).catch((error) => ctx.fail(fileFailure(error)));
        });
      }
    });
  },
});

/** Connects if the operand is remote. */
function visit(
  ctx: CommandContext<typeof OPTIONS>,
  operand: string,
  use: (location: Location) => Promise<void>,
): Promise<void> {
  const [login, path] = splitRemotePath(operand) ?? [];
  if (!login || !path) return use({ side: localSide(ctx.fs), path: operand });
  return connect(ctx, parseLogin(ctx, login, ctx.options), async (remote) => use({ side: await remote.files(), path }));
}
