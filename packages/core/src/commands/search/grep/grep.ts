import { type Command, defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import type { Input } from '../../../io/input.ts';
import { isByteLocale } from '../../../io/locale.ts';
import type { RegexOptions } from '../../../pattern/regex.ts';
import { LineMatcher } from '../line-matcher.ts';
import { readPatterns } from '../patterns.ts';
import { type Entry, type Verdict, walk } from '../walk.ts';
import { readNameFilter } from './name-filter.ts';
import { GREP_OPTIONS, type GrepContext, spellOut } from './options.ts';
import { Searcher } from './searcher.ts';

function syntaxOf({ options }: GrepContext): RegexOptions['syntax'] {
  const { basicRegexp, extendedRegexp, fixedStrings, perlRegexp } = options;
  if ([basicRegexp, extendedRegexp, fixedStrings, perlRegexp].filter(Boolean).length > 1) {
    throw new CommandError('conflicting matchers specified');
  }
  return extendedRegexp ? 'extended' : fixedStrings ? 'fixed' : perlRegexp ? 'perl' : 'basic';
}

async function searchOperands(ctx: GrepContext, searcher: Searcher, operands: string[]): Promise<void> {
  const { options } = ctx;
  const admits = await readNameFilter(ctx);
  const recursive = options.recursive || options.dereferenceRecursive || options.directories === 'recurse';
  const implicit = recursive && operands.length === 0;
  const finished = (): boolean => options.quiet && searcher.matched;
  const showsName = (depth: number): boolean =>
    options.withFilename || (!options.noFilename && (depth > 0 || operands.length > 1));
  const shown = (path: string): string => (implicit ? path.slice(2) || path : path);

  const skips = ({ stat: { type }, depth }: Entry): boolean => {
    if (type === 'file') return false;
    if (type === 'directory') return options.directories === 'skip';
    const unnamed = depth > 0 && !options.dereferenceRecursive;
    return type === 'symlink' ? unnamed : options.devices === 'skip' || (unnamed && options.devices !== 'read');
  };

  const enter = async (entry: Entry): Promise<Verdict> => {
    if (skips(entry) || !((implicit && entry.depth === 0) || admits(entry))) return 'skip';
    if (entry.stat.type === 'directory' && recursive) return 'continue';
    await searcher.search(entry.path, shown(entry.path), showsName(entry.depth));
    return finished() ? 'stop' : 'skip';
  };

  for (const operand of operands.length > 0 ? operands : [implicit ? '.' : '-']) {
    if (finished()) return;
    if (operand === '-') {
      await searcher.search(undefined, options.label ?? '(standard input)', showsName(0));
      continue;
    }
    await walk(ctx, operand.replace(/(?<=[^/]\/)\/+$/, ''), {
      follow: options.dereferenceRecursive ? 'all' : 'roots',
      enter,
      failed: (path, error) => searcher.complain(shown(path), error.message),
      async looped({ path }) {
        if (!options.noMessages) await ctx.warn(`${shown(path)}: warning: recursive directory loop`);
      },
    });
  }
}

export async function runGrep(ctx: GrepContext, decode?: (input: Input) => Input): Promise<number> {
  const { options } = ctx;
  const syntax = syntaxOf(ctx);
  const { patterns, operands } = await readPatterns(ctx, options);
  for (const pattern of syntax === 'extended' ? patterns : []) {
    if (/^[*+?]/.test(pattern)) await ctx.warn(`warning: ${pattern[0]} at start of expression`);
  }
  const whole = options.lineRegexp ? 'text' : options.wordRegexp ? 'word' : undefined;
  const rules = {
    syntax,
    dialect: 'grep',
    ignoreCase: options.ignoreCase,
    whole,
    bytes: isByteLocale(ctx.env),
  } as const;
  const searcher = new Searcher(ctx, new LineMatcher(patterns, rules, options.nullData ? '\0' : '\n'), decode);
  const matchesAll = patterns.length === 1 && patterns[0] === '' && !whole;
  const hopeless = searcher.selection.maxCount === 0 || (options.invertMatch ? matchesAll : patterns.length === 0);
  if (hopeless && !options.filesWithoutMatch) return 1;
  await searchOperands(ctx, searcher, operands);
  if (searcher.matched && options.quiet) return 0;
  return searcher.troubled ? 2 : Number(!searcher.matched);
}

type Variant = Pick<Command, 'name' | 'summary' | 'examples'>;

const defineGrep = (variant: Variant, ...preset: string[]): Command =>
  defineCommand({
    ...variant,
    usage: 'PATTERNS [FILE]...',
    description: 'The status is 0 if a line was selected, 1 if none was, and 2 after an error.',
    options: GREP_OPTIONS,
    failureStatus: 2,
    rewrite: (args) => [...preset, ...spellOut(args)],
    run: (ctx) => runGrep(ctx),
  });

export const grep = defineGrep({
  name: 'grep',
  summary: 'Print the lines that match a pattern',
  examples: [
    ['grep -in error app.log', 'show numbered lines that mention an error, in any case'],
    ["grep -rl --include='*.ts' TODO .", 'list the TypeScript files that hold a TODO'],
    ["grep -oE '[0-9]+' notes.txt", 'print each number on a line of its own'],
  ],
});

export const egrep = defineGrep(
  {
    name: 'egrep',
    summary: 'Print the lines that match an extended regular expression',
    examples: [["egrep 'cat|dog' pets.txt", 'the same as grep -E']],
  },
  '-E',
);

export const fgrep = defineGrep(
  {
    name: 'fgrep',
    summary: 'Print the lines that hold a string',
    examples: [["fgrep 'a[0]' main.c", 'the same as grep -F']],
  },
  '-F',
);
