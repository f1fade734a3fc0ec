import { UsageError } from './errors.ts';

/** One row of an option table. Its key, in kebab case, is the long name: `ignoreCase` gives `--ignore-case`. */
export interface OptionSpec {
  /** One letter, or several that mean the same. */
  readonly short?: string;
  /** Replaces the long name that the key gives. `[]` for none. */
  readonly long?: readonly string[];
  /** What help calls the option's value. Without it, the option is a flag. */
  readonly value?: string;
  /** The value may be left out, and is then this. It must be attached: `--color=always`, `-i.bak`. */
  readonly implied?: string;
  /** The values allowed. An unambiguous prefix is completed. */
  readonly choices?: readonly string[];
  /** Collect every value, instead of keeping the last. */
  readonly repeat?: true;
  /** Among options of one group, the last one given cancels the others. */
  readonly group?: string;
  /** For builtins: `+x` is accepted too, and shows only in `given`. */
  readonly plus?: true;
  readonly help: string;
}

export type OptionTable = Readonly<Record<string, OptionSpec>>;

type OptionValue<Spec> = Spec extends { value: string }
  ? Spec extends { repeat: true }
    ? string[]
    : (Spec extends { choices: readonly (infer Choice)[] } ? Choice : string) | undefined
  : boolean;

export type OptionValues<Table> = { readonly [Key in keyof Table]: OptionValue<Table[Key]> };

/** An option as it stood on the command line, for tools where the order or the count matters. */
export interface GivenOption<Key = string> {
  readonly key: Key;
  /** Empty for a flag. */
  readonly value: string;
  /** How many operands came before it. */
  readonly position: number;
  readonly plus: boolean;
}

export interface ParsedArguments<Table = OptionTable> {
  readonly options: OptionValues<Table>;
  readonly given: readonly GivenOption<keyof Table>[];
  readonly args: string[];
}

/**
 * `gnu` finds options anywhere. `leading` stops at the first operand, for a tool that runs another. `builtin` does
 * too, has no long options, and words its errors as bash does.
 */
export type OptionStyle = 'gnu' | 'leading' | 'builtin';

/** Thrown for `--help` and `--version`, unless the table has its own. */
export class InformationRequest {
  constructor(readonly topic: 'help' | 'version') {}
}

/** For a command with no table: `--help` or `--version`, standing alone, is answered. */
export function answerHelp(args: readonly string[]): void {
  if (args.length === 1 && (args[0] === '--help' || args[0] === '--version'))
    throw new InformationRequest(args[0] === '--help' ? 'help' : 'version');
}

export const longNames = (key: string, spec: OptionSpec): readonly string[] =>
  spec.long ?? [key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)];

interface TableIndex {
  readonly shorts: Map<string, string>;
  readonly longs: Map<string, string>;
  readonly defaults: Record<string, unknown>;
  readonly repeated: string[];
  readonly takesPlus: boolean;
}

const indexes = new WeakMap<OptionTable, TableIndex>();

function indexOf(table: OptionTable): TableIndex {
  const known = indexes.get(table);
  if (known) return known;
  const rows = Object.entries(table);
  const index = {
    shorts: new Map(rows.flatMap(([key, { short = '' }]) => [...short].map((letter) => [letter, key]))),
    longs: new Map(rows.flatMap(([key, spec]) => longNames(key, spec).map((name) => [name, key]))),
    defaults: Object.fromEntries(rows.map(([key, spec]) => [key, spec.value ? undefined : false])),
    repeated: rows.filter(([, spec]) => spec.repeat).map(([key]) => key),
    takesPlus: rows.some(([, spec]) => spec.plus),
  };
  indexes.set(table, index);
  return index;
}

export function parseOptions<Table extends OptionTable>(
  table: Table,
  argv: readonly string[],
  style: OptionStyle = 'gnu',
): ParsedArguments<Table> {
  const parser = new OptionParser(table, argv, style);
  parser.run();
  return parser as ParsedArguments<Table>;
}

class OptionParser {
  readonly options: Record<string, unknown>;
  readonly given: GivenOption[] = [];
  args: string[] = [];
  private readonly index: TableIndex;
  private position = 0;

  constructor(
    private readonly table: OptionTable,
    private readonly argv: readonly string[],
    private readonly style: OptionStyle,
  ) {
    this.index = indexOf(table);
    this.options = { ...this.index.defaults };
    for (const key of this.index.repeated) this.options[key] = [];
  }

  run(): void {
    const { argv } = this;
    while (this.position < argv.length) {
      const word = argv[this.position++];
      if (word === '--') break;
      if (word.length > 1 && (word[0] === '-' || (word[0] === '+' && this.index.takesPlus))) {
        if (word[1] === '-' && (this.style !== 'builtin' || word === '--help')) this.readLong(word);
        else this.readShorts(word);
        continue;
      }
      this.args.push(word);
      if (this.style !== 'gnu') break;
    }
    if (this.position < argv.length) this.args = this.args.concat(argv.slice(this.position));
  }

  private readShorts(word: string): void {
    const plus = word[0] === '+';
    for (let i = 1; i < word.length; i++) {
      const key = this.index.shorts.get(word[i]);
      if (key === undefined || (plus && !this.table[key].plus))
        throw this.shortError('invalid option', word[0], word[i]);
      const spec = this.table[key];
      if (!spec.value) {
        this.record(key, '', plus);
        continue;
      }
      const value = word.slice(i + 1) || (spec.implied ?? this.argv[this.position++]);
      if (value === undefined) throw this.shortError('option requires an argument', word[0], word[i]);
      this.record(key, value, plus);
      return;
    }
  }

  private shortError(problem: string, sign: string, letter: string): UsageError {
    return new UsageError(this.style === 'builtin' ? `${sign}${letter}: ${problem}` : `${problem} -- '${letter}'`);
  }

  private readLong(word: string): void {
    const equals = word.indexOf('=');
    const [name, key] = this.findLong(word.slice(2, equals < 0 ? undefined : equals), word);
    const spec = this.table[key];
    if (!spec.value && equals >= 0) throw new UsageError(`option '--${name}' doesn't allow an argument`);
    const value = equals >= 0 ? word.slice(equals + 1) : spec.value ? (spec.implied ?? this.argv[this.position++]) : '';
    if (value === undefined) throw new UsageError(`option '--${name}' requires an argument`);
    this.record(key, value, false);
  }

  private findLong(prefix: string, word: string): [name: string, key: string] {
    const exact = this.index.longs.get(prefix);
    if (exact !== undefined) return [prefix, exact];
    if (prefix === 'help' || prefix === 'version') throw new InformationRequest(prefix);
    const matches = [...this.index.longs].filter(([name]) => name.startsWith(prefix));
    if (matches.length === 0) throw new UsageError(`unrecognized option '${word}'`);
    if (matches.every(([, key]) => key === matches[0][1])) return matches[0];
    const possibilities = matches.map(([name]) => `'--${name}'`).join(' ');
    throw new UsageError(`option '${word}' is ambiguous; possibilities: ${possibilities}`);
  }

  private record(key: string, text: string, plus: boolean): void {
    const spec = this.table[key];
    const value = spec.choices ? choose(text, spec.choices, `--${longNames(key, spec)[0] ?? key}`) : text;
    if (spec.group) {
      for (const { key: other } of this.given) {
        if (other !== key && this.table[other].group === spec.group) this.options[other] = this.index.defaults[other];
      }
    }
    this.given.push({ key, value, position: this.args.length, plus });
    if (spec.repeat) (this.options[key] as string[]).push(value);
    else if (!plus) this.options[key] = spec.value ? value : true;
  }
}

/** The one choice that `text` is, or begins. */
export function choose<Choice extends string>(text: string, choices: readonly Choice[], option: string): Choice {
  const matches = choices.includes(text as Choice)
    ? [text as Choice]
    : choices.filter((choice) => choice.startsWith(text));
  if (matches.length === 1) return matches[0];
  const list = choices.map((choice) => `\n  - ‘${choice}’`).join('');
  const problem = matches.length > 1 ? 'ambiguous' : 'invalid';
  throw new UsageError(`${problem} argument ‘${text}’ for ‘${option}’\nValid arguments are:${list}`);
}
