// The words of an expression that do something.

import { CommandError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { asSystemError } from '../../../io/errors.ts';
import { andThen, type MaybePromise } from '../../../io/maybe.ts';
import { CommandLine } from '../command-line.ts';
import { compileFormat, compileListing, type Layout, splitPath } from './format.ts';
import { invalidArgument, type Primary, type Search, type Site, type Test } from './search.ts';

/** `-print` and its kin. Those that begin with `-f` name a file first. */
const printing =
  (layoutFor: (site: Site) => MaybePromise<Layout>): Primary =>
  async (site) => {
    const printer = site.name.startsWith('-f') ? await site.search.printerFor(site.argument()) : site.search.stdout;
    const layout = await layoutFor(site);
    const print = (text: string): MaybePromise<boolean> => printer.print(text);
    return (entry) => andThen(layout(entry), print);
  };

const printLine = printing(() => (entry) => `${entry.path}\n`);
const printWithNul = printing(() => (entry) => `${entry.path}\0`);
const printFormatted = printing(({ search, argument }) => compileFormat(search, argument()));
const list = printing(({ search }) => compileListing(search));

/** Where a command runs, and what it calls the file there. */
function placeOf({ name, search }: Site, path: string): { cwd?: string; file: string } {
  if (!name.endsWith('dir')) return { file: path };
  const [directory, last] = splitPath(path);
  return { cwd: search.ctx.fs.resolve(directory || '/'), file: last === '/' ? last : `./${last}` };
}

async function succeeds(search: Search, argv: string[], cwd?: string): Promise<boolean> {
  const { ctx } = search;
  await search.flush();
  try {
    const child = await ctx.spawn(argv, { cwd });
    const status = await ctx.task.wait(child.exited);
    if (child.killedBy) await ctx.warn(`${quoteValue(argv[0])} terminated by signal ${child.killedBy}`);
    return status === 0;
  } catch (error) {
    await ctx.warn(`${quoteValue(argv[0])}: ${asSystemError(error).message}`);
    return false;
  }
}

function runForEach(site: Site, command: string[]): Test {
  const { search } = site;
  return async ({ path }) => {
    if (site.name.startsWith('-ok')) {
      await search.flush();
      await search.ctx.stderr.write(`< ${command[0]} ... ${path} > ? `);
      if (!/^y/i.test((await search.ctx.stdin.readLine()) ?? '')) return false;
    }
    const { cwd, file } = placeOf(site, path);
    return succeeds(
      search,
      command.map((word) => word.split('{}').join(file)),
      cwd,
    );
  };
}

function runForMany(site: Site, command: string[]): Test {
  const { search, name } = site;
  const last = command[command.length - 1];
  if (command.slice(0, -1).some((word) => word.includes('{}'))) {
    throw new CommandError(`Only one instance of {} is supported with ${name} ... +`);
  }
  if (last !== '{}') {
    throw new CommandError(
      `In ‘${name} ... {} +’ the ‘{}’ must appear by itself, but you specified ${quoteValue(last)}`,
    );
  }
  const line = new CommandLine(command.slice(0, -1));
  let directory: string | undefined;
  const flush = async (): Promise<void> => {
    if (line.count > 0 && !(await succeeds(search, line.take(), directory))) search.status = 1;
  };
  search.finishers.push(flush);
  return ({ path, depth }) => {
    const { cwd, file } = placeOf(site, path);
    const joins = cwd === undefined || (cwd === directory && depth > 0);
    return andThen(joins && line.fits(file) ? undefined : flush(), () => {
      directory = cwd;
      line.add(file);
      return true;
    });
  };
}

const execute: Primary = (site) => {
  const command: string[] = [];
  for (let word = site.argument(); word !== ';'; word = site.argument()) {
    if (word === '+' && site.name.startsWith('-exec') && command.at(-1)?.includes('{}'))
      return runForMany(site, command);
    command.push(word);
  }
  return command.length > 0 ? runForEach(site, command) : invalidArgument(site, ';');
};

const remove: Primary = ({ search }) => {
  const { fs } = search.ctx;
  search.contentsFirst = true;
  return async ({ path, stat }) => {
    try {
      const isDirectory = stat.type === 'directory' && (await fs.lstat(path)).type === 'directory';
      if (path !== '.') await (isDirectory ? fs.rmdir(path) : fs.remove(path));
      return true;
    } catch (error) {
      const { code, message } = asSystemError(error);
      if (code === 'ENOENT' && search.ignoresVanished) return true;
      await search.fail(`cannot delete ${quoteValue(path)}: ${message}`);
      return false;
    }
  };
};

const raising =
  (flag: 'pruned' | 'quitting'): Primary =>
  ({ search }) =>
  () => {
    search[flag] = true;
    return true;
  };

export const ACTIONS: Record<string, Primary> = {
  '-delete': remove,
  '-exec': execute,
  '-execdir': execute,
  '-fls': list,
  '-fprint': printLine,
  '-fprint0': printWithNul,
  '-fprintf': printFormatted,
  '-ls': list,
  '-ok': execute,
  '-okdir': execute,
  '-print': printLine,
  '-print0': printWithNul,
  '-printf': printFormatted,
  '-prune': raising('pruned'),
  '-quit': raising('quitting'),
};
