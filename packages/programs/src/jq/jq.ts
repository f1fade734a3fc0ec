import { defineCommand } from '@sandbox-shell/core/command/define';
import type { Depth } from '../host/file-survey.ts';
import { runJq } from './run-jq.ts';

const VALUE_COUNTS = new Map([
  ['--arg', 2],
  ['--argjson', 2],
  ['--slurpfile', 2],
  ['--rawfile', 2],
  ['--indent', 1],
  ['--library-path', 1],
  ['-L', 1],
]);

/** What a command line will make jq read. jq parses it again by itself, so a mistake here only costs time. */
function foresee(args: readonly string[]): { paths: [string, Depth][]; input: boolean; inputIsText: boolean } {
  const paths: [string, Depth][] = [];
  const operands: string[] = [];
  const flags = new Set<string>();
  for (let i = 0; i < args.length; i++) {
    const word = args[i];
    if (flags.has('--') || !/^-[-a-zA-Z]/.test(word)) {
      if (operands.length === 0 || !(flags.has('--args') || flags.has('--jsonargs'))) operands.push(word);
      continue;
    }
    for (const flag of word[1] === '-' || word[1] === 'L' ? [word] : word.slice(1)) flags.add(flag);
    i += VALUE_COUNTS.get(word) ?? 0;
    if (/^--(slurp|raw)file$/.test(word) && args[i]) paths.push([args[i], word === '--rawfile' ? 'contents' : 'text']);
  }
  const has = (...names: string[]): boolean => names.some((name) => flags.has(name));
  const [program, ...files] = operands;
  const inputIsText = !has('R', '--raw-input');
  if (program && has('f', '--from-file')) paths.push([program, 'text']);
  for (const file of files) paths.push([file, inputIsText ? 'text' : 'contents']);
  const skipsInput = has('n', '--null-input', 'h', '--help', 'V', '--version', '--build-configuration');
  return { paths, input: files.length === 0 && !skipsInput, inputIsText };
}

export const jq = defineCommand({
  name: 'jq',
  summary: 'Filter and transform JSON',
  usage: 'FILTER [FILE]...',
  description: 'This is jq 1.8.2 itself. Input may also have a byte-order mark, or be in UTF-16.',
  options: {
    nullInput: { short: 'n', help: 'start from null, and leave the input to `inputs`' },
    rawInput: { short: 'R', help: 'take each line as a string' },
    slurp: { short: 's', help: 'take all inputs as one array' },
    compactOutput: { short: 'c', help: 'print each value on one line' },
    rawOutput: { short: 'r', help: 'print strings without quotes' },
    rawOutput0: { help: 'like -r, with a NUL after each value' },
    joinOutput: { short: 'j', help: 'like -r, with nothing after each value' },
    asciiOutput: { short: 'a', help: 'escape all that is not ASCII' },
    sortKeys: { short: 'S', help: 'sort the keys of objects' },
    colorOutput: { short: 'C', help: 'use colour' },
    monochromeOutput: { short: 'M', help: 'use no colour' },
    tab: { help: 'indent with tabs' },
    indent: { value: 'N', help: 'indent with N spaces' },
    unbuffered: { help: 'write each value at once' },
    stream: { help: 'take the input as [path, leaf] events' },
    streamErrors: { help: 'like --stream, with a parse error as an event' },
    seq: { help: 'read and write application/json-seq' },
    fromFile: { short: 'f', help: 'FILTER names a file that holds the filter' },
    libraryPath: { short: 'L', value: 'DIR', help: 'look for modules in DIR' },
    arg: { value: 'NAME VALUE', help: 'set $NAME to a string' },
    argjson: { value: 'NAME JSON', help: 'set $NAME to a JSON value' },
    slurpfile: { value: 'NAME FILE', help: 'set $NAME to an array of the values in FILE' },
    rawfile: { value: 'NAME FILE', help: 'set $NAME to the text of FILE' },
    args: { help: 'later operands are strings for $ARGS.positional' },
    jsonargs: { help: 'later operands are JSON for $ARGS.positional' },
    exitStatus: { short: 'e', help: 'fail if the last value is false or null, or there is none' },
    version: { short: 'V', help: 'print the version' },
  },
  examples: [
    ["jq -r '.[].name' people.json", 'print the name of each person'],
    ["jq -n --arg who Ada '{hello: $who}'", 'build an object'],
  ],
  failureStatus: 2,
  // The table is for help and completion. jq parses its own arguments.
  rewrite: (args) => (args[0] === '--help' ? args : ['--', ...args]),
  run: (ctx) => runJq(ctx, { args: ctx.args, ...foresee(ctx.args) }),
});
