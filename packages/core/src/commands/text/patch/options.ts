import type { CommandContext } from '../../../command/context.ts';

export const options = {
  strip: {
    short: 'p',
    value: 'COUNT',
    help: 'drop this many leading components from file names; the default is all but the last',
  },
  input: { short: 'i', value: 'FILE', help: 'read the patch from FILE' },
  output: { short: 'o', value: 'FILE', help: 'write the result to FILE, or with - to standard output' },
  directory: { short: 'd', value: 'DIR', help: 'work in DIR' },
  reverse: { short: 'R', help: 'undo the patch' },
  forward: { short: 'N', help: 'skip a patch that seems to be applied already' },
  force: { short: 'f', help: 'ask nothing, and never take a patch to be reversed' },
  batch: { short: 't', help: 'ask nothing, and reverse a patch that seems reversed' },
  fuzz: { short: 'F', value: 'LINES', help: 'how many lines of context may fail to match; the default is 2' },
  ignoreWhitespace: { short: 'l', help: 'let any run of blanks match any other' },
  dryRun: { help: 'report what would happen, and change nothing' },
  quiet: { short: 's', long: ['quiet', 'silent'], help: 'report only failures' },
  verbose: { help: 'report every hunk' },
  backup: { short: 'b', help: 'keep each original as FILE.orig' },
  suffix: { short: 'z', value: 'SUFFIX', help: 'end the name of a backup with SUFFIX' },
  versionControl: {
    short: 'V',
    value: 'METHOD',
    choices: ['simple', 'never', 'numbered', 't', 'existing', 'nil'],
    help: 'name backups FILE.~1~ and so on: never, always (numbered), or where such exist',
  },
  prefix: { short: 'B', value: 'PREFIX', help: 'start the name of a backup with PREFIX' },
  backupIfMismatch: {
    group: 'mismatch',
    help: 'keep the original if the patch does not match exactly, as is the default',
  },
  noBackupIfMismatch: { group: 'mismatch', help: 'keep originals only with -b' },
  rejectFile: { short: 'r', value: 'FILE', help: 'save failed hunks in FILE, not in NAME.rej; with -, nowhere' },
  removeEmptyFiles: { short: 'E', help: 'remove a file that ends up empty' },
  unified: { short: 'u', help: 'accept only the unified format' },
  context: { short: 'c', help: 'accept only the context format' },
  normal: { short: 'n', help: 'accept only the normal format' },
  binary: { help: 'keep the carriage returns of a patch with DOS line ends' },
} as const;

export type Context = CommandContext<typeof options>;
