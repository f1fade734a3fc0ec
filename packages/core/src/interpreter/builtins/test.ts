import { CommandError } from '../../command/errors.ts';
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import type { Integer } from '../../syntax/arithmetic-tree.ts';
import { parseDecimal } from '../arithmetic/integers.ts';
import { BINARY_TESTS, COMPARISONS, UNARY_TESTS } from '../predicates.ts';
import type { Builtin, Process } from '../process.ts';

type Truth = MaybePromise<boolean>;

const fault = (message: string): CommandError => new CommandError(message, 2);
const not = (truth: Truth): Truth => andThen(truth, (holds) => !holds);
const toStatus = (holds: boolean): number => (holds ? 0 : 1);
const isBinary = (word: string): boolean => COMPARISONS.has(word) || BINARY_TESTS.has(word);

function integer(text: string): Integer {
  const value = parseDecimal(text);
  if (value === undefined) throw fault(`${text}: integer expression expected`);
  return value;
}

/** Up to four arguments, their number decides what each means. Beyond that there is a grammar. */
class Evaluation {
  private position = 1;

  constructor(
    private readonly shell: Process,
    private readonly words: readonly string[],
    private readonly end: number,
  ) {}

  byCount(at: number, count: number): Truth {
    const { words } = this;
    if (count === 3 && isBinary(words[at + 1])) return this.binary(at);
    if (count <= 1) return count === 1 && words[at] !== '';
    if (count === 3 && words[at + 1] === '-a') return words[at] !== '' && words[at + 2] !== '';
    if (count === 3 && words[at + 1] === '-o') return words[at] !== '' || words[at + 2] !== '';
    if (count <= 4 && words[at] === '!') return not(this.byCount(at + 1, count - 1));
    if (count === 2) return this.unary(at);
    if (count <= 4 && words[at] === '(' && words[at + count - 1] === ')') return this.byCount(at + 1, count - 2);
    if (count === 3) throw fault(`${words[at + 1]}: binary operator expected`);
    return andThen(this.alternatives(), (holds) => {
      const rest = this.peek();
      if (rest !== undefined)
        throw fault(rest[0] === '-' ? `syntax error: \`${rest}' unexpected` : 'too many arguments');
      return holds;
    });
  }

  private unary(at: number): Truth {
    const holds = UNARY_TESTS.get(this.words[at]);
    if (!holds) throw fault(`${this.words[at]}: unary operator expected`);
    return holds(this.shell, this.words[at + 1]);
  }

  private binary(at: number): Truth {
    const { words } = this;
    const compares = COMPARISONS.get(words[at + 1]);
    if (compares) return compares(integer(words[at]), integer(words[at + 2]));
    return BINARY_TESTS.get(words[at + 1])?.(this.shell, words[at], words[at + 2]) ?? false;
  }

  private peek(ahead = 0): string | undefined {
    return this.position + ahead < this.end ? this.words[this.position + ahead] : undefined;
  }

  private take(count: number): number {
    this.position += count;
    return this.position - count;
  }

  private accept(word: string): boolean {
    return this.peek() === word && this.take(1) > 0;
  }

  private alternatives(): Truth {
    return andThen(this.conjunction(), (left) =>
      this.accept('-o') ? andThen(this.alternatives(), (right) => left || right) : left,
    );
  }

  private conjunction(): Truth {
    return andThen(this.term(), (left) =>
      this.accept('-a') ? andThen(this.conjunction(), (right) => left && right) : left,
    );
  }

  private term(): Truth {
    const word = this.peek();
    if (word === undefined) throw fault('argument expected');
    if (this.accept('!')) return not(this.term());
    if (this.accept('(')) {
      return andThen(this.alternatives(), (holds) => {
        if (!this.accept(')'))
          throw fault(
            `\`)' expected${this.position < this.words.length ? `, found ${this.words[this.position]}` : ''}`,
          );
        return holds;
      });
    }
    if (this.peek(2) !== undefined && isBinary(this.peek(1) ?? '')) return this.binary(this.take(3));
    if (this.peek(1) !== undefined && UNARY_TESTS.has(word)) return this.unary(this.take(2));
    return this.words[this.take(1)] !== '';
  }
}

const evaluate = (shell: Process, argv: readonly string[], end: number): MaybePromise<number> =>
  andThen(new Evaluation(shell, argv, end).byCount(1, end - 1), toStatus);

export const test: Builtin = {
  name: 'test',
  summary: 'Test files, strings and numbers',
  usage: '[expr]',
  description: `Files: -e exists, -f regular, -d directory, -L link, -s not empty, -r -w -x permitted, A -nt B newer.
Strings: -z empty, -n not empty, =, !=, <, >. Numbers: -eq -ne -lt -le -gt -ge. Combine with !, -a, -o and ( ).`,
  run: (shell, argv) => evaluate(shell, argv, argv.length),
};

export const bracket: Builtin = {
  ...test,
  name: '[',
  usage: 'arg... ]',
  run(shell, argv) {
    if (argv[argv.length - 1] !== ']') throw fault("missing `]'");
    return evaluate(shell, argv, argv.length - 1);
  },
};
