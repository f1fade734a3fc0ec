import { applyToEach, builtin, type Filter, OPERATORS } from './builtins.ts';
import { add, asNewKey, decline, index, isTrue, type Json, type JsonObject, membersOf, toText } from './values.ts';

const TOKEN = /\s*([.$]?[a-z_]\w*|\d[\w.]*|[=!<>|+*/?-]=|\/\/=?|\?\/\/|\.[.\d]|\S|$)/iy;
const STRING_PART = /((?:[^"\\]|\\["\\/bfnrt])*)("|\\\()/y;
const PLAIN_NUMBER = /^(?=.{1,15}$)(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
/** jq checks a constant key before it runs, so only a path or a variable is taken. */
const PATH_KEY = /^[.$][\w.]+\)/;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

const identity: Filter = (input) => [input];
const constant =
  (value: Json): Filter =>
  () => [value];
const pipe = (first: Filter, second: Filter): Filter =>
  first === identity ? second : (input) => applyToEach(first(input), second);
const choice =
  (condition: Filter, yes: Filter, no: Filter): Filter =>
  (input) =>
    applyToEach(condition(input), (value) => (isTrue(value) ? yes : no)(input));
const truthOf =
  (filter: Filter): Filter =>
  (input) =>
    filter(input).map(isTrue);

/** As in jq, the right side varies slowest. */
const pairwise =
  (left: Filter, right: Filter, combine: (a: Json, b: Json) => Json): Filter =>
  (input) => {
    const lefts = left(input);
    return applyToEach(right(input), (b) => lefts.map((a) => combine(a, b)));
  };

class Compiler {
  private token = '';
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly variables: ReadonlyMap<string, Json>,
  ) {
    this.take();
  }

  private take(): string {
    const { token } = this;
    TOKEN.lastIndex = this.position;
    this.token = TOKEN.exec(this.source)?.[1] ?? '';
    this.position = TOKEN.lastIndex;
    return token;
  }

  private accept(token: string): boolean {
    return this.token === token && this.take() === token;
  }

  until(end: string): Filter {
    const filter = this.pipeline();
    return this.accept(end) ? filter : decline();
  }

  private pipeline(): Filter {
    const first = this.list();
    return this.accept('|') ? pipe(first, this.pipeline()) : first;
  }

  private list(): Filter {
    const first = this.alternative();
    if (!this.accept(',')) return first;
    const rest = this.list();
    return (input) => first(input).concat(rest(input));
  }

  private alternative(): Filter {
    const first = this.either();
    if (!this.accept('//')) return first;
    const rest = this.alternative();
    return (input) => {
      const found = first(input).filter(isTrue);
      return found.length > 0 ? found : rest(input);
    };
  }

  private either(): Filter {
    let left = this.both();
    while (this.accept('or')) left = choice(left, constant(true), truthOf(this.both()));
    return left;
  }

  private both(): Filter {
    let left = this.comparison();
    while (this.accept('and')) left = choice(left, truthOf(this.comparison()), constant(false));
    return left;
  }

  private comparison(): Filter {
    const sum = (): Filter => this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.term()));
    return this.chain(COMPARISONS, sum, 1);
  }

  private chain(operators: string[], operand: () => Filter, most = Infinity): Filter {
    let left = operand();
    for (let i = 0; i < most && operators.includes(this.token); i++) {
      const combine = OPERATORS[this.take()];
      left = pairwise(left, operand(), combine);
    }
    return left;
  }

  private term(): Filter {
    let filter = this.primary();
    for (;;) {
      if (/^\.[a-z_]/i.test(this.token)) filter = pipe(filter, this.field(this.take().slice(1)));
      else if (this.accept('['))
        filter = this.accept(']') ? pipe(filter, membersOf) : pairwise(filter, this.until(']'), index);
      // An error declines the whole job, so there is never one for `?` to hide.
      else if (!this.accept('?')) return filter;
    }
  }

  private field(name: string): Filter {
    return (input) => [index(input, name)];
  }

  private primary(): Filter {
    if (/^\.[a-z_]/i.test(this.token)) return identity;
    if (this.token === '"') return this.string();
    const token = this.take();
    if (token === '.') return this.token === '"' ? pairwise(identity, this.string(), index) : identity;
    if (token === '(') return this.until(')');
    if (token === '{') return this.object();
    if (token === 'if') return this.conditional();
    if (token === '[') {
      const items = this.accept(']') ? builtin('empty') : this.until(']');
      return (input) => [items(input)];
    }
    if (PLAIN_NUMBER.test(token)) return constant(Number(token));
    if (token[0] === '$') return constant(this.variables.get(token.slice(1)) ?? decline());
    return builtin(token, this.accept('(') ? this.until(')') : undefined);
  }

  private conditional(): Filter {
    const [condition, yes] = [this.until('then'), this.pipeline()];
    if (this.accept('elif')) return choice(condition, yes, this.conditional());
    return choice(condition, yes, this.accept('else') ? this.until('end') : this.accept('end') ? identity : decline());
  }

  /** The position is just past the opening quote. */
  private string(): Filter {
    let filter = constant('');
    for (;;) {
      STRING_PART.lastIndex = this.position;
      const [, text, end] = STRING_PART.exec(this.source) ?? decline();
      filter = pairwise(filter, constant(JSON.parse(`"${text}"`)), add);
      this.position = STRING_PART.lastIndex;
      this.take();
      if (end === '"') return filter;
      filter = pairwise(filter, this.pipeline(), (start, value) => add(start, toText(value)));
      if (this.token !== ')') decline();
    }
  }

  private member(): [key: Filter, value: Filter] {
    const isName = /^[a-z_]/i.test(this.token);
    const isComputed = this.token === '(' && PATH_KEY.test(this.source.slice(this.position));
    const key = isName ? constant(this.take()) : this.token === '"' || isComputed ? this.primary() : decline();
    if (this.accept(':')) return [key, this.alternative()];
    return isName ? [key, pairwise(identity, key, index)] : decline();
  }

  private object(): Filter {
    const members: [Filter, Filter][] = [];
    while (!this.accept('}')) {
      members.push(this.member());
      if (!this.accept(',') && this.token !== '}') decline();
    }
    return (input) =>
      members.reduce<Json[]>(
        (objects, [keys, values]) =>
          applyToEach(objects, (object) =>
            applyToEach(keys(input), (key) =>
              values(input).map((value) => ({ ...(object as JsonObject), [asNewKey(key)]: value })),
            ),
          ),
        [{}],
      );
  }
}

export const compile = (source: string, variables: ReadonlyMap<string, Json>): Filter =>
  new Compiler(source, variables).until('');
