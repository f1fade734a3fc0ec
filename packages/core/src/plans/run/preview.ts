import type { ProcessContext } from '../../command/context.ts';
import { writeDiff } from '../../commands/files/change-diff.ts';
import { AS_DONE, describeChanges, shownPath } from '../../commands/files/undo.ts';
import { compareText } from '../../io/encoding.ts';
import type { Changes } from './changes.ts';

/** Shows what a commit would do, in the words of the `changes` command. */
export async function writePreview(ctx: ProcessContext, changes: Changes, form: 'list' | 'diff'): Promise<void> {
  const files = [...changes.files, ...changes.mounted].sort((a, b) => compareText(a.path, b.path));
  if (form === 'diff') {
    for (const change of files) await writeDiff(ctx, change, shownPath(ctx, change.path));
    return;
  }
  const definitions = [
    ...[...changes.variables].map(([name, variable]) => [`$${name}`, variable] as const),
    ...[...changes.functions].map(([name, definition]) => [`${name}()`, definition] as const),
  ].map(([name, value]) => `${value ? 'set     ' : 'unset   '} ${name}\n`);
  await ctx.stdout.write([...describeChanges(ctx, files, AS_DONE), ...definitions].join(''));
}
