import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { openInput } from '../../../command/inputs.ts';
import { quoteValue } from '../../../format/quote.ts';
import { andThen, type MaybePromise } from '../../../io/maybe.ts';
import { type Entry, type Verdict, type Visitor, walk } from '../walk.ts';
import { parseExpression } from './expression.ts';
import { required, Search, type Test } from './search.ts';

const DESCRIPTION = `The default path is the current directory, and the default action is -print.
-P follows no symbolic link, -H those among the paths, and -L all. N may be +N (more) or -N (less).

Operators:  ( EXPR )   ! EXPR   -not EXPR   EXPR -a EXPR   EXPR -o EXPR   EXPR , EXPR
Settings:   -maxdepth N  -mindepth N  -depth  -follow  -xdev  -daystart  -regextype TYPE
            -files0-from FILE  -ignore_readdir_race
Names:      -name GLOB  -path GLOB  -lname GLOB  -regex REGEX, and -iname and so on for any case
Kinds:      -type [fdlpc]  -xtype [fdlpc]  -empty  -size N[cwbkMG]  -links N  -inum N  -samefile FILE
Times:      -mtime DAYS  -mmin MINUTES  -newer FILE  -newermt DATE, also with a or c for m;  -used DAYS
Access:     -perm [-/]MODE  -readable  -writable  -executable  -user NAME  -group NAME  -uid N  -gid N
            -nouser  -nogroup
Actions:    -print  -print0  -printf FORMAT  -ls, and -fprint FILE and so on;  -delete  -prune  -quit
            -exec COMMAND ;  -exec COMMAND {} +  -ok COMMAND ;  and -execdir and -okdir;  -true  -false

-OLEVEL, -noleaf, -warn and -nowarn change nothing: tests always run in the order given, link counts are never
relied on, and there are no warnings about style.`;

const FOLLOW = new Map<string, Visitor['follow']>([
  ['-P', 'none'],
  ['-H', 'roots'],
  ['-L', 'all'],
]);

/** The words of an expression that need more of a file than its name and type. */
const NEEDS_STAT =
  /^-(f?ls|f?printf|i?lname|[acm](min|time)|[ac]?newer.*|used|size|empty|links|inum|samefile|perm|xtype|[ug]id|(no)?(user|group))$/;

function createVisitor(search: Search, test: Test, needsNoStat: boolean): Visitor {
  const { contentsFirst, minDepth, maxDepth, sameDevice } = search;
  const evaluate = (entry: Entry, verdict: Verdict): MaybePromise<Verdict> => {
    if (entry.depth < minDepth) return verdict;
    search.pruned = false;
    return andThen(test(entry), () => (search.quitting ? 'stop' : search.pruned ? 'skip' : verdict));
  };
  return {
    follow: search.follow,
    needsNoStat,
    enter(entry) {
      const { stat, depth, parent } = entry;
      const crosses = sameDevice && parent && parent.stat.dev !== stat.dev;
      if (stat.type !== 'directory' || depth >= maxDepth || crosses) return evaluate(entry, 'skip');
      return contentsFirst ? 'continue' : evaluate(entry, 'continue');
    },
    leave: (entry) => (contentsFirst ? evaluate(entry, 'continue') : 'continue'),
    async failed(path, { code, message }) {
      const excused = code === 'ENOENT' && search.ignoresVanished && path !== search.root;
      if (!excused) await search.fail(`${quoteValue(path)}: ${message}`);
    },
    looped: ({ path }, ancestor) =>
      search.fail(
        `File system loop detected; ${quoteValue(path)} is part of the same file system loop as ${quoteValue(ancestor.path)}.`,
      ),
  };
}

async function startingPoints({ ctx, rootsFile }: Search, operands: string[]): Promise<string[]> {
  if (rootsFile === undefined) return operands.length > 0 ? operands : ['.'];
  if (operands.length > 0) throw new CommandError('file operands cannot be combined with -files0-from');
  const input = await required(rootsFile, Promise.resolve(openInput(ctx, rootsFile)));
  const names = (await input.text()).split('\0');
  return names.at(-1) === '' ? names.slice(0, -1) : names;
}

async function run(ctx: CommandContext): Promise<number> {
  const search = new Search(ctx);
  const words = [...ctx.args];
  while (/^-([HLP]|O\d+)$/.test(words[0])) search.follow = FOLLOW.get(words.shift() ?? '') ?? search.follow;
  if (words[0] === '--') words.shift();
  const expressionStart = words.findIndex((word) => /^(-.|[(!]$)/s.test(word));
  const operands = words.splice(0, expressionStart < 0 ? words.length : expressionStart);
  const needsNoStat = !words.some((word) => NEEDS_STAT.test(word));
  const visitor = createVisitor(search, await parseExpression(search, words), needsNoStat);
  for (const root of await startingPoints(search, operands)) {
    search.root = root;
    if (!(await walk(ctx, root, visitor))) break;
  }
  for (const finish of search.finishers) await finish();
  await search.flush();
  return search.status;
}

export const find = defineCommand({
  name: 'find',
  summary: 'Search a directory tree for files',
  usage: '[-H|-L|-P] [PATH]... [EXPRESSION]',
  description: DESCRIPTION,
  examples: [
    ["find . -name '*.md'", 'list the Markdown files below here'],
    ['find . -name .git -prune -o -type f -mtime -1 -print', 'list the files changed in the last day, outside .git'],
    ['find src -type f -exec wc -l {} +', 'count the lines of every file'],
  ],
  run,
});
