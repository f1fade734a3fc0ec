// The operators that `test` and `[[ ]]` share.
import { EXECUTE, READ, WRITE } from '../fs/caller.ts';
import { isSameFile, type Stat, USER_ID } from '../fs/file-system.ts';
import { SET_GROUP_ID, SET_USER_ID, STICKY } from '../fs/mode.ts';
import { compareText } from '../io/encoding.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import type { Integer } from '../syntax/arithmetic-tree.ts';
import { isOptionName } from './options.ts';
import type { Process } from './process.ts';
import { isSet } from './variables/access.ts';
import { NAMEREF } from './variables/store.ts';

type Unary = (shell: Process, operand: string) => MaybePromise<boolean>;
type Binary = (shell: Process, left: string, right: string) => MaybePromise<boolean>;

const file =
  (holds: (stat: Stat) => boolean, follow = true): Unary =>
  (shell, path) =>
    andThen(shell.vfs.probe(shell, path, follow), (stat) => stat !== undefined && holds(stat));

const access =
  (wanted: number): Unary =>
  (shell, path) =>
    shell.vfs.access(shell, path, wanted);

const files =
  (holds: (left: Stat | undefined, right: Stat | undefined) => boolean): Binary =>
  (shell, left, right) =>
    andThen(shell.vfs.probe(shell, left), (first) =>
      andThen(shell.vfs.probe(shell, right), (second) => holds(first, second)),
    );

const isNewer = (left: Stat | undefined, right: Stat | undefined): boolean =>
  (left?.mtimeMs ?? -Infinity) > (right?.mtimeMs ?? -Infinity);

export const UNARY_TESTS: ReadonlyMap<string, Unary> = new Map(
  Object.entries<Unary>({
    '-a': file(() => true),
    '-b': () => false,
    '-c': file(({ type }) => type === 'device'),
    '-d': file(({ type }) => type === 'directory'),
    '-e': file(() => true),
    '-f': file(({ type }) => type === 'file'),
    '-g': file(({ mode }) => (mode & SET_GROUP_ID) !== 0),
    '-G': file(({ gid }) => gid === USER_ID),
    '-h': file(({ type }) => type === 'symlink', false),
    '-k': file(({ mode }) => (mode & STICKY) !== 0),
    '-L': file(({ type }) => type === 'symlink', false),
    '-n': (_, text) => text !== '',
    '-N': file(({ mtimeMs, atimeMs }) => mtimeMs > atimeMs),
    '-o': (shell, name) => isOptionName(name) && shell.options[name],
    '-O': file(({ uid }) => uid === USER_ID),
    '-p': file(({ type }) => type === 'fifo'),
    '-r': access(READ),
    '-R': (shell, name) => ((shell.variables.get(name)?.flags ?? 0) & NAMEREF) !== 0,
    '-s': file(({ size }) => size > 0),
    '-S': () => false,
    '-t': (shell, number) => /^\d+$/.test(number) && shell.descriptors.get(Number(number))?.terminal !== undefined,
    '-u': file(({ mode }) => (mode & SET_USER_ID) !== 0),
    '-v': isSet,
    '-w': access(WRITE),
    '-x': access(EXECUTE),
    '-z': (_, text) => text === '',
  }),
);

export const BINARY_TESTS: ReadonlyMap<string, Binary> = new Map(
  Object.entries<Binary>({
    '=': (_, left, right) => left === right,
    '==': (_, left, right) => left === right,
    '!=': (_, left, right) => left !== right,
    '<': (_, left, right) => compareText(left, right) < 0,
    '>': (_, left, right) => compareText(left, right) > 0,
    '-nt': files(isNewer),
    '-ot': files((left, right) => isNewer(right, left)),
    '-ef': files((left, right) => left !== undefined && right !== undefined && isSameFile(left, right)),
  }),
);

export const COMPARISONS: ReadonlyMap<string, (left: Integer, right: Integer) => boolean> = new Map([
  ['-eq', (left, right) => left === right],
  ['-ne', (left, right) => left !== right],
  ['-lt', (left, right) => left < right],
  ['-le', (left, right) => left <= right],
  ['-gt', (left, right) => left > right],
  ['-ge', (left, right) => left >= right],
]);
