import { compileGlob } from '../../pattern/glob.ts';

/** The `--exclude` of du and tar: a pattern may match the whole path, or what follows any slash in it. */
export function matchesAnyTail(patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => [compileGlob(pattern), compileGlob(`*/${pattern}`)]);
  return (path) => globs.some((glob) => glob.matches(path));
}
