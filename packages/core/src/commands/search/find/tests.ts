// The tests on names, types, sizes, owners and permissions.

import { CommandError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { isSameFile, ROOT_ID, type Stat, USER_ID } from '../../../fs/file-system.ts';
import { applyMode } from '../../../fs/mode.ts';
import { asSystemError } from '../../../io/errors.ts';
import { compileGlob, type Glob } from '../../../pattern/glob.ts';
import { parseOwner } from '../../files/describe.ts';
import { compilePathRegex } from './regex-types.ts';
import { invalidArgument, type Primary, required, type Site } from './search.ts';

export const TYPE_LETTERS = { file: 'f', directory: 'd', symlink: 'l', fifo: 'p', device: 'c' } as const;
const SIZE_UNITS = new Map(Object.entries({ b: 512, c: 1, w: 2, k: 2 ** 10, M: 2 ** 20, G: 2 ** 30 }));

/** The stat of a file that an argument names. */
export async function referenceStat({ search, argument }: Site): Promise<Stat> {
  const { fs } = search.ctx;
  const path = argument();
  return (await fs.probe(path, { follow: search.follow !== 'none' })) ?? required(path, fs.lstat(path));
}

/** `+N` is more than N, and `-N` less. */
function comparison(site: Site, text: string): (value: number) => boolean {
  if (!/^[-+]?\d+$/.test(text)) invalidArgument(site, text);
  const bound = Math.abs(Number(text));
  const sign = text[0] === '+' ? 1 : text[0] === '-' ? -1 : 0;
  return (value) => Math.sign(value - bound) === sign;
}

const numeric =
  (field: 'uid' | 'gid' | 'ino' | 'nlink'): Primary =>
  (site) => {
    const accepts = comparison(site, site.argument());
    return ({ stat }) => accepts(stat[field]);
  };

const ignoresCase = ({ name }: Site): boolean => name.startsWith('-i');

const globOf = (site: Site): Glob => compileGlob(site.argument(), { ignoreCase: ignoresCase(site) });

const named =
  (field: 'name' | 'path'): Primary =>
  (site) => {
    const glob = globOf(site);
    return (entry) => glob.matches(entry[field]);
  };

const linkName: Primary = (site) => {
  const glob = globOf(site);
  return ({ stat, path }) =>
    stat.type === 'symlink' && site.search.ctx.fs.readLink(path).then((target) => glob.matches(target));
};

const regex: Primary = (site) => {
  const expression = compilePathRegex(site.argument(), site.search.regexType, ignoresCase(site));
  return ({ path }) => expression.test(path);
};

function typeTest({ name, argument }: Site): (stat: Stat) => boolean {
  const text = argument();
  if (text === '') throw new CommandError(`Arguments to ${name} should contain at least one letter`);
  for (const item of text.split(',')) {
    if (item === '') {
      throw new CommandError(`Last file type in list argument to ${name} is missing, i.e., list is ending on: ','`);
    }
    if (!'bcdpfls'.includes(item[0])) throw new CommandError(`Unknown argument to ${name}: ${item[0]}`);
    if (item.length > 1) throw new CommandError(`Must separate multiple arguments to ${name} using: ','`);
  }
  return ({ type }) => text.includes(TYPE_LETTERS[type]);
}

const owner =
  (field: 'uid' | 'gid', kind: string): Primary =>
  ({ search, argument }) => {
    const name = argument();
    const id = parseOwner(search.ctx, name);
    if (id === undefined) throw new CommandError(`${quoteValue(name)} is not the name of ${kind}`);
    return ({ stat }) => stat[field] === id;
  };

const unowned =
  (field: 'uid' | 'gid'): Primary =>
  () =>
  ({ stat }) =>
    stat[field] !== USER_ID && stat[field] !== ROOT_ID;

const permitted =
  (action: 'read' | 'write' | 'execute'): Primary =>
  ({ search }) =>
  ({ path }) =>
    search.ctx.fs.may(action, path);

const permissions: Primary = ({ argument }) => {
  const text = argument();
  const spec = text.replace(/^[-/]/, '');
  const [forFile, forDirectory] = [false, true].map((directory) => applyMode(spec, 0, { umask: 0, directory }));
  if (forFile === undefined || forDirectory === undefined || /^\+\d/.test(text)) {
    throw new CommandError(`invalid mode ${quoteValue(text)}`);
  }
  return ({ stat: { type, mode } }) => {
    const wanted = type === 'directory' ? forDirectory : forFile;
    if (text[0] === '-') return (mode & wanted) === wanted;
    return text[0] === '/' ? wanted === 0 || (mode & wanted) !== 0 : mode === wanted;
  };
};

const size: Primary = (site) => {
  const text = site.argument();
  const suffix = /\D$/.exec(text)?.[0] ?? '';
  const unit = SIZE_UNITS.get(suffix || 'b');
  if (!unit) throw new CommandError(`invalid -size type \`${suffix}'`);
  const accepts = comparison(site, text.slice(0, text.length - suffix.length));
  return ({ stat }) => accepts(Math.ceil(stat.size / unit));
};

const empty: Primary =
  ({ search }) =>
  ({ stat, path }) => {
    if (stat.type !== 'directory') return stat.type === 'file' && stat.size === 0;
    return search.ctx.fs.list(path).then(
      (names) => names.length === 0,
      (error) => search.fail(`${quoteValue(path)}: ${asSystemError(error).message}`).then(() => false),
    );
  };

export const TESTS: Record<string, Primary> = {
  '-empty': empty,
  '-executable': permitted('execute'),
  '-false': () => () => false,
  '-gid': numeric('gid'),
  '-group': owner('gid', 'an existing group'),
  '-ilname': linkName,
  '-iname': named('name'),
  '-inum': numeric('ino'),
  '-ipath': named('path'),
  '-iregex': regex,
  '-iwholename': named('path'),
  '-links': numeric('nlink'),
  '-lname': linkName,
  '-name': named('name'),
  '-nogroup': unowned('gid'),
  '-nouser': unowned('uid'),
  '-path': named('path'),
  '-perm': permissions,
  '-readable': permitted('read'),
  '-regex': regex,
  async '-samefile'(site) {
    const other = await referenceStat(site);
    return ({ stat }) => isSameFile(stat, other);
  },
  '-size': size,
  '-true': () => () => true,
  '-type'(site) {
    const accepts = typeTest(site);
    return ({ stat }) => accepts(stat);
  },
  '-uid': numeric('uid'),
  '-user': owner('uid', 'a known user'),
  '-wholename': named('path'),
  '-writable': permitted('write'),
  '-xtype'(site) {
    const accepts = typeTest(site);
    const { fs } = site.search.ctx;
    return async ({ stat, path }) => accepts((await fs.probe(path, { follow: stat.type === 'symlink' })) ?? stat);
  },
};
