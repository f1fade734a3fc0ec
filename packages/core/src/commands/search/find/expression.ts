import { CommandError } from '../../../command/errors.ts';
import { checkLimit } from '../../../io/errors.ts';
import { andThen, type MaybePromise } from '../../../io/maybe.ts';
import type { Entry } from '../walk.ts';
import { ACTIONS } from './actions.ts';
import type { Primary, Search, Test } from './search.ts';
import { SETTINGS } from './settings.ts';
import { TESTS } from './tests.ts';
import { TIME_TESTS } from './times.ts';

const PRIMARIES = new Map<string, Primary>(Object.entries({ ...SETTINGS, ...TESTS, ...TIME_TESTS, ...ACTIONS }));
const AND = ['-a', '-and'];
const OR = ['-o', '-or'];
const BINARY = [...AND, ...OR, ','];

/** The test for a whole expression. Without an action, it prints what matches. */
export const parseExpression = (search: Search, words: readonly string[]): Promise<Test> =>
  new Parser(search, words).whole();

class Parser {
  private position = 0;
  private depth = 0;
  private readonly used = new Set<string>();

  constructor(
    private readonly search: Search,
    private readonly words: readonly string[],
  ) {}

  async whole(): Promise<Test> {
    const { search, used } = this;
    const tests = this.words.length > 0 ? [await this.list()] : [];
    if (this.position < this.words.length) throw new CommandError("you have too many ')'");
    if (used.has('-delete') && used.has('-prune') && !used.has('-depth')) {
      throw new CommandError(
        'The -delete action automatically turns on -depth, but -prune does nothing when -depth is in effect.  If you want to carry on anyway, just explicitly use the -depth option.',
      );
    }
    const acts = [...used].some((name) => name in ACTIONS && name !== '-prune' && name !== '-quit');
    return this.chain(acts ? tests : [...tests, ({ path }) => search.stdout.print(`${path}\n`)], false);
  }

  private eat(...choices: string[]): boolean {
    const found = choices.includes(this.words[this.position]);
    if (found) this.position++;
    return found;
  }

  /** Runs tests in turn, until one gives `decisive` or `-quit` has run. */
  private chain(tests: Test[], decisive?: boolean): Test {
    const { search } = this;
    const from = (start: number, entry: Entry, previous: boolean): MaybePromise<boolean> => {
      let result = previous;
      for (let i = start; i < tests.length && result !== decisive && !search.quitting; i++) {
        const outcome = tests[i](entry);
        if (typeof outcome !== 'boolean') return outcome.then((value) => from(i + 1, entry, value));
        result = outcome;
      }
      return result;
    };
    return tests.length === 1 ? tests[0] : (entry) => from(0, entry, !decisive);
  }

  private async list(): Promise<Test> {
    const tests = [await this.alternatives()];
    while (this.eat(',')) tests.push(await this.alternatives());
    return this.chain(tests);
  }

  private async alternatives(): Promise<Test> {
    const tests = [await this.conjunction()];
    while (this.eat(...OR)) tests.push(await this.conjunction());
    return this.chain(tests, true);
  }

  private async conjunction(): Promise<Test> {
    const tests = [await this.negation()];
    while (this.eat(...AND) || ![...OR, ',', ')', undefined].includes(this.words[this.position])) {
      tests.push(await this.negation());
    }
    return this.chain(tests, false);
  }

  private async negation(): Promise<Test> {
    let negated = false;
    while (this.eat('!', '-not')) negated = !negated;
    const test = await (this.eat('(') ? this.group() : this.primary());
    return negated ? (entry) => andThen(test(entry), (result) => !result) : test;
  }

  private async group(): Promise<Test> {
    checkLimit(this.search.ctx.task.limits, 'nestingDepth', ++this.depth);
    if (this.eat(')')) throw new CommandError('invalid expression; empty parentheses are not allowed.');
    const test = await this.list();
    if (!this.eat(')')) {
      throw new CommandError("invalid expression; I was expecting to find a ')' somewhere but did not see one.");
    }
    this.depth--;
    return test;
  }

  private async primary(): Promise<Test> {
    const { words, search } = this;
    const previous = words[this.position - 1];
    const name = words[this.position++];
    const primary = PRIMARIES.get(name);
    if (!primary) throw new CommandError(describeMisplaced(name, previous));
    this.used.add(name);
    const argument = (): string => {
      if (this.position >= words.length) throw new CommandError(`missing argument to \`${name}'`);
      return words[this.position++];
    };
    return primary({ search, name, argument });
  }
}

function describeMisplaced(word: string | undefined, previous: string): string {
  if (word === undefined) return `expected an expression after '${previous}'`;
  if (word === ')') return `expected an expression between '${previous}' and ')'`;
  if (BINARY.includes(word))
    return `invalid expression; you have used a binary operator '${word}' with nothing before it.`;
  return word.startsWith('-') ? `unknown predicate \`${word}'` : `paths must precede expression: \`${word}'`;
}
