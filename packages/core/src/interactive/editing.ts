export interface Candidate {
  /** What replaces the range, quoted as needed. It ends in a space, or in `/` for a directory. */
  readonly text: string;
  /** What a menu shows. */
  readonly label: string;
  readonly kind: 'command' | 'alias' | 'function' | 'keyword' | 'variable' | 'file' | 'directory' | 'option' | 'word';
  readonly description?: string;
}

/** The ways to finish the word at the cursor. Each replaces the input from `start` to `end`. */
export interface Completion {
  readonly start: number;
  readonly end: number;
  readonly candidates: readonly Candidate[];
}

/** A coloured range of a command line. Ranges are in order and do not overlap. */
export interface Highlight {
  readonly start: number;
  readonly end: number;
  readonly kind:
    | 'command'
    | 'unknown'
    | 'keyword'
    | 'option'
    | 'string'
    | 'variable'
    | 'operator'
    | 'comment'
    | 'error';
}
