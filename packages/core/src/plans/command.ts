import type { CommandContext } from '../command/context.ts';
import { type Command, defineCommand } from '../command/define.ts';
import { CommandError, UsageError } from '../command/errors.ts';
import { requireOperands } from '../commands/files/operands.ts';
import { quoteValue } from '../format/quote.ts';
import { processOf } from '../interpreter/programs.ts';
import { BAD_PLAN_STATUS } from './directive.ts';
import { drawGraph } from './graph.ts';
import { Library, nameAfter } from './library.ts';
import { LOG_PATH } from './log.ts';
import { isInPlan } from './run/block.ts';
import { runPlan } from './run/run.ts';
import { WorkerPool } from './workers/pool.ts';
import type { WorkerSource } from './workers/protocol.ts';

const OPTIONS = {
  dryRun: { short: 'n', help: 'run: list the changes, and commit nothing' },
  diff: { help: 'run: like --dry-run, with the lines that would change' },
  jobs: { short: 'j', value: 'COUNT', help: 'run: at most COUNT blocks at once' },
  quiet: { short: 'q', help: 'run: show no progress' },
  force: { short: 'f', help: 'save, derive: replace a saved plan' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

interface Action {
  readonly operands: readonly [least: number, most: number];
  readonly options?: readonly string[];
  run(operands: string[], library: Library, ctx: Context, pool?: WorkerPool): Promise<void>;
}

function refuseInPlan(ctx: Context): void {
  if (isInPlan(processOf(ctx))) throw new CommandError('one plan cannot run inside another');
}

const ACTIONS: Readonly<Record<string, Action>> = {
  run: {
    operands: [1, Infinity],
    options: ['dryRun', 'diff', 'jobs', 'quiet'],
    async run([file, ...args], library, ctx, pool) {
      refuseInPlan(ctx);
      const { dryRun, diff, quiet, jobs = String(pool?.width ?? 1) } = ctx.options;
      if (!/^[1-9]\d*$/.test(jobs)) throw new UsageError(`invalid number of jobs ${quoteValue(jobs)}`);
      const order = library.check(file, await library.read(file));
      const preview = diff ? 'diff' : dryRun ? 'list' : undefined;
      await runPlan(ctx, order, { args, preview, quiet, jobs: Number(jobs), pool });
    },
  },
  graph: {
    operands: [1, 1],
    run: async ([file], library, ctx) => ctx.stdout.write(drawGraph(library.check(file, await library.read(file)))),
  },
  save: {
    operands: [1, 2],
    options: ['force'],
    async run([first, second], library, ctx) {
      const isFile = second === undefined && /[./]/.test(first) && (await ctx.fs.probe(first))?.type === 'file';
      const [name, file] = isFile ? [nameAfter(first), first] : [first, second ?? '-'];
      if (!ctx.options.force) await library.requireVacant(name);
      const source = await library.read(file);
      if (source.trim() === '') throw new CommandError(`${file === '-' ? 'standard input' : file} is empty`);
      library.check(file === '-' ? name : file, source);
      await library.save(name, source);
    },
  },
  list: {
    operands: [0, 0],
    run: async (_, library, ctx) => ctx.stdout.write((await library.names()).map((name) => `${name}\n`).join('')),
  },
  show: { operands: [1, 1], run: async ([name], library, ctx) => ctx.stdout.write(await library.readSaved(name)) },
  edit: { operands: [1, 1], run: ([name], library) => library.edit(name) },
  rm: {
    operands: [1, Infinity],
    async run(names, library) {
      for (const name of names) await library.remove(name);
    },
  },
  log: {
    operands: [0, 0],
    run: async (_, __, { fs, stdout }) => stdout.write((await fs.exists(LOG_PATH)) ? await fs.readFile(LOG_PATH) : ''),
  },
  derive: {
    operands: [1, 2],
    options: ['force'],
    async run([file, name = nameAfter(file)], library, ctx) {
      refuseInPlan(ctx);
      library.pathOf(name);
      if (!ctx.options.force) await library.requireVacant(name);
      await (await import('./derive/derive.ts')).derivePlan(ctx, library, file, name);
    },
  },
};

/** Without `workers`, blocks run in turn. */
export function planCommand(workers?: WorkerSource): Command {
  const pool = workers && new WorkerPool(workers);
  return defineCommand({
    name: 'plan',
    summary: 'Run the blocks of a script in parallel, and keep their changes only if all succeed',
    usage: `run FILE|NAME [ARGUMENT]...
graph FILE|NAME
save NAME [FILE]
list
show|edit|rm NAME
log
derive SCRIPT [NAME]`,
    description: `A plan is a bash script that comments cut into blocks:

  #@ block NAME [needs BLOCK...] [reads PATH|$VARIABLE...] [writes PATH|$VARIABLE...]
  #@ bake VARIABLE=value

A block waits for the blocks that it needs, and for those above it that write what it reads or writes. It sees their
changes and no others. Commands above the first block run before all the rest. Saved plans are in ~/.plans.`,
    options: OPTIONS,
    examples: [
      ['plan run build.sh', 'run a plan, and commit its changes'],
      ['plan run --dry-run build.sh', 'see what it would change'],
      ['plan graph build.sh', 'draw the order of its blocks'],
      ['plan derive script.sh', 'have an ordinary script cut into blocks'],
    ],
    usageStatus: BAD_PLAN_STATUS,
    async run(ctx) {
      const [name, ...operands] = ctx.args;
      if (name === undefined || !Object.hasOwn(ACTIONS, name)) {
        const problem = name === undefined ? 'missing action' : `unknown action ${quoteValue(name)}`;
        throw new UsageError(`${problem}; choose from ${Object.keys(ACTIONS).join(', ')}`);
      }
      const action = ACTIONS[name];
      const [least, most] = action.operands;
      requireOperands(ctx, least + 1, most + 1);
      const stray = ctx.given.find(({ key }) => !action.options?.includes(key));
      if (stray) throw new UsageError(`${name} has no option --${stray.key.replace('dryRun', 'dry-run')}`);
      await action.run(operands, new Library(ctx), ctx, pool);
    },
  });
}
