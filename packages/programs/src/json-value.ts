// JSON without JavaScript's losses: keys keep their order, and numbers their digits.

export class Numeral {
  constructor(readonly text: string) {}
}

export type Value = null | boolean | string | Numeral | Value[] | Map<string, Value>;

export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const TOKEN = /\s*([[\]{}:,"]|[^\s[\]{}:,"]+|$)/y;
const MOST_DEPTH = 1000;

export const isScalar = (value: Value): value is Exclude<Value, Value[] | Map<string, Value>> =>
  !Array.isArray(value) && !(value instanceof Map);

/** A value as the text of a cell or an element. */
export const toPlainText = (value: Value): string =>
  value === null ? '' : typeof value === 'string' ? value : toJson(value);

export function toJson(value: Value): string {
  if (value instanceof Numeral) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJson)}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${Array.from(value, ([key, member]) => `${JSON.stringify(key)}:${toJson(member)}`)}}`;
}

export function indentJson(value: Value, step: string, indent = '\n'): string {
  if (step === '' || isScalar(value)) return toJson(value);
  const inner = indent + step;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Array.isArray(value)
    ? value.map((member) => indentJson(member, step, inner))
    : Array.from(value, ([key, member]) => `${JSON.stringify(key)}: ${indentJson(member, step, inner)}`);
  return members.length === 0 ? open + close : open + inner + members.join(`,${inner}`) + indent + close;
}

class JsonReader {
  token = '';
  private position = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  private advance(): string {
    const taken = this.token;
    TOKEN.lastIndex = this.position;
    this.token = (TOKEN.exec(this.text) as RegExpExecArray)[1];
    this.position = TOKEN.lastIndex;
    return taken;
  }

  private fault(problem = `unexpected ${this.token ? `"${this.token.slice(0, 20)}"` : 'end'}`): SyntaxError {
    return new SyntaxError(`line ${this.text.slice(0, this.position).split('\n').length}: ${problem} in JSON`);
  }

  private accept(token: string): boolean {
    return this.token === token && this.advance() === token;
  }

  private string(): string {
    const { text, position: start } = this;
    if (this.token !== '"') throw this.fault();
    let end = start;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    try {
      const string = JSON.parse(text.slice(start - 1, end + 1));
      this.position = end + 1;
      this.advance();
      return string;
    } catch {
      throw this.fault('a malformed string');
    }
  }

  private members<T>(close: string, read: () => T): T[] {
    const members: T[] = [];
    if (this.accept(close)) return members;
    do members.push(read());
    while (this.accept(','));
    if (!this.accept(close)) throw this.fault();
    return members;
  }

  private entry(depth: number): [string, Value] {
    const key = this.string();
    if (!this.accept(':')) throw this.fault();
    return [key, this.value(depth)];
  }

  value(depth = 0): Value {
    if (depth > MOST_DEPTH) throw this.fault('too much nesting');
    if (this.accept('[')) return this.members(']', () => this.value(depth + 1));
    if (this.accept('{')) return new Map(this.members('}', () => this.entry(depth + 1)));
    if (JSON_NUMBER.test(this.token)) return new Numeral(this.advance());
    return ['true', 'false', 'null'].includes(this.token) ? JSON.parse(this.advance()) : this.string();
  }
}

/** Each of the values in a text. Throws a `SyntaxError` that names the line. */
export function parseJson(text: string): Value[] {
  const reader = new JsonReader(text);
  const values: Value[] = [];
  while (reader.token !== '') values.push(reader.value());
  return values;
}
