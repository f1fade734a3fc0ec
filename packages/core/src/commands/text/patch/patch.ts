import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { quoteNameIfNeeded } from '../../../format/quote.ts';
import { orFail } from '../arguments.ts';
import { countHunks, FileJob } from './file-job.ts';
import { chooseNames, quotePreamble } from './names.ts';
import { type Context, options } from './options.ts';
import { type FilePatch, parsePatch, reversePatch } from './parse.ts';
import { Workspace } from './workspace.ts';

const FORMATS = ['unified', 'context', 'normal'] as const;

async function readPatches(ctx: Context, space: Workspace): Promise<FilePatch[]> {
  const name = ctx.args[1] ?? ctx.options.input ?? '-';
  const text = await orFail(`**** Can't open patch file ${quoteNameIfNeeded(name)} `, () =>
    name === '-' ? ctx.stdin.text() : ctx.fs.readText(space.path(name)),
  );
  const asked = FORMATS.filter((format) => ctx.options[format]);
  const patches = parsePatch(text, asked.length > 0 ? asked : FORMATS, ctx.options.binary);
  if (patches.length === 0 && text !== '') throw new CommandError('**** Only garbage was found in the patch input.');
  return ctx.options.reverse ? patches.map(reversePatch) : patches;
}

export const patch = defineCommand({
  name: 'patch',
  summary: 'Apply a diff to files',
  usage: '[FILE [PATCH]]',
  description:
    "Reads unified, context and normal diffs, and git's renames and modes. Hunks that fail are saved in FILE.rej.\n" +
    'The status is 1 if some hunk failed, and 2 for trouble.',
  options,
  failureStatus: 2,
  examples: [
    ['patch -p1 < fix.diff', 'apply a diff made by git'],
    ['patch -R notes.txt fix.diff', 'undo a change to one file'],
  ],
  async run(ctx) {
    if (ctx.args.length > 2) throw new UsageError(`${ctx.args[2]}: extra operand`);
    const { directory = '.', verbose } = ctx.options;
    await orFail(`**** Can't change to directory ${quoteNameIfNeeded(directory)} `, () => ctx.fs.stat(`${directory}/`));
    const space = new Workspace(ctx);
    let status = 0;
    for (const [i, each] of (await readPatches(ctx, space)).entries()) {
      const kind = `a ${each.format.replace('context', 'new-style context')} diff`;
      if (verbose)
        await space.say(
          `Hmm...  ${i > 0 ? 'The next patch looks' : 'Looks'} like ${kind} to me...\n${quotePreamble(each)}`,
        );
      const names = await chooseNames(ctx, space, each);
      if (!names) await space.say(`${countHunks(each.hunks.length, each.hunks.length)} ignored\n`);
      if (!names || !(await new FileJob(ctx, space, each, ...names).run())) status = 1;
    }
    if (verbose) await space.say('done\n');
    return status;
  },
});
