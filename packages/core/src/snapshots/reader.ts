/** One value in untrusted JSON. Each method gives it in a checked form, or throws an error that says where it is. */
export class Value {
  constructor(
    readonly raw: unknown,
    private readonly place = '',
  ) {}

  refuse(problem: string): never {
    throw new TypeError(`Cannot import the snapshot: ${this.place || 'it'} ${problem}`);
  }

  get isMissing(): boolean {
    return this.raw === undefined;
  }

  field(name: string): Value {
    const { raw } = this;
    if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) this.refuse('must be an object');
    return new Value((raw as Record<string, unknown>)[name], this.place ? `${this.place}.${name}` : name);
  }

  items(): Value[] {
    if (!Array.isArray(this.raw)) this.refuse('must be a list');
    return this.raw.map((item, index) => new Value(item, `${this.place}[${index}]`));
  }

  /** `kind` says what `isValid` asks for. */
  text(kind = 'a string', isValid: (text: string) => boolean = () => true): string {
    return typeof this.raw === 'string' && isValid(this.raw) ? this.raw : this.refuse(`must be ${kind}`);
  }

  number(least: number, most: number): number {
    const { raw } = this;
    return typeof raw === 'number' && raw >= least && raw <= most
      ? raw
      : this.refuse(`must be a number from ${least} to ${most}`);
  }

  integer(most: number): number {
    return Number.isInteger(this.raw) ? this.number(0, most) : this.refuse('must be a whole number');
  }
}
