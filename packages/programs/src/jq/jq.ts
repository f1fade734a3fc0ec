import { defineCommand } from '@sandbox-shell/core/command/define';
import type { Depth } from '../host/file-survey.ts';
import type { Launch } from '../host/run-engine.ts';
import { CommandLine } from './command-line.ts';
import { runJq } from './run-jq.ts';
import { tryShortcut } from './shortcut.ts';

/** What a command line will make jq read. A mistake here only costs time. */
function foresee(line: CommandLine): Pick<Launch, 'paths' | 'input' | 'inputIsText'> {
  const inputIsText = !line.has('R', '--raw-input');
  const paths: [string, Depth][] = line.files.map((file) => [file, inputIsText ? 'text' : 'contents']);
  if (line.filter && line.has('f', '--from-file')) paths.push([line.filter, 'text']);
  for (const [, file] of line.pairs('--slurpfile')) paths.push([file, 'text']);
  for (const [, file] of line.pairs('--rawfile')) paths.push([file, 'contents']);
  const skipsInput = line.has('n', '--null-input', 'h', '--help', 'V', '--version', '--build-configuration');
  return { paths, input: line.files.length === 0 && !skipsInput, inputIsText };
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
  async run(ctx) {
    const line = new CommandLine(ctx.args);
    const output = await tryShortcut(ctx, line);
    return output === undefined ? runJq(ctx, { args: ctx.args, ...foresee(line) }) : ctx.stdout.write(output);
  },
});
