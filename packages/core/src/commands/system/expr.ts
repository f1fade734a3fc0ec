import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { answerHelp } from '../../command/options.ts';
import { quoteValue } from '../../format/quote.ts';
import { compareText, normalize } from '../../io/encoding.ts';
import { isByteLocale, splitIntoBytes } from '../../io/locale.ts';
import { compileRegex } from '../../pattern/regex.ts';

const LEVELS = [['|'], ['&'], ['<', '<=', '=', '==', '!=', '>=', '>'], ['+', '-'], ['*', '/', '%'], [':']];
const DEEPEST_NESTING = 400;

const isInteger = (text: string): boolean => /^-?\d+$/.test(text);
const isNull = (text: string): boolean => /^(-?0+)?$/.test(text);

function fail(message: string): never {
  throw new CommandError(message);
}

function matchStart(text: string, pattern: string): string {
  // Only in the C locale does a word hold bytes that would make a character together.
  const bytes = normalize(text) !== text;
  const regex = compileRegex(pattern, { syntax: 'basic', bytes });
  const found = regex.exec(text);
  const match = found?.start === 0 ? found : undefined;
  return regex.groupCount > 0 ? (match?.group(1) ?? '') : String([...(match?.group(0) ?? '')].length);
}

function compare(operator: string, left: string, right: string): boolean {
  const order = isInteger(left) && isInteger(right) ? BigInt(left) - BigInt(right) : compareText(left, right);
  if (operator === '!=') return order < 0 || order > 0;
  return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}

function calculate(operator: string, left: string, right: string): bigint {
  if (!isInteger(left) || !isInteger(right)) fail('non-integer argument');
  const [a, b] = [BigInt(left), BigInt(right)];
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  if (b === 0n) fail('division by zero');
  return operator === '/' ? a / b : a % b;
}

function apply(operator: string, left: string, right: string): string {
  if (operator === '|') return isNull(left) ? (isNull(right) ? '0' : right) : left;
  if (operator === '&') return isNull(left) || isNull(right) ? '0' : left;
  if (operator === ':') return matchStart(left, right);
  return String(
    LEVELS[2].includes(operator) ? Number(compare(operator, left, right)) : calculate(operator, left, right),
  );
}

function substring(text: string, from: string, count: string): string {
  const [start, length] = [from, count].map((number) => (isInteger(number) ? Number(number) : 0));
  return start > 0 && length > 0 ? [...text].slice(start - 1, start - 1 + length).join('') : '';
}

const KEYWORDS = new Map<string, (...operands: string[]) => string>([
  ['length', (text) => String([...text].length)],
  ['index', (text, sought) => String([...text].findIndex((character) => sought.includes(character)) + 1)],
  ['match', matchStart],
  ['substr', substring],
]);

/** Where `live` is false, `|` or `&` already has its answer, so the words are read but not evaluated. */
class Evaluator {
  private position = 0;
  private depth = 0;

  constructor(private readonly words: readonly string[]) {}

  all(): string {
    const value = this.binary(0, true);
    const extra = this.words[this.position];
    return extra === undefined ? value : fail(`syntax error: unexpected argument ${quoteValue(extra)}`);
  }

  private binary(level: number, live: boolean): string {
    if (level === LEVELS.length) return this.operand(live);
    let left = this.binary(level + 1, live);
    while (LEVELS[level].includes(this.words[this.position])) {
      const operator = this.words[this.position++];
      const decided = operator === '|' ? !isNull(left) : operator === '&' && isNull(left);
      const right = this.binary(level + 1, live && !decided);
      if (live) left = apply(operator, left, right);
    }
    return left;
  }

  private take(problem = 'missing argument'): string {
    return (
      this.words[this.position++] ?? fail(`syntax error: ${problem} after ${quoteValue(this.words[this.position - 2])}`)
    );
  }

  private operand(live: boolean): string {
    const word = this.take();
    if (word === '+') return this.take();
    if (word === ')') fail("syntax error: unexpected ')'");
    const keyword = KEYWORDS.get(word);
    if (!keyword && word !== '(') return word;
    if (++this.depth > DEEPEST_NESTING) fail('the expression is nested too deeply');
    const operands = keyword
      ? Array.from({ length: keyword.length }, () => this.operand(live))
      : [this.binary(0, live)];
    this.depth--;
    if (keyword) return live ? keyword(...operands) : '';
    const closer = this.take("expecting ')'");
    return closer === ')' ? operands[0] : fail(`syntax error: expecting ')' instead of ${quoteValue(closer)}`);
  }
}

export const expr = defineCommand({
  name: 'expr',
  summary: 'Evaluate an expression',
  usage: 'EXPRESSION',
  description: `Each operator and operand is one argument. From the loosest: | & then < <= = != >= > then + - then * / %
then STRING : REGEX. Also: match STRING REGEX, substr STRING POS LENGTH, index STRING CHARS, length STRING.
The status is 1 if the result is empty or 0, and 2 for a bad expression.`,
  examples: [
    ['expr 6 \\* 7', 'print 42'],
    ["expr report.txt : '\\(.*\\)\\.'", 'print "report"'],
  ],
  failureStatus: 2,
  async run({ args, env, stdout }) {
    answerHelp(args);
    const words = args[0] === '--' ? args.slice(1) : args;
    if (words.length === 0) throw new UsageError('missing operand');
    const value = new Evaluator(isByteLocale(env) ? words.map(splitIntoBytes) : words).all();
    await stdout.write(`${value}\n`);
    return isNull(value) ? 1 : 0;
  },
});
