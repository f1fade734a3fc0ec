import type { CommandContext } from '../../../command/context.ts';
import { CommandError } from '../../../command/errors.ts';
import type { OptionTable } from '../../../command/options.ts';

const ORDERS = ['path', 'modified', 'accessed', 'none'] as const;

export const RG_OPTIONS = {
  regexp: { short: 'e', value: 'PATTERN', repeat: true, help: 'search for PATTERN; may be repeated' },
  file: { short: 'f', value: 'FILE', repeat: true, help: 'read patterns from FILE, one on each line' },
  fixedStrings: { short: 'F', help: 'patterns are plain strings' },
  pcre2: { short: 'P', help: 'allow lookaround and backreferences, as is always done' },
  ignoreCase: { short: 'i', group: 'case', help: 'match upper and lower case alike' },
  smartCase: { short: 'S', group: 'case', help: 'like -i, unless the pattern has a capital' },
  caseSensitive: { short: 's', group: 'case', help: 'cancel -i and -S' },
  wordRegexp: { short: 'w', group: 'whole', help: 'a match must be a whole word' },
  lineRegexp: { short: 'x', group: 'whole', help: 'a match must be a whole line' },
  invertMatch: { short: 'v', help: 'select the lines that do not match' },
  multiline: { short: 'U', help: 'a match may span lines' },
  multilineDotall: { help: 'with -U, a dot matches a newline too' },
  maxCount: { short: 'm', value: 'NUM', help: 'leave each file after NUM selected lines' },
  text: { short: 'a', help: 'treat binary files as text' },
  binary: { help: 'tell of matches in the binary files of a directory' },
  nullData: { help: 'lines end with NUL instead of newline' },

  glob: { short: 'g', value: 'GLOB', repeat: true, help: 'search only what matches GLOB; with a leading !, skip it' },
  iglob: { value: 'GLOB', repeat: true, help: 'like --glob, in any case' },
  type: { short: 't', value: 'TYPE', repeat: true, help: 'search only files of TYPE' },
  typeNot: { short: 'T', value: 'TYPE', repeat: true, help: 'skip files of TYPE' },
  typeAdd: { value: 'TYPE:GLOB', repeat: true, help: 'count files that match GLOB as TYPE' },
  typeList: { help: 'list the types' },
  hidden: { short: '.', group: 'hidden', help: 'search names that begin with a dot' },
  noHidden: { group: 'hidden', help: 'cancel --hidden' },
  noIgnore: { help: 'read no ignore files' },
  noIgnoreVcs: { help: 'read no .gitignore' },
  noIgnoreDot: { help: 'read no .ignore or .rgignore' },
  noIgnoreParent: { help: 'read no ignore files above the paths' },
  noRequireGit: { help: 'read .gitignore outside repositories too' },
  ignoreFile: { value: 'FILE', repeat: true, help: 'also skip what FILE lists' },
  unrestricted: { short: 'u', help: 'once: --no-ignore; twice: also --hidden; three times: also --binary' },
  follow: { short: 'L', help: 'follow symbolic links' },
  maxDepth: { short: 'd', long: ['max-depth', 'maxdepth'], value: 'NUM', help: 'go at most NUM levels down' },
  maxFilesize: { value: 'SIZE', help: 'skip files larger than SIZE' },
  sort: { value: 'KEY', choices: ORDERS, group: 'sort', help: 'the order of files' },
  sortr: { value: 'KEY', choices: ORDERS, group: 'sort', help: 'like --sort, reversed' },

  files: { help: 'list the files that would be searched' },
  filesWithMatches: { short: 'l', group: 'list', help: 'list the files with a selected line' },
  filesWithoutMatch: { group: 'list', help: 'list the files with no selected line' },
  count: { short: 'c', group: 'count', help: 'count the selected lines of each file' },
  countMatches: { group: 'count', help: 'count the matches in each file' },
  includeZero: { help: 'show counts of zero too' },
  quiet: { short: 'q', help: 'print nothing, and stop at the first match' },
  json: { help: 'print results as JSON lines' },
  stats: { help: 'end with totals' },
  onlyMatching: { short: 'o', help: 'show each match alone on a line' },
  replace: { short: 'r', value: 'TEXT', help: 'show TEXT for each match; $1 and $name are groups' },
  afterContext: { short: 'A', value: 'NUM', help: 'show NUM lines after each selected one' },
  beforeContext: { short: 'B', value: 'NUM', help: 'show NUM lines before each selected one' },
  context: { short: 'C', value: 'NUM', help: 'show NUM lines on both sides' },
  passthru: { long: ['passthru', 'passthrough'], help: 'show every line' },
  contextSeparator: { value: 'TEXT', group: 'separator', help: 'put TEXT between groups of context, instead of --' },
  noContextSeparator: { group: 'separator', help: 'put nothing between groups of context' },
  lineNumber: { short: 'n', group: 'numbers', help: 'show line numbers, as on a terminal' },
  noLineNumber: { short: 'N', group: 'numbers', help: 'show no line numbers' },
  column: { help: 'show the column of the first match' },
  byteOffset: { short: 'b', help: 'show byte offsets' },
  withFilename: { short: 'H', group: 'names', help: 'show file names, even for one file' },
  noFilename: { short: 'I', group: 'names', help: 'show no file names' },
  heading: { group: 'heading', help: 'show each file name once, above its lines, as on a terminal' },
  noHeading: { group: 'heading', help: 'show the file name on each line' },
  null: { short: '0', help: 'put NUL after each file name' },
  vimgrep: { help: 'show one line for each match, with its file, line and column' },
  maxColumns: { short: 'M', value: 'NUM', help: 'leave out lines longer than NUM bytes' },
  trim: { help: 'drop the blanks that begin a line' },
  color: { value: 'WHEN', choices: ['always', 'ansi', 'auto', 'never'], help: 'when to highlight' },
  pretty: { short: 'p', help: 'use colour, headings and line numbers' },
  noMessages: { help: 'say nothing about files that cannot be read' },
  noConfig: { help: 'read no configuration file, as is always so' },
  lineBuffered: { help: 'write lines as soon as they are found, as is always done' },
} as const satisfies OptionTable;

export type RgContext = CommandContext<typeof RG_OPTIONS>;

export function wholeNumber(text: string | undefined, fallback: number): number {
  if (text !== undefined && !/^\d+$/.test(text)) throw new CommandError(`invalid number: ${text}`);
  return text === undefined ? fallback : Number(text);
}

/** How many times -u was given. */
export const liberty = ({ given }: RgContext): number => given.filter(({ key }) => key === 'unrestricted').length;
