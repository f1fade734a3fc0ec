export interface RegexOptions {
  syntax: 'basic' | 'extended' | 'awk' | 'perl' | 'fixed';
  /**
   * Where tools differ within a syntax. grep takes misplaced operators that others refuse, sed refuses a stray `)`,
   * and rg has Unicode `\w` and `\s`, and `\<` and `\>`.
   */
  dialect?: 'grep' | 'sed' | 'rg';
  ignoreCase?: boolean;
  /** For the C locale: every byte is a character. The text must have been through `splitIntoBytes`. */
  bytes?: boolean;
  /** `^` and `$` also match at newlines. In the POSIX syntaxes, `.` and `[^x]` then stop at them. */
  multiline?: boolean;
  /** The text is a batch of lines, each of which is searched as if it stood alone. */
  lines?: boolean;
  /** Only matches that are a whole word or the whole text (with `lines`: a whole line) count. */
  whole?: 'word' | 'text';
}

/** The message is the one that GNU's tools give. */
export class RegexSyntaxError extends Error {}
