// Lists of checksums: writing their lines, and checking files against them.

import type { CommandContext } from '../../../command/context.ts';
import { forEachInput, openInput } from '../../../command/inputs.ts';
import { quoteNameIfNeeded } from '../../../format/quote.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { type Algorithm, digestOf } from './algorithms.ts';

export const LIST_OPTIONS = {
  check: { short: 'c', help: 'read lists of sums, and check the files that they name' },
  zero: { short: 'z', help: 'end each line with NUL, and escape no names' },
  ignoreMissing: { help: 'with -c, pass over missing files' },
  quiet: { group: 'talk', help: 'with -c, name only the files that fail' },
  status: { group: 'talk', help: 'with -c, print nothing' },
  warn: { short: 'w', group: 'talk', help: 'with -c, report each malformed line' },
  strict: { help: 'with -c, fail on a malformed line' },
} as const;

type Context = CommandContext<typeof LIST_OPTIONS>;

const escapeName = (name: string): string =>
  name.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
const unescapeName = (name: string): string =>
  name.replace(/\\([\\nr])/g, (_, letter) => (letter === 'n' ? '\n' : letter === 'r' ? '\r' : letter));

export function writeSums(ctx: Context, algorithm: Algorithm, style: 'tag' | 'text' | 'binary'): Promise<void> {
  const { zero } = ctx.options;
  return forEachInput(ctx, async (input, name) => {
    const digest = await digestOf(input, algorithm);
    const shown = zero ? name : escapeName(name);
    const line =
      style === 'tag'
        ? `${algorithm.tag} (${shown}) = ${digest}`
        : `${digest} ${style === 'binary' ? '*' : ' '}${shown}`;
    await ctx.stdout.write(`${shown === name ? '' : '\\'}${line}${zero ? '\0' : '\n'}`);
  });
}

/** A line with no tag is taken to use the first algorithm of its length. Gives the exit status. */
export async function checkSums(ctx: Context, algorithms: readonly Algorithm[]): Promise<number> {
  let status = 0;
  await forEachInput(ctx, async (input, name) => {
    if (!(await new ListCheck(ctx, algorithms, quoteNameIfNeeded(name === '-' ? 'standard input' : name)).run(input)))
      status = 1;
  });
  return status;
}

interface Claim {
  readonly algorithm: Algorithm;
  readonly digest: string;
  readonly name: string;
}

class ListCheck {
  private readonly counts = { claims: 0, malformed: 0, unreadable: 0, wrong: 0, right: 0 };

  constructor(
    private readonly ctx: Context,
    private readonly algorithms: readonly Algorithm[],
    private readonly list: string,
  ) {}

  async run(input: Input): Promise<boolean> {
    const { ctx, counts } = this;
    let number = 0;
    for await (const lines of input.lines()) {
      for (const line of lines) {
        number++;
        if (line === '' || line.startsWith('#')) continue;
        const claim = await this.parse(line.replace(/\r$/, ''));
        counts[claim ? 'claims' : 'malformed']++;
        if (claim) await this.verify(claim);
        else if (ctx.options.warn)
          await ctx.warn(`${this.list}: ${number}: improperly formatted ${this.algorithms[0].tag} checksum line`);
      }
    }
    await this.summarize();
    return counts.right > 0 && counts.wrong + counts.unreadable === 0 && !(ctx.options.strict && counts.malformed > 0);
  }

  private async parse(line: string): Promise<Claim | undefined> {
    const tagged = /^\s*(?<escaped>\\?)(?<tag>\w+) ?\((?<name>.*)\) ?= ?(?<digest>[\da-f]+)$/is;
    const plain = /^\s*(?<escaped>\\?)(?<digest>[\da-f]+)[ \t][ *]?(?<name>.+)$/is;
    const { escaped, tag, name, digest } = (plain.exec(line) ?? tagged.exec(line))?.groups ?? {};
    for (const algorithm of this.algorithms) {
      const fits = (!tag || tag === algorithm.tag) && digest?.length === (await algorithm.load()).outputLen * 2;
      if (fits) return { algorithm, digest: digest.toLowerCase(), name: escaped ? unescapeName(name) : name };
    }
    return undefined;
  }

  private async verify({ algorithm, digest, name }: Claim): Promise<void> {
    const { ctx } = this;
    const { options } = ctx;
    let outcome: 'right' | 'wrong' | 'unreadable';
    try {
      const input = await openInput(ctx, name);
      outcome = (await digestOf(input, algorithm).finally(() => ctx.fs.close(input))) === digest ? 'right' : 'wrong';
    } catch (error) {
      const { code, message } = asSystemError(error);
      if (code === 'ENOENT' && options.ignoreMissing) return;
      await ctx.warn(`${quoteNameIfNeeded(name)}: ${message}`);
      outcome = 'unreadable';
    }
    this.counts[outcome]++;
    if (options.status || (options.quiet && outcome === 'right')) return;
    const verdict = { right: 'OK', wrong: 'FAILED', unreadable: 'FAILED open or read' }[outcome];
    await ctx.stdout.write(`${name.includes('\n') ? `\\${escapeName(name)}` : name}: ${verdict}\n`);
  }

  private async summarize(): Promise<void> {
    const { ctx, counts, list } = this;
    if (counts.claims === 0) return ctx.warn(`${list}: no properly formatted checksum lines found`);
    if (ctx.options.status) return;
    const warnings = [
      [counts.malformed, 'line is', 'lines are', 'improperly formatted'],
      [counts.unreadable, 'listed file', 'listed files', 'could not be read'],
      [counts.wrong, 'computed checksum', 'computed checksums', 'did NOT match'],
    ] as const;
    for (const [count, one, many, problem] of warnings)
      if (count > 0) await ctx.warn(`WARNING: ${count} ${count === 1 ? one : many} ${problem}`);
    if (ctx.options.ignoreMissing && counts.right === 0) await ctx.warn(`${list}: no file was verified`);
  }
}
