import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { SystemError } from '../../io/errors.ts';
import { modeOption } from './mode-option.ts';
import { requireOperands, succeeds } from './operands.ts';

export const mkdir = defineCommand({
  name: 'mkdir',
  summary: 'Make directories',
  usage: 'DIRECTORY...',
  options: {
    parents: { short: 'p', help: 'make missing parents, and accept a directory that exists' },
    mode: { short: 'm', value: 'MODE', help: 'set the permissions, as chmod does' },
    verbose: { short: 'v', help: 'name each new directory' },
  },
  examples: [['mkdir -p src/lib', 'make a directory and its parent']],
  async run(ctx) {
    requireOperands(ctx);
    const { options } = ctx;
    const mode = options.mode === undefined ? undefined : requestedMode(ctx, options.mode);
    const announcement = options.verbose ? 'created directory' : undefined;
    for (const path of ctx.args) await makeDirectory(ctx, path, { parents: options.parents, mode, announcement });
  },
});

/** With a special bit, GNU's mkdir lets the umask stand, unless that goes against what `spec` mentions. */
function requestedMode(ctx: ProcessContext, spec: string): number {
  const mode = modeOption(ctx, spec, 0o777, true);
  const masked = mode & 0o1777 & ~ctx.fs.umask;
  return mode > 0o777 && modeOption(ctx, spec, masked, true) === masked ? masked : mode;
}

interface DirectoryRequest {
  readonly parents: boolean;
  /** Of the last directory, whatever the umask. */
  readonly mode?: number;
  /** What to print before the name of each new directory. */
  readonly announcement?: string;
}

/** Reports a failure, and tells whether the directory is there. */
export async function makeDirectory(ctx: ProcessContext, path: string, request: DirectoryRequest): Promise<boolean> {
  const ancestors = request.parents
    ? [...path.matchAll(/[^/](?=\/+[^/])/g)].map(({ index }) => path.slice(0, index + 1))
    : [];
  for (const step of [...ancestors, path]) {
    if (
      !(await succeeds(ctx, `cannot create directory ${quoteValue(step)}`, makeOne(ctx, step, step === path, request)))
    )
      return false;
  }
  return true;
}

async function makeOne(ctx: ProcessContext, path: string, isLast: boolean, request: DirectoryRequest): Promise<void> {
  const { fs } = ctx;
  const existing = request.parents ? await fs.probe(path) : undefined;
  if (existing?.type === 'directory') return;
  if (existing && !isLast) throw new SystemError('ENOTDIR', path);
  await fs.mkdir(path);
  // A parent must let its owner in, whatever the umask says.
  const mode = isLast ? request.mode : fs.umask & 0o300 ? (0o777 & ~fs.umask) | 0o300 : undefined;
  if (mode !== undefined) await fs.update(path, { mode });
  if (request.announcement) await ctx.stdout.write(`${ctx.name}: ${request.announcement} ${quoteName(path)}\n`);
}
