export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^';
export type ComparisonOperator = '<' | '<=' | '==' | '!=' | '>=' | '>';
export type OutputMode = '>' | '>>' | '|' | '|&';
export type InputMode = '<' | '|' | '|&';

/** Every kind keeps its parts in `operands`, in the order written, so that a pass can treat all kinds alike. */
export type Expression = { readonly operands: readonly Expression[] } & (
  | { readonly type: 'constant'; readonly value: number | string }
  /** A `typed` one, `@/x/`, is a value. A plain one, used as a value, matches `$0`. */
  | { readonly type: 'regex'; readonly source: string; readonly typed: boolean }
  /** A local has a `slot` in its function's frame. */
  | { readonly type: 'variable'; readonly name: string; readonly slot?: number }
  /** `list` is several subscripts, or the parenthesised arguments of `print`. */
  | { readonly type: 'field' | 'element' | 'list' | 'in' | 'match' | 'concatenate' }
  | { readonly type: 'not' | 'negate' | 'plus' | 'and' | 'or' | 'conditional' }
  | { readonly type: 'assign'; readonly operator?: ArithmeticOperator }
  | { readonly type: 'increment'; readonly by: 1 | -1; readonly prefix: boolean }
  | { readonly type: 'arithmetic'; readonly operator: ArithmeticOperator }
  | { readonly type: 'compare'; readonly operator: ComparisonOperator }
  | { readonly type: 'builtin'; readonly name: string }
  | { readonly type: 'call'; readonly name: string }
  /** `@name(...)`. The first operand gives the function's name. */
  | { readonly type: 'indirectCall' }
  /** The operands are the target and, with a mode, the file or command. */
  | { readonly type: 'getline'; readonly mode?: InputMode }
);

export type ExpressionOf<Type> = Expression & { readonly type: Type };

export const constant = (value: number | string): Expression => ({ type: 'constant', value, operands: [] });

export const WHOLE_RECORD: Expression = { type: 'field', operands: [constant(0)] };

export const isAssignable = ({ type }: Expression): boolean =>
  type === 'variable' || type === 'field' || type === 'element';

export interface SwitchCase {
  /** Nothing for `default`. */
  readonly label?: Expression;
  readonly body: Statement;
}

export type StatementBody =
  | { readonly type: 'block'; readonly body: readonly Statement[] }
  | { readonly type: 'expression'; readonly expression: Expression }
  | {
      readonly type: 'print' | 'printf';
      readonly args: readonly Expression[];
      readonly redirect?: { readonly mode: OutputMode; readonly target: Expression };
    }
  | { readonly type: 'if'; readonly condition: Expression; readonly body: Statement; readonly otherwise?: Statement }
  | {
      readonly type: 'loop';
      readonly start?: Statement;
      readonly condition?: Expression;
      readonly step?: Statement;
      readonly body: Statement;
      readonly bodyFirst?: true;
    }
  | { readonly type: 'forIn'; readonly key: Expression; readonly array: Expression; readonly body: Statement }
  | { readonly type: 'switch'; readonly subject: Expression; readonly cases: readonly SwitchCase[] }
  | { readonly type: 'delete'; readonly target: Expression }
  | { readonly type: 'exit' | 'return'; readonly value?: Expression }
  | { readonly type: 'break' | 'continue' | 'next' | 'nextfile' };

/** `where` starts a message about it, such as `cmd. line:3`. */
export type Statement = StatementBody & { readonly where: string };

export interface Rule {
  readonly pattern?: Expression;
  readonly rangeEnd?: Expression;
  readonly action: Statement;
}

export interface FunctionDefinition {
  readonly parameters: readonly string[];
  readonly body: Statement;
}

export const PHASES = ['BEGIN', 'END', 'BEGINFILE', 'ENDFILE'] as const;
export type Phase = (typeof PHASES)[number];

export interface Program extends Record<Phase, Statement[]> {
  readonly rules: Rule[];
  readonly functions: Map<string, FunctionDefinition>;
}
