import { defineCommand } from '../../../command/define.ts';
import { asSystemError, type SystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { readPatterns } from '../patterns.ts';
import { type Entry, type Verdict, walk } from '../walk.ts';
import { FileFilter } from './file-filter.ts';
import { fileTypes } from './file-types.ts';
import { createFinder } from './finder.ts';
import { RG_OPTIONS, type RgContext, wholeNumber } from './options.ts';
import { parseIgnoreFile } from './path-rules.ts';
import { Printer } from './printer.ts';
import { Searcher } from './searcher.ts';
import { jsonEvent } from './totals.ts';

const FAILURE = 2;

/** A file to search, or without an entry standard input. */
type Visit = (entry?: Entry) => Promise<Verdict>;
type Complaint = (path: string, error: SystemError) => Promise<void>;

async function forEachFile(ctx: RgContext, paths: string[], visit: Visit, failed: Complaint): Promise<void> {
  const { options } = ctx;
  const ignoreFiles = await Promise.all(options.ignoreFile.map((path) => ctx.fs.readText(path)));
  const filter = new FileFilter(ctx, ignoreFiles.flatMap(parseIgnoreFile));
  const maxDepth = wholeNumber(options.maxDepth, Infinity);
  const order = options.sort ?? options.sortr ?? 'none';
  // A walk is in path order already.
  const sorts = order !== 'none' && options.sort !== 'path';
  const held: Entry[] = [];
  const enter = async (entry: Entry): Promise<Verdict> => {
    if (!filter.admits(entry)) return 'skip';
    if (entry.stat.type === 'directory') {
      if (entry.depth >= maxDepth) return 'skip';
      await filter.enter(entry);
    } else if (sorts) held.push(entry);
    else return visit(entry);
    return 'continue';
  };
  const looped = ({ path }: Entry, ancestor: Entry): Promise<void> =>
    ctx.fail(`File system loop found: ${path} points to an ancestor ${ancestor.path}`);
  const visitor = { follow: options.follow ? 'all' : 'roots', enter, failed, looped } as const;
  for (const path of paths) if (path === '-' ? (await visit()) === 'stop' : !(await walk(ctx, path, visitor))) return;
  const field = order === 'modified' ? 'mtimeMs' : 'atimeMs';
  if (order !== 'path') held.sort((a, b) => a.stat[field] - b.stat[field]);
  for (const entry of options.sortr ? held.reverse() : held) if ((await visit(entry)) === 'stop') return;
}

async function listTypes(ctx: RgContext): Promise<number> {
  const lines = [...fileTypes(ctx.options.typeAdd)].map(([name, globs]) => `${name}: ${globs.join(', ')}\n`);
  await ctx.stdout.write(lines.sort().join(''));
  return 0;
}

async function run(ctx: RgContext): Promise<number> {
  const { options } = ctx;
  if (options.typeList) return listTypes(ctx);
  const { patterns, operands } = options.files
    ? { patterns: [], operands: ctx.args }
    : await readPatterns(ctx, options);
  const piped = ctx.stdin.stream.kind !== 'device' && !options.files && !options.file.includes('-');
  const paths = operands.length > 0 ? operands : [piped ? '-' : '.'];
  const finder = createFinder(ctx, patterns);
  const printer = new Printer(ctx, finder, paths.join() === '-');
  const searcher = new Searcher(ctx, finder, printer);
  const shown = (path: string): string => (operands.length > 0 ? path : path.slice(2) || path);
  let [found, troubled] = [false, false];

  const failed: Complaint = async (path, { message }) => {
    troubled = true;
    if (!options.noMessages) await ctx.warn(`${shown(path)}: ${message}`);
  };
  const searchEntry = async (entry?: Entry): Promise<boolean> => {
    const discovered = entry?.parent !== undefined;
    const showsName =
      !options.noFilename && (options.withFilename || options.vimgrep || discovered || paths.length > 1);
    let input: Input | undefined;
    try {
      input = entry ? await ctx.fs.openRead(entry.path) : ctx.stdin;
      return await searcher.search(input, { name: entry ? shown(entry.path) : '<stdin>', showsName, discovered });
    } catch (error) {
      await failed(entry?.path ?? '-', asSystemError(error));
      return false;
    } finally {
      if (input) ctx.fs.close(input);
    }
  };
  const visit: Visit = async (entry) => {
    if (options.files && !options.quiet) await ctx.stdout.write(printer.named(entry && shown(entry.path), '\n'));
    if (options.files || (await searchEntry(entry))) found = true;
    return found && options.quiet && !options.stats ? 'stop' : 'continue';
  };

  await forEachFile(ctx, paths, visit, failed);
  const { totals } = searcher;
  if (options.json) await ctx.stdout.write(jsonEvent('summary', { elapsed_total: totals.elapsed, stats: totals }));
  else if (options.stats) await ctx.stdout.write(totals.toString());
  if (operands.length === 0 && !options.files && totals.searches === 0 && !troubled) {
    await ctx.fail('no files were searched; -uu includes hidden and ignored ones');
  }
  return troubled && !(found && options.quiet) ? FAILURE : Number(!found);
}

export const rg = defineCommand({
  name: 'rg',
  summary: 'Search a directory tree for lines that match a pattern',
  usage: 'PATTERN [PATH]...',
  description: `Without a path, searches piped input or else the current directory. Skips hidden files, binary files
and what .gitignore, .ignore and .rgignore list. Patterns are Perl regular expressions.`,
  options: RG_OPTIONS,
  failureStatus: FAILURE,
  examples: [
    ['rg TODO', 'search everything below here'],
    ["rg -t ts -g '!*.test.ts' -w fetch", 'find a word in TypeScript files, tests aside'],
    ["rg -o -r '$1' 'id=(\\d+)' app.log", 'print one part of each match'],
  ],
  run,
});
