import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { quoteName } from '../../format/quote.ts';
import { isSameFile } from '../../fs/file-system.ts';
import { trimSlashes } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { BACKUP_OPTIONS, chooseBackup } from './backup.ts';
import { Copier } from './copier.ts';
import { DESTINATION_OPTIONS, DESTINATION_USAGE, pairOperands } from './destinations.ts';
import { attempt, succeeds } from './operands.ts';
import {
  clearWay,
  MadeFiles,
  REPLACE_OPTIONS,
  type ReplacePolicy,
  sameFileMessage,
  type Transfer,
  transferLine,
} from './replace.ts';

export const mv = defineCommand({
  name: 'mv',
  summary: 'Move or rename files',
  usage: DESTINATION_USAGE,
  options: {
    force: { short: 'f', group: 'replace', help: 'replace without asking' },
    ...REPLACE_OPTIONS,
    ...BACKUP_OPTIONS,
    ...DESTINATION_OPTIONS,
    stripTrailingSlashes: { help: 'drop slashes from the end of each source' },
  },
  examples: [
    ['mv draft.txt final.txt', 'rename a file'],
    ['mv *.log /tmp', 'move files into a directory'],
  ],
  async run(ctx) {
    const policy = { ...ctx.options, backup: chooseBackup(ctx) };
    if (policy.backup && policy.noClobber)
      throw new UsageError('options --backup and --no-clobber are mutually exclusive');
    const made = new MadeFiles(ctx);
    for (const [source, to] of await pairOperands(ctx)) {
      const from = policy.stripTrailingSlashes ? trimSlashes(source) : source;
      const stat = await attempt(ctx, `cannot stat ${quoteName(from)}`, ctx.fs.lstat(from));
      if (!stat) continue;
      if (!policy.backup && !policy.noClobber && !(await made.admit(from, to))) continue;
      const transfer = { from, to, stat };
      const outcome = await prepare(ctx, transfer, policy);
      if (!outcome || !(await move(ctx, transfer))) continue;
      made.add(from, to);
      if (policy.verbose) await ctx.stdout.write(`renamed ${transferLine(transfer, outcome.backup)}`);
    }
  },
});

async function prepare(ctx: ProcessContext, transfer: Transfer, policy: ReplacePolicy): ReturnType<typeof clearWay> {
  const { from, to, stat } = transfer;
  const existing = await ctx.fs.probe(to, { follow: false });
  if (!existing) return {};
  // Moving a link over what it points to would lose the file.
  const pointee = stat.type === 'symlink' && !policy.backup ? await ctx.fs.probe(from) : undefined;
  if (!pointee || !isSameFile(pointee, existing)) return clearWay(ctx, transfer, existing, policy);
  await ctx.fail(sameFileMessage(from, to));
  return undefined;
}

async function move(ctx: ProcessContext, transfer: Transfer): Promise<boolean> {
  const { from, to } = transfer;
  try {
    await ctx.fs.rename(from, to);
    return true;
  } catch (error) {
    const { code, message } = asSystemError(error);
    if (code === 'EXDEV') return moveBetweenMounts(ctx, transfer);
    const problem = code === 'EINVAL' ? `a subdirectory of itself, ${quoteName(to)}` : `${quoteName(to)}: ${message}`;
    await ctx.fail(`cannot move ${quoteName(from)} to ${problem}`);
    return false;
  }
}

async function moveBetweenMounts(ctx: ProcessContext, { from, to }: Transfer): Promise<boolean> {
  const { fs } = ctx;
  const existing = await fs.probe(to, { follow: false });
  if (existing) {
    const problem = `inter-device move failed: ${quoteName(from)} to ${quoteName(to)}; unable to remove target`;
    if (!(await succeeds(ctx, problem, existing.type === 'directory' ? fs.rmdir(to) : fs.remove(to)))) return false;
  }
  const preserve = new Set(['mode', 'timestamps', 'links']);
  const copied = await new Copier(ctx, { follow: 'never', recursive: true, preserve }).copy(from, to);
  return copied && succeeds(ctx, `cannot remove ${quoteName(from)}`, fs.remove(from, { recursive: true }));
}
