import type { CommandContext } from '@sandbox-shell/core/command/context';
import { defineCommand } from '@sandbox-shell/core/command/define';
import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { openInput } from '@sandbox-shell/core/command/inputs';
import { concatBytes, decode, encode } from '@sandbox-shell/core/io/encoding';
import { checkLimit, messageOf } from '@sandbox-shell/core/io/errors';
import { READING_OPTIONS } from '../csv/table.ts';
import { runJq } from '../jq/run-jq.ts';
import { isScalar, parseJson, toJson, type Value } from '../json-value.ts';
import type { SourceDocument } from './format.ts';
import { FORMAT_NAMES, FORMATS, type FormatName, formatOfFile } from './formats.ts';

/** A filter whose result is the document itself, perhaps changed. */
const EDITS = /^\s*\.\s*$|[^=!<>]=(?!=)|\bdel\(/;
const STRING_OR_VARIABLE = /"(?:\\.|[^"\\])*"|\b(str)?env\((\w+)\)/g;

const OPTIONS = {
  inputFormat: {
    short: 'p',
    value: 'FORMAT',
    choices: FORMAT_NAMES,
    help: 'the default goes by the file name, or is yaml',
  },
  outputFormat: { short: 'o', value: 'FORMAT', choices: FORMAT_NAMES, help: 'the default is yaml, or json for JSON' },
  yamlOutput: { short: 'yP', long: ['yaml-output', 'prettyPrint'], help: 'write YAML afresh, in block style' },
  inplace: { short: 'i', long: ['inplace', 'in-place'], help: 'change each file, in its own format' },
  indent: { short: 'I', value: 'N', help: 'indent with N spaces' },
  compactOutput: { short: 'c', help: 'write JSON, each value on one line' },
  rawOutput: { short: 'r', help: 'print strings without quotes in JSON too' },
  noDoc: { short: 'N', help: 'print no --- between documents' },
  nullInput: { short: 'n', help: 'start from null, and read nothing' },
  slurp: { short: 's', help: 'take all documents as one array' },
  exitStatus: { short: 'e', help: 'fail if the last value is false or null, or there is none' },
  arg: { value: 'NAME VALUE', repeat: true, help: 'set $NAME to a string' },
  argjson: { value: 'NAME JSON', repeat: true, help: 'set $NAME to a JSON value' },
  delimiter: { long: ['csv-separator'], value: 'CHAR', help: 'the delimiter of CSV input' },
  ...READING_OPTIONS,
} as const;

type Context = CommandContext<typeof OPTIONS>;
type Source = SourceDocument & { readonly format?: FormatName };

/** Takes the spellings of the other yq: `eval` before the filter, and `-o=json`. A variable's two words become two options. */
function rewrite(args: string[]): string[] {
  const words = args.slice(args[0] === 'e' || args[0] === 'eval' ? 1 : 0);
  return words.flatMap((word, i) =>
    /^--arg(json)?$/.test(words[i - 2]) ? [words[i - 2], word] : word.replace(/^(-[opI])=/, '$1'),
  );
}

async function read(ctx: Context, path: string): Promise<Source[]> {
  const format = ctx.options.inputFormat ?? formatOfFile(path);
  const [{ read }, bytes] = [await FORMATS[format](), await (await openInput(ctx, path)).bytes()];
  const notices: string[] = [];
  let documents: SourceDocument[];
  try {
    documents = read(bytes, { ...ctx.options, notice: (message) => notices.push(message) });
  } catch (error) {
    throw new CommandError(`${path}: ${error instanceof RangeError ? 'it is nested too deeply' : messageOf(error)}`);
  }
  for (const notice of notices) await ctx.warn(`${path}: ${notice}`);
  return documents.map((document) => ({ ...document, format }));
}

/** The results for each document, from one run of jq. */
async function evaluate(ctx: Context, filter: string, sources: Source[]): Promise<Value[][]> {
  const program = filter.replace(STRING_OR_VARIABLE, (whole, asText, name) =>
    name ? `(env.${name}${asText ? '' : ' | . as $text | try fromjson catch $text'})` : whole,
  );
  const variables = (['arg', 'argjson'] as const).flatMap((key) =>
    ctx.options[key].flatMap((word, i) => (i % 2 === 0 ? [`--${key}`, word] : word)),
  );
  const pieces: Uint8Array[] = [];
  let size = 0;
  const capture = (bytes: Uint8Array): void => {
    size += bytes.length;
    checkLimit(ctx.system.limits, 'stringLength', size);
    pieces.push(bytes);
  };
  const input = encode(sources.map(({ value }) => `${toJson(value)}\n`).join(''));
  const status = await runJq(ctx, { args: ['-c', ...variables, `[${program}\n]`], input, capture });
  const results = parseJson(decode(concatBytes(pieces))) as Value[][];
  // jq's status tells only of its last document.
  if (status !== 0 || (results.length < sources.length && !/\b(inputs?|halt)\b/.test(filter)))
    throw new CommandError(ctx.options.inplace ? 'the filter failed, so the file is unchanged' : 'the filter failed');
  return results;
}

function outputFormat({ options }: Context, input?: FormatName): FormatName {
  if (options.yamlOutput) return options.outputFormat ?? 'yaml';
  return (
    options.outputFormat ??
    (options.inplace && input ? input : options.compactOutput || input === 'json' ? 'json' : 'yaml')
  );
}

async function write(ctx: Context, isEdit: boolean, sources: Source[], results: Value[][]): Promise<string> {
  const { options } = ctx;
  const format = outputFormat(ctx, sources[0].format);
  const { write } = await FORMATS[format]();
  const indent = options.compactOutput ? 0 : Number(options.indent ?? 2);
  let output = '';
  for (const [i, values] of results.entries()) {
    const original = isEdit && !options.yamlOutput && sources[i].format === format ? sources[i] : undefined;
    if (original?.loses && options.inplace) await ctx.warn(`warning: the file's ${original.loses} cannot be kept`);
    for (const [n, value] of values.entries()) {
      const bare = isScalar(value) && !options.inplace && (format !== 'json' || options.rawOutput);
      const text = bare ? `${typeof value === 'string' ? value : toJson(value)}\n` : write(value, { indent, original });
      const divides = format === 'yaml' && output !== '' && (n === 0 || options.inplace) && !/^---$/m.test(text);
      output += divides && !options.noDoc ? `---\n${text}` : text;
    }
    await ctx.task.tick();
  }
  return output;
}

/** Gives the last result. With `-i` there is one path. */
async function transform(ctx: Context, filter: string, paths: string[]): Promise<Value | undefined> {
  const { inplace, nullInput, slurp, inputFormat } = ctx.options;
  let sources: Source[] = [];
  for (const path of nullInput ? [] : paths) sources = sources.concat(await read(ctx, path));
  const format = inputFormat ?? formatOfFile(paths[0]);
  if (slurp) sources = [{ value: sources.map(({ value }) => value), format }];
  if (sources.length === 0) sources = [{ value: null, format }];
  const results = await evaluate(ctx, filter, sources);
  const text = await write(ctx, inplace || EDITS.test(filter), sources, results);
  if (inplace && text === '') throw new CommandError(`the filter gave nothing, so ${paths[0]} is unchanged`);
  await (inplace ? ctx.fs.writeFile(paths[0], text) : ctx.stdout.write(text));
  return results.flat().at(-1);
}

export const yq = defineCommand({
  name: 'yq',
  summary: 'Query, change and convert YAML, TOML, XML, CSV and JSON',
  usage: '[FILTER] [FILE]...',
  description: 'FILTER is in the language of jq, with env(NAME) and strenv(NAME). A change to YAML keeps its comments.',
  options: OPTIONS,
  examples: [
    ["yq '.services | keys' compose.yaml", 'list the services'],
    ["yq -i '.replicas = 3' app.yaml", 'change one setting'],
    ['yq -o json Cargo.toml', 'turn TOML into JSON'],
  ],
  rewrite,
  async run(ctx) {
    const { args, options } = ctx;
    if (!/^\d$/.test(options.indent ?? '2')) throw new UsageError('the indent must be from 0 to 9');
    if ((options.delimiter ?? ',').length !== 1) throw new UsageError('the delimiter must be one character');
    const startsWithFile = args.length > 0 && (args[0] === '-' || (await ctx.fs.probe(args[0]))?.type === 'file');
    const [filter = '.', ...paths] = startsWithFile ? ['.', ...args] : args;
    if (options.inplace && (paths.length === 0 || paths.includes('-'))) throw new UsageError('-i needs a file');
    let last: Value | undefined;
    for (const group of options.inplace ? paths.map((path) => [path]) : [paths.length > 0 ? paths : ['-']])
      last = await transform(ctx, filter || '.', group);
    return Number(options.exitStatus && (last ?? false) === false);
  },
});
