/** Ends a command with `name: message` on standard error. Without a status, the command's `failureStatus` is used. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** Like `CommandError`, followed by a hint on where to find help. */
export class UsageError extends CommandError {}
