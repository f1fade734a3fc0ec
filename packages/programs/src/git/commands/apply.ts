import { resolvePath } from '@sandbox-shell/core/fs/path';
import { concatBytes } from '@sandbox-shell/core/io/encoding';
import { failure } from '../errors.ts';
import { runScript } from '../external.ts';
import { Repository } from '../store/repository.ts';
import { defineSubcommand, wholeNumber } from '../subcommand.ts';

export const apply = defineSubcommand({
  name: 'apply',
  summary: 'Apply a patch to the working files, wholly or not at all',
  usage: '[PATCH]...',
  options: {
    check: { help: 'only test whether it applies' },
    reverse: { short: 'R', help: 'undo the patch' },
    strip: { short: 'p', long: [], value: 'N', help: 'drop N leading folders from each path; the default is 1' },
    verbose: { short: 'v', help: 'name each file' },
  },
  async run(call) {
    const { ctx, cwd, options, operands } = call;
    const pieces: Uint8Array[] = [];
    for (const path of operands.length > 0 ? operands : ['-'])
      pieces.push(await (path === '-' ? ctx.stdin.bytes() : ctx.fs.readFile(resolvePath(cwd, path))));
    const top = (await Repository.find(call))?.folder ?? cwd;
    const file = `/tmp/git-apply.${Math.random().toString(36).slice(2)}`;
    const command = `patch -f -F0 --no-backup-if-mismatch -p${wholeNumber(options.strip, 1)} ${options.reverse ? '-R' : ''} -i ${file}`;
    await ctx.fs.writeFile(file, concatBytes(pieces));
    try {
      const rehearsal = `report=$(${command} --dry-run 2>&1) || { printf '%s\\n' "$report" >&2; false; }`;
      if ((await runScript(call, top, rehearsal)) !== 0) throw failure('patch does not apply');
      return options.check ? 0 : await runScript(call, top, `${command} ${options.verbose ? '' : '-s'} >&2`);
    } finally {
      await ctx.fs.remove(file);
    }
  },
});
