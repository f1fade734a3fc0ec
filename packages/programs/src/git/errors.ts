/** Ends git with exactly this text on standard error. */
export class GitError extends Error {
  constructor(
    text: string,
    readonly status: number,
  ) {
    super(text);
  }
}

export const fatal = (message: string): GitError => new GitError(`fatal: ${message}`, 128);

export const failure = (message: string, status = 1): GitError => new GitError(`error: ${message}`, status);

export const hint = (text: string): string => text.replace(/^/gm, 'hint: ');
