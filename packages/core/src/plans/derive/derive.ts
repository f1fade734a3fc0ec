// `plan derive`
import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { confirm } from '../../commands/files/operands.ts';
import { processOf } from '../../interpreter/programs.ts';
import { drawGraph } from '../graph.ts';
import type { Library } from '../library.ts';
import { scan } from '../parse.ts';
import { groupParts, isInDoubt } from './grouping.ts';
import { propose } from './proposal.ts';
import { type Part, splitIntoParts, tryOut } from './trial.ts';

export async function derivePlan(ctx: ProcessContext, library: Library, file: string, name: string): Promise<void> {
  const source = await library.read(file);
  if (scan(file, source).directives.length > 0) throw new CommandError(`${file} is a plan already`);
  const parts = splitIntoParts(source);
  if (parts.length === 0) throw new CommandError(`${file} has no commands`);
  const { setup, groups } = groupParts(parts, await tryOut(processOf(ctx), file, parts));
  const proposal = propose(setup, groups, ctx.cwd);
  const graph = drawGraph(library.check(name, proposal));
  await ctx.stdout.write(proposal);
  await ctx.stderr.write(`\n${graph}\n`);
  for (const doubt of doubtsAbout(parts)) await ctx.warn(doubt);
  const isApproved = await confirm(ctx, `save this as ${name}? [y/N]`);
  // Only a typed answer ends the question's line.
  if (!ctx.stdin.stream.terminal) await ctx.stderr.write('\n');
  if (!isApproved) throw new CommandError('not saved');
  await library.save(name, proposal);
  await ctx.warn(`saved; run it with: plan run ${name}`);
}

function doubtsAbout(parts: readonly Part[]): string[] {
  const unreached = parts.find(({ trace }) => !trace);
  const failures = parts
    .filter(isInDoubt)
    .flatMap(({ line, trace }) =>
      trace ? [`line ${line} failed in the trial, and so runs alone: ${trace.complaint}`] : [],
    );
  return unreached
    ? [...failures, `the trial ended before line ${unreached.line}, so the rest is one block`]
    : failures;
}
