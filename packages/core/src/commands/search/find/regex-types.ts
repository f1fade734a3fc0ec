import { CommandError } from '../../../command/errors.ts';
import { compileRegex, type Regex, type RegexOptions, RegexSyntaxError } from '../../../pattern/regex.ts';

type RegexType = RegexOptions['syntax'] | 'emacs';

export const REGEX_TYPES: ReadonlyMap<string, RegexType> = new Map<string, RegexType>([
  ['findutils-default', 'emacs'],
  ['ed', 'basic'],
  ['emacs', 'emacs'],
  ['gnu-awk', 'awk'],
  ['grep', 'basic'],
  ['posix-awk', 'awk'],
  ['awk', 'awk'],
  ['posix-basic', 'basic'],
  ['posix-egrep', 'extended'],
  ['egrep', 'extended'],
  ['posix-extended', 'extended'],
  ['posix-minimal-basic', 'basic'],
  ['sed', 'basic'],
]);

/** Emacs differs from the basic syntax in having bare `+` and `?`, and no intervals. */
const emacsToBasic = (source: string): string =>
  source.replace(/\[\^?\]?[^\]]*\]?|\\.|[+?]/gs, (token) => {
    if (token.length === 1) return token === '[' ? token : `\\${token}`;
    return /^\\[+?{}]$/.test(token) ? token[1] : token;
  });

/** An expression that must match a whole path. */
export function compilePathRegex(source: string, typeName: string, ignoreCase: boolean): Regex {
  const type = REGEX_TYPES.get(typeName) ?? 'emacs';
  const options = { syntax: type === 'emacs' ? 'basic' : type, ignoreCase, whole: 'text' } as const;
  try {
    return compileRegex(type === 'emacs' ? emacsToBasic(source) : source, options);
  } catch (error) {
    if (!(error instanceof RegexSyntaxError)) throw error;
    throw new CommandError(`failed to compile regular expression '${source}': ${error.message}`);
  }
}
