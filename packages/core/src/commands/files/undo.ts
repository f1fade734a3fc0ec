import type { CommandContext, ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { escapeUnprintable, quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import { type ChangeKind, kindOf, type PathChange } from '../../fs/changes.ts';
import { FileStream } from '../../fs/file-stream.ts';
import { isWithin } from '../../fs/path.ts';
import type { UndoHistory, UndoStep } from '../../fs/undo.ts';
import { relativePath } from './canonical.ts';
import { requireOperands } from './operands.ts';

type Wording = Readonly<Record<ChangeKind, string>>;

export const AS_DONE: Wording = { created: 'created ', changed: 'changed ', removed: 'removed ' };
const AS_UNDONE: Wording = { created: 'restored', changed: 'reverted', removed: 'removed ' };
const LINES_ON_A_TERMINAL = 20;

const QUIET = { quiet: { short: 'q', help: 'list nothing' } } as const;

export const undo = defineCommand({
  name: 'undo',
  summary: 'Put the files back as they were before the last command that changed them',
  usage: '[COUNT]',
  description: 'A step is one typed line, or one script that the host ran. Mounted folders are not covered.',
  options: { ...QUIET, list: { short: 'l', help: 'list the commands that can be undone, the latest first' } },
  examples: [
    ['undo', 'take back the last change'],
    ['undo 3', 'take back the last three'],
  ],
  async run(ctx) {
    const history = currentHistory(ctx);
    if (!ctx.options.list) return travel(ctx, history, 'undo');
    requireOperands(ctx, 0, 0);
    await ctx.stdout.write(
      history.state.done
        .toReversed()
        .map((step, i) => `${i + 1}  ${titleOf(step)}\n`)
        .join(''),
    );
  },
});

export const redo = defineCommand({
  name: 'redo',
  summary: 'Bring back what undo took away',
  usage: '[COUNT]',
  options: QUIET,
  examples: [['redo', 'reverse the last undo']],
  run: (ctx) => travel(ctx, currentHistory(ctx), 'redo'),
});

export const changes = defineCommand({
  name: 'changes',
  summary: 'Show what the last command that changed files did to them',
  options: { diff: { short: 'du', help: 'show the lines that changed' } },
  examples: [['changes --diff', 'see what undo would take back']],
  async run(ctx) {
    requireOperands(ctx, 0, 0);
    const step = currentHistory(ctx).state.done.at(-1);
    if (!step) return ctx.warn('no command has changed any files');
    if (!ctx.options.diff) return ctx.stdout.write(describeChanges(ctx, step.changes, AS_DONE).join(''));
    const { writeDiff } = await import('./change-diff.ts');
    for (const change of step.changes) await writeDiff(ctx, change, shownPath(ctx, change.path));
  },
});

/** The history with what this line has done so far, apart from opening a file for this command's own output. */
function currentHistory({ fs, stdout, stderr }: ProcessContext): UndoHistory {
  fs.vfs.undo.checkpoint([stdout, stderr].flatMap(({ stream }) => (stream instanceof FileStream ? [stream.path] : [])));
  return fs.vfs.undo;
}

async function travel(ctx: CommandContext<typeof QUIET>, history: UndoHistory, way: 'undo' | 'redo'): Promise<void> {
  requireOperands(ctx, 0, 1);
  const [operand = '1'] = ctx.args;
  if (!/^[1-9]\d*$/.test(operand)) throw new UsageError(`invalid count ${quoteValue(operand)}`);
  const available = (way === 'undo' ? history.state.done : history.state.undone).length;
  if (available === 0) throw new CommandError(`nothing to ${way}`);
  if (available < Number(operand)) throw new CommandError(`only ${available} to ${way}`);
  const steps = Array.from({ length: Number(operand) }, () => history[way]() as UndoStep);
  for (const step of ctx.options.quiet ? [] : steps) {
    const lines = describeChanges(ctx, step.changes, way === 'undo' ? AS_UNDONE : AS_DONE);
    const hidden =
      ctx.stdout.terminal && lines.length > LINES_ON_A_TERMINAL + 1 ? lines.splice(LINES_ON_A_TERMINAL) : [];
    if (hidden.length > 0) lines.push(`and ${hidden.length} more\n`);
    await ctx.stdout.write([`${way === 'undo' ? 'Undid' : 'Redid'}: ${titleOf(step)}\n`, ...lines].join('  '));
  }
}

const titleOf = ({ command }: UndoStep): string =>
  command.replace(/\n.*/s, ' …').replace(/\p{Cc}/gu, escapeUnprintable);

export const shownPath = ({ cwd }: ProcessContext, path: string): string =>
  isWithin(cwd, path) ? relativePath(cwd, path) : path;

export function describeChanges(ctx: ProcessContext, changes: readonly PathChange[], wording: Wording): string[] {
  return changes.flatMap((change) => {
    const kind = kindOf(change);
    const mark = (change.after ?? change.before)?.type === 'directory' ? '/' : '';
    return kind ? [`${wording[kind]} ${quoteNameIfNeeded(shownPath(ctx, change.path))}${mark}\n`] : [];
  });
}
