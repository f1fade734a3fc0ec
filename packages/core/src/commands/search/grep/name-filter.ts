import { trimSlashes } from '../../../fs/path.ts';
import { compileGlob, type Glob } from '../../../pattern/glob.ts';
import { readLines } from '../patterns.ts';
import type { Entry } from '../walk.ts';
import type { GrepContext } from './options.ts';

interface Rule {
  readonly glob: Glob;
  readonly includes: boolean;
}

/** Tells which entries `--include`, `--exclude` and their kin let through. */
export async function readNameFilter(ctx: GrepContext): Promise<(entry: Entry) => boolean> {
  const forFiles: Rule[] = [];
  const forDirectories: Rule[] = [];
  for (const { key, value } of ctx.given) {
    if (key === 'excludeDir') forDirectories.push({ glob: compileGlob(trimSlashes(value)), includes: false });
    if (key === 'include' || key === 'exclude')
      forFiles.push({ glob: compileGlob(value), includes: key === 'include' });
    if (key !== 'excludeFrom') continue;
    for (const line of await readLines(ctx, value)) forFiles.push({ glob: compileGlob(line), includes: false });
  }
  return (entry) => {
    const rules = entry.stat.type === 'directory' ? forDirectories : forFiles;
    if (rules.length === 0) return true;
    const names = entry.depth > 0 ? [entry.name] : suffixes(entry.path);
    return rules.findLast(({ glob }) => names.some((name) => glob.matches(name)))?.includes ?? !rules[0].includes;
  };
}

/** An operand is known by its whole path, and by what follows any slash in it. */
const suffixes = (path: string): string[] => path.split('/').map((_, index, names) => names.slice(index).join('/'));
