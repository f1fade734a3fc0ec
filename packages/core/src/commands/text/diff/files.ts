import { openInput } from '../../../command/inputs.ts';
import { escapeUnprintable, quoteIfNeeded } from '../../../format/quote.ts';
import { strftime } from '../../../format/time.ts';
import type { Stat } from '../../../fs/file-system.ts';
import { asSystemError } from '../../../io/errors.ts';
import { comparesExactly, compareTexts } from './comparison.ts';
import type { Context } from './options.ts';
import type { Style } from './style.ts';

export interface Operand {
  readonly path: string;
  /** Missing for standard input, and for a file that is absent. */
  readonly stat?: Stat;
  readonly absent?: boolean;
}

const BINARY_PROBE = 4096;
const BATCH = 65_536;

const quotePath = (path: string): string =>
  /[\0- "\\]/.test(path) ? `"${escapeUnprintable(path).replaceAll('"', '\\"')}"` : path;

function titleOf({ env, options }: Context, { path, stat, absent }: Operand, side: number, isContext: boolean): string {
  const locale = env.get('LC_ALL') || env.get('LC_TIME') || env.get('LANG');
  const format = isContext && (locale === 'C' || locale === 'POSIX') ? '%a %b %e %T %Y' : '%F %T.%N %z';
  const time = strftime(format, absent ? 0 : (stat?.mtimeMs ?? Date.now()), env.get('TZ'));
  return options.label[side] ?? `${quotePath(path)}\t${time}`;
}

/** The command that would compare just these files, which heads them when whole directories are compared. */
function commandFor({ argv, args }: Context, names: readonly string[]): string {
  const words = [...argv];
  for (const operand of args) words.splice(words.lastIndexOf(operand), 1);
  return `${['diff', ...words.map(quoteIfNeeded), ...names.map(quotePath)].join(' ')}\n`;
}

async function readBoth(ctx: Context, pair: readonly Operand[]): Promise<string[] | undefined> {
  const texts: string[] = [];
  for (const { path, absent } of pair) {
    try {
      const input = absent ? undefined : await openInput(ctx, path);
      texts.push(path === '-' && pair[0].path === '-' && texts.length > 0 ? texts[0] : ((await input?.text()) ?? ''));
      if (input) ctx.fs.close(input);
    } catch (error) {
      await ctx.fail(`${path}: ${asSystemError(error).message}`);
    }
  }
  return texts.length === pair.length ? texts : undefined;
}

async function printAll(ctx: Context, pieces: Iterable<string>): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    await ctx.stdout.write(batch);
    batch = '';
  }
  await ctx.stdout.write(batch);
}

/** Prints how two files differ, and tells whether they do. */
export async function compareFiles(
  ctx: Context,
  style: Style,
  pair: readonly Operand[],
  nested: boolean,
): Promise<boolean> {
  const { options, stdout } = ctx;
  const texts = await readBoth(ctx, pair);
  if (!texts) return false;
  const names = pair.map(({ path }, side) => options.label[side] ?? path);
  const binary = !options.text && texts.some((text) => text.slice(0, BINARY_PROBE).includes('\0'));
  let differ = texts[0] !== texts[1];
  if (!binary && (options.brief ? differ && !comparesExactly(options) : differ || style.showsAll)) {
    const comparison = await compareTexts(texts, options, style.contextLines, ctx.task);
    differ = comparison.changes.some(comparison.matters);
    if (!options.brief && (differ || style.showsAll)) {
      if (nested) await stdout.write(commandFor(ctx, names));
      const isContext = !ctx.given.some(({ key }) => key.startsWith('unified'));
      await printAll(
        ctx,
        style.print(
          comparison,
          pair.map((file, side) => titleOf(ctx, file, side, isContext)),
        ),
      );
    }
  }
  const both = names.join(' and ');
  if (differ && (options.brief || binary))
    await stdout.write(`${options.brief ? 'Files' : 'Binary files'} ${both} differ\n`);
  if (!differ && options.reportIdenticalFiles) await stdout.write(`Files ${both} are identical\n`);
  return differ;
}
