import type { Limits } from '../../../io/limits.ts';
import { compileRegex, escapeRegex, type Regex, RegexSyntaxError } from '../../../pattern/regex.ts';
import { type AwkArray, asArray, asScalar, type Cell, isNumberKey, type Key, newCell, textToKey } from './array.ts';
import { Characters } from './characters.ts';
import type { RecordSeparator } from './reader.ts';
import { CurrentRecord } from './record.ts';
import {
  type Splitter,
  splitByContent,
  splitByWidths,
  splitCharacters,
  splitOnBlanks,
  splitOnRegex,
  splitOnText,
} from './splitters.ts';
import { formatNumber } from './sprintf.ts';
import { compareNumbers, compareStrings, fatal, isNumeric, isTrue, toNumber, UNSET, type Value } from './values.ts';

const CACHED_REGEXES = 500;

export interface Dialect {
  /** Each byte is a character. */
  readonly bytes: boolean;
  /** gawk's additions are off. */
  readonly posix: boolean;
}

/** A variable whose assignment has an effect. */
class Setting implements Cell {
  private current: Value = UNSET;

  constructor(private readonly apply: (value: Value) => void) {}

  get value(): Value {
    return this.current;
  }

  set value(value: Value | AwkArray) {
    this.current = asScalar(value);
    this.apply(this.current);
  }
}

/** The variables of a running program, and the conversions that depend on them. */
export class State {
  /** The parameters and temporary values of the function that is running. */
  frame: Cell[] = [];
  readonly record = new CurrentRecord(this);
  readonly characters: Characters;
  splitter = splitOnBlanks;
  recordSeparator: RecordSeparator = '\n';
  /** OFS and ORS. */
  fieldSeparator = ' ';
  lineEnd = '\n';
  subscriptSeparator = '\x1c';
  ignoreCase = false;
  private conversionFormat = '%.6g';
  private outputFormat = '%.6g';
  /** The variable that was last given a way to split records. */
  private splitBy: 'FS' | 'FPAT' | 'FIELDWIDTHS' = 'FS';
  private readonly globals = new Map<string, Cell>();
  private readonly regexes = new Map<string, Regex>();

  constructor(
    readonly limits: Limits,
    private readonly dialect: Dialect,
  ) {
    this.characters = new Characters(dialect.bytes);
    const { record } = this;
    this.globals.set('NF', {
      get value() {
        return record.count;
      },
      set value(count: Value) {
        record.setCount(Math.trunc(toNumber(count)));
      },
    });
    for (const name of ['NR', 'FNR', 'RSTART', 'ARGIND']) this.global(name).value = 0;
    for (const name of ['FILENAME', 'RT', 'ERRNO']) this.global(name).value = '';
    this.global('RLENGTH').value = -1;
    this.defineOutputSettings();
    this.defineInputSettings();
  }

  private define(name: string, initial: Value, apply: (text: string, value: Value) => unknown): void {
    const setting = new Setting((value) => apply(this.toText(value), value));
    this.globals.set(name, setting);
    setting.value = initial;
  }

  private defineOutputSettings(): void {
    const fields = {
      ORS: 'lineEnd',
      SUBSEP: 'subscriptSeparator',
      CONVFMT: 'conversionFormat',
      OFMT: 'outputFormat',
    } as const;
    for (const [name, field] of Object.entries(fields)) {
      this.define(name, this[field], (text) => {
        this[field] = text;
      });
    }
    this.define('OFS', ' ', (text) => {
      this.record.join();
      this.fieldSeparator = text;
    });
  }

  private defineInputSettings(): void {
    for (const [name, initial] of [
      ['FIELDWIDTHS', ''],
      ['FPAT', '[^[:space:]]+'],
      ['FS', ' '],
    ] as const) {
      this.define(name, initial, () => {
        this.splitBy = this.dialect.posix ? 'FS' : name;
        if (this.globals.has('IGNORECASE')) this.chooseSeparators();
      });
    }
    this.define('RS', '\n', () => this.chooseSeparators());
    this.define('IGNORECASE', 0, (_, value) => {
      this.ignoreCase = isTrue(value) && !this.dialect.posix;
      this.regexes.clear();
      this.chooseSeparators();
    });
  }

  private chooseSeparators(): void {
    const records = this.textOf('RS').slice(0, this.dialect.posix ? 1 : undefined);
    const fields = this.textOf(this.splitBy);
    this.recordSeparator = records.length > 1 ? this.regex(records) : records;
    if (this.splitBy === 'FPAT') this.splitter = splitByContent(this.regex(fields));
    else if (this.splitBy === 'FIELDWIDTHS') this.splitter = splitByWidths(fields);
    else if (records === '' && fields.length === 1 && fields !== ' ')
      this.splitter = splitOnRegex(this.regex(`${escapeRegex(fields)}|\n`));
    else this.splitter = this.splitterFor(fields);
  }

  /** How a value of FS splits. */
  splitterFor(separator: string): Splitter {
    if (separator === ' ') return splitOnBlanks;
    if (separator === '') return splitCharacters;
    const literal = separator.length === 1 || (!this.ignoreCase && escapeRegex(separator) === separator);
    return literal ? splitOnText(separator) : splitOnRegex(this.regex(separator));
  }

  regex(source: string): Regex {
    let regex = this.regexes.get(source);
    if (regex) return regex;
    try {
      regex = compileRegex(this.characters.admit(source), {
        syntax: 'awk',
        ignoreCase: this.ignoreCase,
        bytes: this.dialect.bytes,
      });
    } catch (error) {
      if (error instanceof RegexSyntaxError) fatal(`invalid regexp: ${error.message}: /${source}/`);
      throw error;
    }
    if (this.regexes.size >= CACHED_REGEXES) this.regexes.clear();
    this.regexes.set(source, regex);
    return regex;
  }

  global(name: string): Cell {
    const cell = this.globals.get(name) ?? newCell();
    this.globals.set(name, cell);
    return cell;
  }

  hasGlobal(name: string): boolean {
    return this.globals.has(name);
  }

  globalArray(name: string): AwkArray {
    return asArray(this.global(name), name, this.limits.arrayLength);
  }

  textOf(name: string): string {
    return this.toText(asScalar(this.global(name).value, name));
  }

  toText(value: Value): string {
    if (typeof value === 'string') return value;
    return typeof value === 'number' ? formatNumber(value, this.conversionFormat, this) : value.text;
  }

  /** As `print` shows it. */
  toOutput(value: Value): string {
    if (typeof value === 'string') return value;
    return typeof value === 'number' ? formatNumber(value, this.outputFormat, this) : value.text;
  }

  toKey(value: Value): Key {
    return typeof value === 'number' && isNumberKey(value) ? value : textToKey(this.toText(value));
  }

  /** As numbers if both are, and otherwise as strings. */
  compare(a: Value, b: Value): number {
    if (isNumeric(a) && isNumeric(b)) return compareNumbers(toNumber(a), toNumber(b));
    return compareStrings(this.toText(a), this.toText(b), this.ignoreCase);
  }
}
