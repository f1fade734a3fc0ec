// Ways to leave a command early. Any message is printed before the throw, while the command's redirections still hold.
// None is an `Error`: scripts use them for control flow, and a stack trace would only cost time.

/** `exit`, and all that acts like it. */
export class Exit {
  constructor(readonly status: number) {}
}

/** Gives up the current complete command. The shell goes on with the next line. */
export class Abandon {
  constructor(readonly status = 1) {}
}

/** Ends a script, but only the current line of an interactive shell. */
export class Fatal extends Abandon {}

/** A refused assignment. Inside a builtin, it only makes the builtin fail. */
export class Refusal extends Abandon {}

/** Inside `let`, `(( ))` and `[[ ]]`, it only makes that command fail. */
export class ArithmeticFailure extends Abandon {}
