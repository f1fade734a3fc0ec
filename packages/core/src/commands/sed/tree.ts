import type { Regex } from '../../pattern/regex.ts';

/** No regex means the one that was used last. */
export type Address =
  | { kind: 'line'; line: number }
  | { kind: 'step'; first: number; step: number }
  | { kind: 'last' }
  | { kind: 'match'; regex?: Regex }
  /** `+N` and `~N`, which only end a range. */
  | { kind: 'count' | 'multiple'; lines: number };

export type CaseChange = 'U' | 'L' | 'E' | 'u' | 'l';

/** Literal text, the number of a group, or a change of case. */
export type ReplacementPart = string | number | { change: CaseChange };

export interface Substitution {
  name: 's';
  regex?: Regex;
  replacement: ReplacementPart[];
  /** The first match to replace. */
  occurrence: number;
  global: boolean;
  print: boolean;
  /** With `evaluate`: print the command before it is run. */
  printCommand: boolean;
  evaluate: boolean;
  file?: string;
}

export type PlainName = '=' | 'd' | 'D' | 'F' | 'g' | 'G' | 'h' | 'H' | 'n' | 'N' | 'p' | 'P' | 'x' | 'z';

export type Action =
  | { name: PlainName }
  /** `target` is the index of the statement to go on at: for a block, when it is skipped. */
  | { name: '{' | 'b' | 't' | 'T'; target: number }
  | { name: 'a' | 'i' | 'c' | 'e'; text: string }
  | { name: 'r' | 'R' | 'w' | 'W'; file: string }
  | { name: 'l' | 'q' | 'Q'; number?: number }
  | { name: 'y'; mapping: ReadonlyMap<string, string> }
  | Substitution;

export interface Statement {
  from?: Address;
  to?: Address;
  negated: boolean;
  action: Action;
}

export interface Dialect {
  readonly extended: boolean;
  readonly bytes: boolean;
  readonly posix: boolean;
  readonly sandbox: boolean;
}
