import { resolvePath } from '@sandbox-shell/core/fs/path';
import { hashOf } from '../store/objects.ts';
import { defineSubcommand } from '../subcommand.ts';

export const hashObject = defineSubcommand({
  name: 'hash-object',
  summary: "Compute a file's object id",
  usage: '[FILE]...',
  options: {
    write: { short: 'w', long: [], help: 'store the object too' },
    stdin: { help: 'read standard input' },
  },
  async run(call) {
    const { ctx, cwd, options, operands, printer } = call;
    const hash = async (body: Uint8Array): Promise<void> =>
      printer.out(
        `${options.write ? await call.repo.objects.write({ type: 'blob', body }) : hashOf({ type: 'blob', body })}\n`,
      );
    if (options.stdin) await hash(await ctx.stdin.bytes());
    for (const path of operands) await hash(await ctx.fs.readFile(resolvePath(cwd, path)));
  },
});
