import type { CommandContext } from '../../../command/context.ts';
import { longNames, type OptionTable } from '../../../command/options.ts';

export const GREP_OPTIONS = {
  extendedRegexp: { short: 'E', help: 'patterns are extended regular expressions' },
  fixedStrings: { short: 'F', long: ['fixed-strings', 'fixed-regexp'], help: 'patterns are plain strings' },
  basicRegexp: { short: 'G', help: 'patterns are basic regular expressions' },
  perlRegexp: { short: 'P', help: 'patterns are Perl regular expressions' },
  regexp: { short: 'e', value: 'PATTERNS', repeat: true, help: 'search for PATTERNS; may be repeated' },
  file: { short: 'f', value: 'FILE', repeat: true, help: 'read patterns from FILE, one on each line' },
  ignoreCase: { short: 'iy', group: 'case', help: 'match upper and lower case alike' },
  noIgnoreCase: { group: 'case', help: 'cancel -i' },
  wordRegexp: { short: 'w', help: 'a match must be a whole word' },
  lineRegexp: { short: 'x', help: 'a match must be a whole line' },
  nullData: { short: 'z', help: 'lines end with NUL instead of newline' },
  noMessages: { short: 's', help: 'say nothing about files that cannot be read' },
  invertMatch: { short: 'v', help: 'select the lines that do not match' },
  maxCount: { short: 'm', value: 'NUM', help: 'leave each file after NUM selected lines' },
  byteOffset: { short: 'b', help: 'show the byte offset of each line' },
  lineNumber: { short: 'n', help: 'show the number of each line' },
  lineBuffered: { help: 'write lines as soon as they are found, as is always done' },
  withFilename: { short: 'H', group: 'names', help: 'show the file name on each line' },
  noFilename: { short: 'h', group: 'names', help: 'never show file names on lines' },
  label: { value: 'LABEL', help: 'call standard input LABEL' },
  onlyMatching: { short: 'o', help: 'show each match alone on a line' },
  quiet: { short: 'q', long: ['quiet', 'silent'], help: 'print nothing, and stop at the first match' },
  binaryFiles: { value: 'TYPE', group: 'binary', help: 'treat binary files as binary, text or without-match' },
  text: { short: 'a', group: 'binary', help: 'treat binary files as text' },
  skipBinary: { short: 'I', long: [], group: 'binary', help: 'binary files never match' },
  directories: {
    short: 'd',
    value: 'ACTION',
    choices: ['read', 'recurse', 'skip'],
    help: 'what to do with a directory',
  },
  devices: { short: 'D', value: 'ACTION', choices: ['read', 'skip'], help: 'what to do with a device or a pipe' },
  recursive: { short: 'r', help: 'search directories, following only the links that are named' },
  dereferenceRecursive: { short: 'R', help: 'search directories, following all links' },
  include: { value: 'GLOB', repeat: true, help: 'search only files that match GLOB' },
  exclude: { value: 'GLOB', repeat: true, help: 'skip files that match GLOB' },
  excludeFrom: { value: 'FILE', repeat: true, help: 'skip files that match a glob in FILE' },
  excludeDir: { value: 'GLOB', repeat: true, help: 'skip directories that match GLOB' },
  filesWithoutMatch: { short: 'L', group: 'list', help: 'list the files with no selected line' },
  filesWithMatches: { short: 'l', group: 'list', help: 'list the files with a selected line' },
  count: { short: 'c', help: 'count the selected lines of each file' },
  initialTab: { short: 'T', help: 'start the text of each line at a tab stop' },
  null: { short: 'Z', help: 'put NUL after each file name' },
  beforeContext: { short: 'B', value: 'NUM', help: 'show NUM lines before each selected one' },
  afterContext: { short: 'A', value: 'NUM', help: 'show NUM lines after each selected one' },
  context: { short: 'C', value: 'NUM', help: 'show NUM lines on both sides; -NUM means the same' },
  groupSeparator: { value: 'TEXT', group: 'separator', help: 'put TEXT between groups of context, instead of --' },
  noGroupSeparator: { group: 'separator', help: 'put nothing between groups of context' },
  color: { long: ['color', 'colour'], value: 'WHEN', implied: 'auto', help: 'highlight: always, never or auto' },
  binary: { short: 'U', help: 'keep carriage returns, as is always done' },
} as const satisfies OptionTable;

export type GrepContext = CommandContext<typeof GREP_OPTIONS>;

const WITH_VALUE = Object.entries(GREP_OPTIONS as OptionTable).filter(([, spec]) => spec.value && !spec.implied);
const LETTERS = WITH_VALUE.map(([, { short = '' }]) => short).join('');
const LONG_NAMES = WITH_VALUE.flatMap(([key, spec]) => longNames(key, spec)).join('|');
const VALUE_FOLLOWS = new RegExp(`^(-[^-${LETTERS}]*[${LETTERS}]|--(${LONG_NAMES}))$`);
const DIGITS = new RegExp(`^(-[^-\\d${LETTERS}]*)(\\d+)(.*)$`, 's');

/** Turns `-3` into `-C3`, and `-V` into `--version`. */
export function spellOut(args: string[]): string[] {
  const words: string[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === '--') return words.concat(args.slice(i));
    const [, before, digits, after] = DIGITS.exec(args[i]) ?? [];
    if (digits) words.push(`${before}C${digits}`, ...(after ? [`-${after}`] : []));
    else words.push(args[i] === '-V' ? '--version' : args[i]);
    if (VALUE_FOLLOWS.test(args[i]) && i + 1 < args.length) words.push(args[++i]);
  }
  return words;
}
