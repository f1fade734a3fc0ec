/** A number while it is a safe integer, and a bigint beyond that, wrapped to 64 bits. */
export type Integer = number | bigint;

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '**' | '<<' | '>>' | '&' | '|' | '^' | '<' | '>' | '<=' | '>=' | '==' | '!=';

export interface Reference {
  readonly type: 'variable';
  readonly name: string;
  /** Raw text, since only the variable can tell whether it is an index or a key. */
  readonly subscript?: string;
}

/** `token` is bash's "error token" for a fault in that operation, such as a division by zero. */
export type Expression =
  | Reference
  | { readonly type: 'number'; readonly value: Integer }
  | { readonly type: 'unary'; readonly operator: '+' | '-' | '!' | '~'; readonly operand: Expression }
  | {
      readonly type: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly token: string;
    }
  | { readonly type: 'and' | 'or' | 'comma'; readonly left: Expression; readonly right: Expression }
  | {
      readonly type: 'choice';
      readonly condition: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | {
      readonly type: 'assign';
      readonly operator?: BinaryOperator;
      readonly target: Reference;
      readonly value: Expression;
      readonly token: string;
    }
  | { readonly type: 'step'; readonly by: 1 | -1; readonly prefix: boolean; readonly target: Reference };
