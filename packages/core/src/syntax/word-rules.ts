import { METACHARACTERS } from './scanner.ts';

/** How a stretch of text is read, and where it stops. */
export interface WordRules {
  /** The characters that end it, outside quotes and pairs. */
  readonly ends: string;
  /** What an error names if the input ends first. Without it, the end of the input ends the word. */
  readonly closer?: string;
  /** An opening and a closing character, between which `ends` do not count. */
  readonly pair?: string;
  /** The characters that a backslash quotes. Without it, all. */
  readonly escapes?: string;
  /** `plain` quotes are ordinary characters. `kept` single quotes stay in the text, yet hide `ends`. */
  readonly quotes?: 'plain' | 'kept';
  /** The quoting around it, which decides how `${x:-word}` and backquotes are read. */
  readonly inside?: 'double-quotes' | 'here-document';
  /** When parentheses belong to the word: as an extended glob if that option is on, as one regardless, or always. */
  readonly groups?: 'optional' | 'extglob' | 'always';
  readonly processes?: boolean;
}

const QUOTED_ESCAPES = '$`\\"';

export const COMMAND_WORD: WordRules = { ends: METACHARACTERS, groups: 'optional', processes: true };
export const TEST_PATTERN: WordRules = { ...COMMAND_WORD, groups: 'extglob' };
export const TEST_REGEX: WordRules = { ...COMMAND_WORD, ends: METACHARACTERS.replace('|', ''), groups: 'always' };
export const WHOLE_TEXT: WordRules = { ends: '', processes: true };

/** Where an assignment may stand, blanks do not end a subscript. */
export const SUBSCRIPT: WordRules = { ends: ']', closer: ']', pair: '[]' };
export const ARGUMENT_SUBSCRIPT: WordRules = { ...COMMAND_WORD, ends: `${METACHARACTERS}]`, pair: '[]' };

export const DOUBLE_QUOTED: WordRules = {
  ends: '"',
  closer: '"',
  escapes: QUOTED_ESCAPES,
  quotes: 'plain',
  inside: 'double-quotes',
};
/** In `"${x:-"a\b"}"` bash drops the backslash. */
export const TWICE_QUOTED: WordRules = { ...DOUBLE_QUOTED, escapes: undefined };
export const HERE_DOCUMENT: WordRules = { ends: '', escapes: '$`\\', quotes: 'plain', inside: 'here-document' };

export const ARITHMETIC_TEXT: WordRules = {
  ends: '',
  escapes: QUOTED_ESCAPES,
  quotes: 'kept',
  inside: 'double-quotes',
};
export const ARITHMETIC: WordRules = { ...ARITHMETIC_TEXT, ends: ')', closer: ')', pair: '()' };
export const ARITHMETIC_CLAUSE: WordRules = { ...ARITHMETIC, ends: ';)' };
export const BRACKET_ARITHMETIC: WordRules = { ...ARITHMETIC_TEXT, ...SUBSCRIPT };

export const OPERAND: WordRules = { ends: '}', closer: '}' };
export const DEFAULT_OPERAND: WordRules = { ...OPERAND, processes: true };
export const QUOTED_OPERAND: WordRules = { ...ARITHMETIC_TEXT, ...OPERAND, escapes: `${QUOTED_ESCAPES}}` };
export const HERE_OPERAND: WordRules = { ...QUOTED_OPERAND, inside: 'here-document' };
export const SEARCH_PATTERN: WordRules = { ...OPERAND, ends: '/}' };
export const PARAMETER_SUBSCRIPT: WordRules = { ...OPERAND, ends: ']}', pair: '[]' };
export const SLICE_LENGTH: WordRules = { ...ARITHMETIC_TEXT, ...OPERAND };
export const SLICE_OFFSET: WordRules = { ...SLICE_LENGTH, ends: ':}', pair: '?:' };
