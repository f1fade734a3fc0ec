// `[[ ]]` and `(( ))`

import { andThen, andThenWith, type MaybePromise } from '../../io/maybe.ts';
import type { Integer } from '../../syntax/arithmetic-tree.ts';
import type { ArithmeticCommand, Conditional, Test, Word } from '../../syntax/tree.ts';
import { evaluate } from '../arithmetic/evaluate.ts';
import { compilePatternText, matchesPattern } from '../expand/patterns.ts';
import { lazily, type Text } from '../expand/pieces.ts';
import { compileKeyReference } from '../expand/reference.ts';
import { compileArithmetic, compileParts, compileQuotedText, compileText } from '../expand/word.ts';
import { BINARY_TESTS, COMPARISONS, UNARY_TESTS } from '../predicates.ts';
import type { Process, Run } from '../process.ts';
import { trace } from '../trace.ts';
import { asCommand } from '../trap-actions.ts';
import { ArithmeticFailure, Refusal } from '../unwinding.ts';

type Compare = (shell: Process, left: string, right: string) => MaybePromise<number>;

const toStatus = (holds: boolean | undefined): number => (holds ? 0 : 1);
const isNonZero = (value: Integer): boolean => value !== 0;

/** For a `catch`: a fault in the arithmetic only makes its command fail. */
export function tolerateArithmetic(error: unknown): undefined {
  if (!(error instanceof ArithmeticFailure || error instanceof Refusal)) throw error;
}

/** Gives whether the result is other than zero, or nothing after an error. */
export function compileTracedArithmetic(word: Word): (shell: Process) => MaybePromise<boolean | undefined> {
  const calculate = compileArithmetic(word, '((');
  const text = lazily(() => compileQuotedText(word));
  const traced = (shell: Process): MaybePromise<Integer> =>
    andThen(text(shell), (expanded) =>
      andThen(trace(shell, `(( ${expanded} ))`), () => evaluate(shell, expanded, '((')),
    );
  return (shell) => {
    try {
      const value = shell.options.xtrace ? traced(shell) : calculate(shell);
      return typeof value === 'object' ? value.then(isNonZero, tolerateArithmetic) : value !== 0;
    } catch (error) {
      return tolerateArithmetic(error);
    }
  };
}

export function compileArithmeticCommand(node: ArithmeticCommand): Run {
  const holds = compileTracedArithmetic(node.expression);
  return asCommand(node, (shell) => andThen(holds(shell), toStatus));
}

export const compileConditional = (node: Conditional): Run => asCommand(node, compileTest(node.test));

/** `prefix` is for the trace. */
function compileTest(test: Test, prefix = ''): Run {
  switch (test.type) {
    case 'parentheses':
      return compileTest(test.operand);
    case 'not': {
      const operand = compileTest(test.operand, prefix ? '' : '! ');
      return (shell) => andThen(operand(shell), (status) => toStatus(status !== 0));
    }
    case 'unary': {
      const [asKey, asText] = [compileKeyReference(test.operand), compileText(test.operand)];
      const operand: Text = test.operator === '-v' ? (shell) => asKey(shell) ?? asText(shell) : asText;
      const holds = UNARY_TESTS.get(test.operator) ?? (() => false);
      return (shell) =>
        andThen(operand(shell), (text) =>
          andThen(shell.options.xtrace && trace(shell, `[[ ${prefix}${test.operator} ${text || "''"} ]]`), () =>
            andThen(holds(shell, text), toStatus),
          ),
        );
    }
    case 'binary':
      return compileBinary(test, prefix);
    default: {
      const [left, right] = [compileTest(test.left), compileTest(test.right)];
      return (shell) =>
        andThen(left(shell), (status) => ((status === 0) === (test.type === 'and') ? right(shell) : status));
    }
  }
}

function compileBinary({ operator, left, right }: Extract<Test, { type: 'binary' }>, prefix: string): Run {
  const leftText = compileText(left);
  const [rightText, compare] = compileComparison(operator, right);
  const traced: Compare = (shell, first, second) =>
    andThen(trace(shell, `[[ ${prefix}${first || "''"} ${operator} ${second || "''"} ]]`), () =>
      compare(shell, first, second),
    );
  const withLeft = (shell: Process, first: string): MaybePromise<number> => {
    const second = rightText(shell);
    const finish = shell.options.xtrace ? traced : compare;
    return typeof second === 'string'
      ? finish(shell, first, second)
      : second.then(finish.bind(undefined, shell, first));
  };
  return (shell) => andThenWith(leftText(shell), shell, withLeft);
}

let regexModule: typeof import('./regex-match.ts') | undefined;

function compileComparison(operator: string, right: Word): [Text, Compare] {
  if (operator === '=~') {
    const match: Compare = (shell, text, source) =>
      regexModule?.matchRegex(shell, text, source) ??
      shell.task.wait(import('./regex-match.ts')).then((module) => {
        regexModule = module;
        return module.matchRegex(shell, text, source);
      });
    // A NUL cannot be in a word, so it can mark each quoted character.
    return [compileText(right, 'start', (text) => text.replace(/[\\.[\]()*+?{}|^$]/g, '\0$&')), match];
  }
  if (['=', '==', '!='].includes(operator)) {
    return [
      compilePatternText(right, compileParts),
      (shell, text, pattern) => toStatus(matchesPattern(shell, text, pattern, true) !== (operator === '!=')),
    ];
  }
  const [holds, compares] = [BINARY_TESTS.get(operator), COMPARISONS.get(operator)];
  if (holds) return [compileText(right), (shell, first, second) => andThen(holds(shell, first, second), toStatus)];
  const compareNumbers: Compare = (shell, first, second) => {
    try {
      return toStatus(compares?.(evaluate(shell, first, '[['), evaluate(shell, second, '[[')));
    } catch (error) {
      return toStatus(tolerateArithmetic(error));
    }
  };
  return [compileText(right), compareNumbers];
}
