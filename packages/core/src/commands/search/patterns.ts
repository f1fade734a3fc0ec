import type { ProcessContext } from '../../command/context.ts';
import { UsageError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';

/** The lines of a file of patterns. */
export async function readLines(ctx: ProcessContext, name: string): Promise<string[]> {
  const input = await openInput(ctx, name);
  const lines = (await input.text()).split('\n');
  ctx.fs.close(input);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** The patterns of `-e` and `-f`, or else the first operand, and the operands that remain. */
export async function readPatterns(
  ctx: ProcessContext & { readonly args: string[] },
  { regexp, file }: { readonly regexp: string[]; readonly file: string[] },
): Promise<{ patterns: string[]; operands: string[] }> {
  const operands = [...ctx.args];
  const given = regexp.length + file.length > 0 ? regexp : operands.splice(0, 1);
  if (given.length + file.length === 0) throw new UsageError('no pattern given');
  let patterns = given.flatMap((text) => text.split('\n'));
  for (const name of file) patterns = patterns.concat(await readLines(ctx, name));
  return { patterns: [...new Set(patterns)], operands };
}
