import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { decode } from '@sandbox-shell/core/io/encoding';
import { gatherInput } from '../host/input-feed.ts';
import type { CommandLine } from './command-line.ts';
import { prepare } from './quick/answer.ts';
import { ownDefinitions } from './run-jq.ts';

/** More would hold the shell's thread for too long. */
const MOST_BYTES = 2 ** 25;
const PATIENCE_MS = 100;
const KNOWN_OPTIONS = /^([cnrsM]|--(arg|compact-output|null-input|raw-output|slurp|monochrome-output))$/;

async function readInput(
  ctx: ProcessContext,
  answer: (text: string) => string | undefined,
  path?: string,
): Promise<string | undefined> {
  if (path !== undefined) {
    const stat = await ctx.fs.probe(path);
    const fits = stat?.type === 'file' && stat.size <= MOST_BYTES && (await ctx.fs.may('read', path));
    return fits ? answer(await ctx.fs.readText(path)) : undefined;
  }
  if (ctx.stdin.terminal) return undefined;
  const { bytes, ended } = await gatherInput(ctx, PATIENCE_MS, MOST_BYTES);
  const output = ended && bytes.length <= MOST_BYTES ? answer(decode(bytes)) : undefined;
  if (output === undefined) ctx.stdin.unread(bytes);
  return output;
}

/** The whole output, if quick/ can give it. If not, the input is left unread. */
export async function tryShortcut(ctx: ProcessContext, line: CommandLine): Promise<string | undefined> {
  const variables = new Map(line.pairs('--arg'));
  const isPlain =
    line.options.every(([name]) => KNOWN_OPTIONS.test(name)) && line.files.length <= 1 && line.files[0] !== '-';
  if (!isPlain || line.filter === undefined || ctx.stdout.terminal || ctx.env.has('JQ_COLORS')) return undefined;
  if (
    variables.size < line.options.filter(([name]) => name === '--arg').length ||
    variables.has('ENV') ||
    variables.has('ARGS')
  )
    return undefined;
  const nullInput = line.has('n', '--null-input');
  const answer = prepare({
    filter: line.filter,
    variables,
    nullInput,
    slurp: line.has('s', '--slurp'),
    raw: line.has('r', '--raw-output'),
    compact: line.has('c', '--compact-output'),
  });
  if (!answer || (await ctx.fs.exists(ownDefinitions(ctx)))) return undefined;
  return nullInput ? answer('') : readInput(ctx, answer, line.files[0]);
}
