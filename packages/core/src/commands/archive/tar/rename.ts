import { UsageError } from '../../../command/errors.ts';
import { compileRegex } from '../../../pattern/regex.ts';

export type Rename = (name: string) => string;

/** `--transform`: one or more of `s/PATTERN/REPLACEMENT/FLAGS`, with semicolons between them. */
export function compileTransforms(expressions: readonly string[]): Rename {
  const steps: Rename[] = [];
  for (let rest of expressions) {
    while (rest !== '') {
      const [whole, , pattern, replacement, flags] =
        /^s(.)((?:\\.|(?!\1)[^\\])*)\1((?:\\.|(?!\1)[^\\])*)\1([gix]*)(?:;|$)/s.exec(rest) ?? [];
      if (!whole) throw new UsageError('Invalid transform expression');
      steps.push(substitution(pattern, replacement, flags));
      rest = rest.slice(whole.length);
    }
  }
  return (name) => steps.reduce((result, step) => step(result), name);
}

function substitution(pattern: string, replacement: string, flags: string): Rename {
  const regex = compileRegex(pattern, {
    syntax: flags.includes('x') ? 'extended' : 'basic',
    ignoreCase: flags.includes('i'),
  });
  return (name) => {
    let result = '';
    let done = 0;
    for (let match = regex.exec(name, 0); match; ) {
      const found = match;
      result += name.slice(done, found.start);
      result += replacement.replace(
        /\\(\d)|\\(.)|&/gs,
        (_, digit = 0, literal) => literal ?? found.group(Number(digit)) ?? '',
      );
      done = found.end;
      const next = Math.max(done, found.start + 1);
      match = flags.includes('g') && next < name.length ? regex.exec(name, next) : undefined;
    }
    return result + name.slice(done);
  };
}

/** Gives an empty name if nothing is left. */
export const stripComponents = (name: string, count: number): string =>
  count === 0 ? name : name.replace(/^\/+/, '').split(/\/+/).slice(count).join('/');
