// Globs as .gitignore files and --glob write them.

import { compileRegex, escapeRegex, type Regex, RegexSyntaxError } from '../../../pattern/regex.ts';

export interface PathRule {
  /** Matches a path from the directory that the rule belongs to, or if not `anchored` the last name alone. */
  readonly regex: Regex;
  readonly anchored: boolean;
  readonly negated: boolean;
  readonly onlyDirectories: boolean;
}

const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\[[!^]?\]?[^\]]*\]|\\?./gsu;

function toRegexSource(glob: string): string {
  let openBraces = 0;
  return glob.replace(TOKEN, (token, index: number) => {
    if (token === '**/') return '(.*/)?';
    if (token === '**' && (index === 0 || glob[index - 1] === '/') && index + 2 === glob.length) return '.*';
    if (token[0] === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token[0] === '[' && token.length > 1) return token.replace(/^\[!/, '[^');
    if (token === ',' && openBraces > 0) return '|';
    if (token !== '{' && (token !== '}' || openBraces === 0)) return escapeRegex(token.replace(/^\\(?=.)/s, ''));
    openBraces += token === '{' ? 1 : -1;
    return token === '{' ? '(' : ')';
  });
}

/** Gives nothing for a glob that is not valid. */
export function parseRule(line: string, ignoreCase = false): PathRule | undefined {
  const negated = line.startsWith('!');
  const onlyDirectories = line.endsWith('/');
  const glob = line.slice(Number(negated), onlyDirectories ? -1 : undefined);
  try {
    const regex = compileRegex(toRegexSource(glob.replace(/^\//, '')), {
      syntax: 'extended',
      whole: 'text',
      ignoreCase,
    });
    return { regex, anchored: glob.includes('/'), negated, onlyDirectories };
  } catch (error) {
    if (error instanceof RegexSyntaxError) return undefined;
    throw error;
  }
}

export function parseIgnoreFile(text: string): PathRule[] {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  const globs = lines.map((line) => (line.endsWith('\\ ') ? line : line.trimEnd()));
  return globs.flatMap((glob) => (glob && !glob.startsWith('#') && parseRule(glob)) || []);
}

/** The last rule that matches decides. */
export function decidingRule(rules: readonly PathRule[], path: string, isDirectory: boolean): PathRule | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return rules.findLast(
    (rule) => (isDirectory || !rule.onlyDirectories) && rule.regex.test(rule.anchored ? path : name),
  );
}
