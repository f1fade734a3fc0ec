// Works out which file a diff is meant for.

import { quoteNameIfNeeded } from '../../../format/quote.ts';
import { parseInteger } from '../arguments.ts';
import type { Context } from './options.ts';
import type { FilePatch } from './parse.ts';
import type { Workspace } from './workspace.ts';

const RULE = '--------------------------\n';

export function stripName(name: string | undefined, strip: string | undefined): string | undefined {
  const parts = name?.split(/\/+/) ?? [];
  const count = strip === undefined ? parts.length - 1 : parseInteger(strip, '**** invalid strip count');
  return parts.slice(count).join('/') || undefined;
}

const escapesDirectory = (name: string): boolean => name.startsWith('/') || name.split('/').includes('..');

const byBrevity = (a: string, b: string): number => a.split('/').length - b.split('/').length || a.length - b.length;

export const createsFile = ({ before, hunks }: FilePatch): boolean =>
  Boolean(before.absent) || (hunks[0]?.oldOffset === 0 && hunks[0].lines.every(({ mark }) => mark === '+'));

/** The names that a diff gives, without any that would lead out of the working directory. */
async function safeNames(ctx: Context, space: Workspace, patch: FilePatch): Promise<(string | undefined)[]> {
  const named = [patch.before.name, patch.after.name];
  const names = (named.some(Boolean) ? named : [patch.indexName]).map((name) => stripName(name, ctx.options.strip));
  for (const name of new Set(names)) {
    if (name && escapesDirectory(name))
      await space.say(`Ignoring potentially dangerous file name ${quoteNameIfNeeded(name)}\n`);
  }
  return names.map((name) => (name && !escapesDirectory(name) ? name : undefined));
}

export function quotePreamble({ preamble }: FilePatch): string {
  const quoted = preamble.map((line) => `|${line}`).join('');
  return quoted && `The text leading up to this was:\n${RULE}${quoted}${RULE}`;
}

async function askForName({ options }: Context, space: Workspace, patch: FilePatch): Promise<string | undefined> {
  const hint = options.strip === undefined ? 'you should have used the' : 'you used the wrong';
  if (!options.quiet) {
    await space.say(
      `can't find file to patch at input line ${patch.lineNumber}\nPerhaps ${hint} -p or --strip option?\n`,
    );
  }
  if (!options.verbose) await space.say(quotePreamble(patch));
  if (options.force || options.batch) await space.say('No file to patch.  Skipping patch.\n');
  while (!options.force && !options.batch) {
    const name = await space.ask('File to patch: ');
    if (name && (await space.probe(name))) return name;
    if (name) await space.say(`${name}: No such file or directory\n`);
    if ((await space.ask('Skip this patch? [y] ')).startsWith('n')) continue;
    if (!options.quiet) await space.say('Skipping patch.\n');
    break;
  }
  return undefined;
}

/** The file to read and the file to write, which differ for a rename or a copy. */
export async function chooseNames(
  ctx: Context,
  space: Workspace,
  patch: FilePatch,
): Promise<[string, string] | undefined> {
  if (ctx.args.length > 0) return [ctx.args[0], ctx.args[0]];
  const names = await safeNames(ctx, space, patch);
  if (patch.move && names[0] && names[1] && (await space.probe(names[0]))) return [names[0], names[1]];
  const candidates = names.filter((name) => name !== undefined).sort(byBrevity);
  for (const name of candidates) if (await space.probe(name)) return [name, name];
  const mayBeMissing = createsFile(patch) || patch.after.absent;
  const name = (mayBeMissing && candidates[0]) || (await askForName(ctx, space, patch));
  return name ? [name, name] : undefined;
}
