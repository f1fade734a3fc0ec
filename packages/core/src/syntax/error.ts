export interface SyntaxErrorDetails {
  readonly incomplete?: boolean;
  readonly closer?: string;
  readonly sourceLine?: string;
  readonly tooDeep?: boolean;
}

/** The message is worded as bash's, without its `bash: line N: ` prefix. */
export class ShellSyntaxError extends Error {
  override readonly name = 'ShellSyntaxError';
  readonly line: number;
  readonly column: number;
  /** More input could mend it. */
  readonly incomplete: boolean;
  /** The quote or bracket that was still open when the input ended. */
  readonly closer?: string;
  /** The faulty line, which bash quotes in a second message. */
  readonly sourceLine?: string;
  readonly tooDeep: boolean;
  /**
   * bash treats faults in these constructs apart. After one in an array literal it sets the status to 1 and reads on
   * from the next line, and so does the parser.
   */
  within?: 'array' | 'conditional' | 'substitution';

  constructor(message: string, line: number, column: number, details: SyntaxErrorDetails = {}) {
    super(message);
    this.line = line;
    this.column = column;
    this.incomplete = details.incomplete ?? false;
    this.closer = details.closer;
    this.sourceLine = details.sourceLine;
    this.tooDeep = details.tooDeep ?? false;
  }
}

/** Runs `read`, noting the construct on any syntax error that no inner construct has claimed. */
export function within<T>(construct: ShellSyntaxError['within'], read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof ShellSyntaxError && !error.incomplete && !error.tooDeep) error.within ??= construct;
    throw error;
  }
}
