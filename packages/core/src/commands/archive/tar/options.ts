import type { CommandContext } from '../../../command/context.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { asSystemError } from '../../../io/errors.ts';

export const OPTIONS = {
  create: { short: 'c', help: 'make an archive' },
  extract: { short: 'x', long: ['extract', 'get'], help: 'take files out of an archive' },
  list: { short: 't', help: 'list what an archive holds' },
  compare: { short: 'd', long: ['compare', 'diff'], help: 'show how files differ from their copies in an archive' },
  append: { short: 'r', help: 'add files to an archive' },
  update: { short: 'u', help: 'add files that are newer than their copies in an archive' },
  delete: { help: 'remove members from an archive' },
  file: { short: 'f', value: 'ARCHIVE', help: 'use ARCHIVE instead of standard input or output' },
  directory: { short: 'C', value: 'DIRECTORY', repeat: true, help: 'work in DIRECTORY for the operands that follow' },
  verbose: { short: 'v', help: 'name each file; twice for details' },
  gzip: {
    short: 'z',
    group: 'compressor',
    long: ['gzip', 'gunzip', 'ungzip'],
    help: 'compress with gzip; reading detects it',
  },
  bzip2: { short: 'j', group: 'compressor', help: 'compress with bzip2, if the host has added it' },
  xz: { short: 'J', group: 'compressor', help: 'the same for xz' },
  zstd: { group: 'compressor', help: 'the same for zstd' },
  useCompressProgram: {
    short: 'I',
    value: 'COMMAND',
    group: 'compressor',
    help: 'compress with COMMAND, which must take -d',
  },
  autoCompress: { short: 'a', help: "choose the compressor by the archive's suffix" },
  blockingFactor: { short: 'b', value: 'N', help: 'pad the archive to a multiple of N blocks, not 20' },
  ignoreZeros: { short: 'i', help: 'read on past the end of an archive, into one that follows' },
  forceLocal: { help: 'ARCHIVE is a local file even with a colon (the default)' },
  filesFrom: { short: 'T', value: 'FILE', repeat: true, help: 'read more operands from FILE' },
  null: { help: 'the names in that file end with NUL' },
  exclude: { value: 'PATTERN', repeat: true, help: 'leave out what matches' },
  excludeFrom: { short: 'X', value: 'FILE', repeat: true, help: 'read such patterns from FILE' },
  newerMtime: { value: 'DATE', help: 'store only files whose content changed since DATE' },
  newer: { short: 'N', long: ['newer', 'after-date'], value: 'DATE', help: 'the same, for any change' },
  excludeVcs: { help: 'leave out .git and its like' },
  excludeBackups: { help: 'leave out the backups that editors make' },
  wildcards: { help: 'the names of members that follow are patterns' },
  noWildcards: { help: 'the exclusions that follow are plain names' },
  anchored: { help: 'patterns must match from the start of a name' },
  noAnchored: { help: 'patterns may match after any slash' },
  ignoreCase: { help: 'ignore case in patterns' },
  noIgnoreCase: { help: 'heed case in patterns (the default)' },
  wildcardsMatchSlash: { help: '* matches a slash too (the default)' },
  noWildcardsMatchSlash: { help: '* stops at a slash' },
  recursion: { help: 'take directories with all that they hold (the default)' },
  noRecursion: { help: 'take directories without what they hold' },
  dereference: { short: 'h', help: 'store what symbolic links point to' },
  transform: {
    long: ['transform', 'xform'],
    value: 'EXPRESSION',
    repeat: true,
    help: "change names with sed's s command",
  },
  showTransformedNames: {
    long: ['show-transformed-names', 'show-stored-names'],
    help: 'list names as they are after such changes',
  },
  absoluteNames: { short: 'P', help: 'keep a leading / or .. in names, even when extracting' },
  oneFileSystem: { help: 'stay out of other mounts' },
  hardDereference: { help: 'store each name of a file as a copy' },
  ignoreFailedRead: { help: 'do not fail over files that cannot be read' },
  stripComponents: { value: 'N', help: 'drop the first N parts of each name' },
  toStdout: { short: 'O', help: 'extract to standard output' },
  toCommand: { value: 'COMMAND', help: 'extract each file into COMMAND, with its name in TAR_FILENAME' },
  oneTopLevel: { value: 'DIRECTORY', implied: '', help: "extract into DIRECTORY, or one with the archive's name" },
  keepOldFiles: { short: 'k', group: 'existing', help: 'fail instead of replacing files' },
  skipOldFiles: { group: 'existing', help: 'pass over files that exist' },
  keepNewerFiles: { group: 'existing', help: 'pass over files that are newer than their copies' },
  overwrite: { group: 'existing', help: 'replace files (the default)' },
  touch: { short: 'm', help: 'do not restore times' },
  preservePermissions: {
    short: 'p',
    long: ['preserve-permissions', 'same-permissions'],
    group: 'modes',
    help: 'do not apply the umask',
  },
  noSamePermissions: { group: 'modes', help: 'apply the umask (the default)' },
  noSameOwner: { short: 'o', help: 'extract as yourself (the default)' },
  noXattrs: { long: ['no-xattrs', 'no-acls', 'no-selinux'], help: 'store no extended attributes (the default)' },
  owner: { value: 'NAME[:ID]', help: 'store this owner' },
  group: { value: 'NAME[:ID]', help: 'store this group' },
  numericOwner: { help: 'use numbers for owners and groups' },
  mode: { value: 'MODE', help: 'change the stored permissions, as chmod does' },
  mtime: { value: 'DATE', help: 'store this time' },
  sort: { value: 'ORDER', choices: ['name', 'none'], help: 'the order in a directory; both give it by name' },
  format: { short: 'H', value: 'FORMAT', choices: ['gnu', 'ustar', 'pax', 'posix'], help: 'the dialect to write' },
  posix: { help: 'the same as --format=pax' },
  utc: { help: 'list details, with times in UTC' },
  fullTime: { help: 'list times with seconds' },
  removeFiles: { help: 'remove files once they are in the archive' },
} as const;

export type TarContext = CommandContext<typeof OPTIONS>;

/** `tar cf a.tar` means `tar -c -f a.tar`. */
export function expandOldStyle(args: string[]): string[] {
  if (args.length === 0 || args[0].startsWith('-')) return args;
  const rest = args.slice(1);
  const options = [...args[0]].flatMap((letter) => [
    `-${letter}`,
    ...rest.splice(0, 'fCTXHIbN'.includes(letter) ? 1 : 0),
  ]);
  return [...options, ...rest];
}

const ACTIONS = ['create', 'compare', 'extract', 'list', 'append', 'update', 'delete'] as const;

export function chosenAction({ options }: TarContext): (typeof ACTIONS)[number] {
  const chosen = ACTIONS.filter((action) => options[action]);
  if (chosen.length === 1) return chosen[0];
  const names = "'-Acdtrux', '--delete' or '--test-label'";
  throw new UsageError(
    chosen.length > 1
      ? `You may not specify more than one ${names} option`
      : `You must specify one of the ${names} options`,
  );
}

export const fatal = (problem: string): CommandError =>
  new CommandError(`${problem}\ntar: Error is not recoverable: exiting now`);

export function orFatal<T>(name: string, operation: Promise<T>): Promise<T> {
  return operation.catch((error) => {
    throw fatal(`${name}: Cannot open: ${asSystemError(error).message}`);
  });
}
