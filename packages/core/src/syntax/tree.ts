/** Offsets into the parsed source, `end` exclusive. Text that came from an alias has the span of the alias's name. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  readonly parts: readonly WordPart[];
  /** The word as written, less line continuations. Brace expansion and messages work on this. */
  readonly text: string;
}

export type WordPart =
  | Literal
  | Quoted
  | DoubleQuoted
  | Parameter
  | BadSubstitution
  | CommandSubstitution
  | Backquoted
  | ProcessSubstitution
  | ArithmeticExpansion;

/** Plain text. Outside double quotes its tildes, braces and glob characters (extglob's too) are still live. */
export interface Literal extends Span {
  readonly type: 'literal';
  readonly text: string;
}

/** `'...'`, `$'...'` or `\x`, with the quoting already removed. */
export interface Quoted extends Span {
  readonly type: 'quoted';
  readonly text: string;
  /** Only for `$'...'`. */
  readonly written?: string;
}

export interface DoubleQuoted extends Span {
  readonly type: 'double-quoted';
  readonly parts: readonly WordPart[];
}

export interface Parameter extends Span {
  readonly type: 'parameter';
  /** As written, from the `$`. */
  readonly text: string;
  /** A variable name, digits, or one of `@ * # ? - $ ! 0`. */
  readonly name: string;
  /** `${#x}`, `${!x}`, `${!x[@]}`, and `${!x@}` or `${!x*}`. */
  readonly form: 'value' | 'length' | 'indirect' | 'keys' | 'names@' | 'names*';
  /** What stands between the brackets, blanks and all. */
  readonly subscript?: Word;
  readonly operator?: ParameterOperator;
}

/**
 * Inside double quotes the word of a `default` operator is read by double-quote rules (single quotes stay in its
 * literals), while patterns and replacements are read as unquoted words.
 */
export type ParameterOperator =
  | { readonly kind: 'default'; readonly sign: '-' | '=' | '?' | '+'; readonly colon: boolean; readonly word: Word }
  | { readonly kind: 'strip'; readonly sign: '#' | '##' | '%' | '%%'; readonly pattern: Word }
  | { readonly kind: 'case'; readonly sign: '^' | '^^' | ',' | ',,' | '~' | '~~'; readonly pattern: Word }
  /** A leading `#` or `%` stays in the pattern, because bash looks for it after expansion. */
  | { readonly kind: 'replace'; readonly all: boolean; readonly pattern: Word; readonly replacement?: Word }
  | { readonly kind: 'slice'; readonly offset: Word; readonly length?: Word }
  | { readonly kind: 'transform'; readonly letter: string };

/** A `${...}` that bash rejects only when it is expanded. */
export interface BadSubstitution extends Span {
  readonly type: 'bad-substitution';
  readonly text: string;
}

export interface CommandSubstitution extends Span {
  readonly type: 'command-substitution';
  readonly written: string;
  readonly body: List;
}

/** bash parses what stands in backquotes only when it runs. `source` has the backquote escapes removed. */
export interface Backquoted extends Span {
  readonly type: 'backquoted';
  readonly source: string;
}

export interface ProcessSubstitution extends Span {
  readonly type: 'process-substitution';
  readonly written: string;
  readonly direction: '<' | '>';
  readonly body: List;
}

/** Arithmetic text, here and in slices and commands, is a word read by double-quote rules and parsed once expanded. */
export interface ArithmeticExpansion extends Span {
  readonly type: 'arithmetic';
  readonly expression: Word;
}

export interface Assignment extends Span {
  readonly name: string;
  readonly subscript?: Word;
  readonly append: boolean;
  readonly value: Word | ArrayLiteral;
  readonly text: string;
  /** The whole assignment, as an ordinary word. */
  readonly word: Word;
}

export interface ArrayLiteral extends Span {
  readonly elements: readonly ArrayElement[];
}

export interface ArrayElement {
  /** The whole element, with any `[key]=`. */
  readonly word: Word;
  readonly keyed?: { readonly key: Word; readonly append: boolean; readonly value: Word };
}

export interface Argument extends Word {
  /** Set when the word has the shape of an assignment. Only a declaration command or `eval` may have an array. */
  readonly assignment?: Assignment;
}

export type RedirectOperator = '<' | '>' | '>>' | '>|' | '<>' | '<&' | '>&' | '&>' | '&>>' | '<<' | '<<-' | '<<<';

export interface Redirect extends Span {
  readonly operator: RedirectOperator;
  /** A number, or the variable in `{name}>file`. */
  readonly descriptor?: number | string;
  /** For a here-document, its delimiter. */
  readonly target: Word;
  /** The body with `<<-` tabs removed, as raw text: bash parses its expansions only when it runs. */
  readonly hereDocument?: { readonly body: string; readonly expands: boolean; readonly delimiter: string };
}

interface CommandBase extends Span {
  /** What `$LINENO` and messages give for this command. */
  readonly line: number;
  readonly redirects: readonly Redirect[];
}

export interface SimpleCommand extends CommandBase {
  readonly type: 'simple';
  readonly assignments: readonly Assignment[];
  readonly words: readonly Argument[];
}

export interface Group extends CommandBase {
  readonly type: 'group' | 'subshell';
  readonly body: List;
}

export interface If extends CommandBase {
  readonly type: 'if';
  readonly branches: readonly { readonly condition: List; readonly body: List }[];
  readonly otherwise?: List;
}

export interface While extends CommandBase {
  readonly type: 'while' | 'until';
  readonly condition: List;
  readonly body: List;
}

export interface For extends CommandBase {
  readonly type: 'for' | 'select';
  /** Any word: bash checks that it is an identifier when the loop runs. */
  readonly name: string;
  /** Absent without `in`. */
  readonly words?: readonly Word[];
  readonly body: List;
}

export interface ArithmeticFor extends CommandBase {
  readonly type: 'arithmetic-for';
  readonly initial: Word;
  readonly condition: Word;
  readonly step: Word;
  readonly body: List;
}

export interface Case extends CommandBase {
  readonly type: 'case';
  readonly subject: Word;
  readonly clauses: readonly CaseClause[];
}

export interface CaseClause {
  readonly patterns: readonly Word[];
  readonly body: List;
  readonly terminator: ';;' | ';&' | ';;&';
}

export interface ArithmeticCommand extends CommandBase {
  readonly type: 'arithmetic';
  readonly expression: Word;
}

export interface Conditional extends CommandBase {
  readonly type: 'conditional';
  readonly test: Test;
}

/** The inside of `[[ ]]`. A lone word is the unary test `-n`. */
export type Test =
  | { readonly type: 'unary'; readonly operator: string; readonly operand: Word }
  | { readonly type: 'binary'; readonly operator: string; readonly left: Word; readonly right: Word }
  | { readonly type: 'and' | 'or'; readonly left: Test; readonly right: Test }
  | { readonly type: 'not' | 'parentheses'; readonly operand: Test };

export interface FunctionDefinition extends CommandBase {
  readonly type: 'function';
  readonly name: Word;
  /** Holds the redirections that follow the definition. */
  readonly body: Command;
}

export interface Coprocess extends CommandBase {
  readonly type: 'coproc';
  readonly name: string;
  readonly body: Command;
}

export type Command =
  | SimpleCommand
  | Group
  | If
  | While
  | For
  | ArithmeticFor
  | Case
  | ArithmeticCommand
  | Conditional
  | FunctionDefinition
  | Coprocess;

/** `a |& b` arrives as `a 2>&1 | b`. A lone `time` or `!` has no commands. */
export interface Pipeline extends Span {
  readonly commands: readonly Command[];
  readonly negated: boolean;
  readonly timed?: 'default' | 'posix';
}

/** Pipelines joined by `&&` and `||`. */
export interface Statement extends Span {
  readonly first: Pipeline;
  readonly rest: readonly { readonly operator: '&&' | '||'; readonly pipeline: Pipeline }[];
  readonly background: boolean;
  /** A newline follows rather than a `;`, which shows when a substitution is printed. */
  readonly endsLine?: boolean;
}

export type List = readonly Statement[];
