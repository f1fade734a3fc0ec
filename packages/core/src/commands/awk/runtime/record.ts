import { checkLimit } from '../../../io/errors.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Cell } from './array.ts';
import { type Splitter, splitOnBlanks } from './splitters.ts';
import { fatal, fromInput, parseNumber, toNumber, type Value } from './values.ts';

interface RecordSettings {
  readonly splitter: Splitter;
  readonly fieldSeparator: string;
  readonly limits: Limits;
  toText(value: Value): string;
  toOutput(value: Value): string;
}

const ALL_FIELDS = 2 ** 30 - 1;

/** `$0` and its fields. Nothing is split, cut out or joined until the program asks for it. */
export class CurrentRecord {
  /** Nothing after a field has changed. */
  private joined: string | undefined = '';
  /** The fields, once one has been assigned. Until then they are `bounds` within the text. */
  private values?: Value[];
  private readonly bounds: number[] = [];
  /** How many fields are in `bounds`, or -1 before the split. */
  private found = -1;
  /** How far earlier records had to be split, which is the best guess for this one. */
  private wanted = 1;
  /** A change of FS applies from the next record. */
  private splitter: Splitter = splitOnBlanks;

  constructor(private readonly settings: RecordSettings) {}

  get text(): string {
    return this.joined ?? this.join();
  }

  setText(text: string): void {
    this.joined = text;
    this.values = undefined;
    this.found = -1;
    this.splitter = this.settings.splitter;
  }

  /** Brings `$0` up to date with its fields. */
  join(): string {
    const { settings, values = [] } = this;
    if (this.joined !== undefined) return this.joined;
    let text = values.length > 0 ? settings.toText(values[0]) : '';
    for (let i = 1; i < values.length; i++) text += settings.fieldSeparator + settings.toText(values[i]);
    checkLimit(settings.limits, 'stringLength', text.length);
    this.joined = text;
    return text;
  }

  private splitUpTo(index: number): number {
    if (index <= this.found || (this.found >= 0 && this.found < this.wanted)) return this.found;
    if (index > this.wanted) this.wanted = Math.min(Math.max(index, this.found * 2), ALL_FIELDS);
    this.found = this.text === '' ? 0 : this.splitter(this.text, this.bounds, this.wanted);
    return this.found;
  }

  get count(): number {
    return this.values ? this.values.length : this.splitUpTo(ALL_FIELDS);
  }

  setCount(count: number): void {
    if (count < 0) fatal('NF set to negative value');
    checkLimit(this.settings.limits, 'arrayLength', count);
    const values = this.editable();
    while (values.length < count) values.push('');
    values.length = count;
  }

  fieldText(index: number): string {
    if (index === 0) return this.text;
    if (this.values) return this.settings.toText(this.values[index - 1] ?? '');
    if (index > this.splitUpTo(index)) return '';
    return this.text.slice(this.bounds[2 * index - 2], this.bounds[2 * index - 1]);
  }

  field(index: number): Value {
    return this.values && index > 0 ? (this.values[index - 1] ?? '') : fromInput(this.fieldText(index));
  }

  /** As `print` shows it. */
  fieldOutput(index: number): string {
    return this.values ? this.settings.toOutput(index > 0 ? this.field(index) : this.text) : this.fieldText(index);
  }

  fieldNumber(index: number): number {
    return this.values ? toNumber(this.field(index)) : parseNumber(this.fieldText(index));
  }

  cell(index: number): Cell {
    return new FieldCell(this, index);
  }

  setField(index: number, value: Value): void {
    if (index === 0) {
      this.setText(this.settings.toText(value));
      return;
    }
    const values = this.editable();
    if (index > values.length) this.setCount(index);
    values[index - 1] = value;
  }

  private editable(): Value[] {
    if (!this.values) {
      const values: Value[] = [];
      for (let i = 1, { count } = this; i <= count; i++) values.push(this.field(i));
      this.values = values;
    }
    this.joined = undefined;
    return this.values;
  }
}

class FieldCell implements Cell {
  constructor(
    private readonly record: CurrentRecord,
    private readonly index: number,
  ) {}

  get value(): Value {
    return this.record.field(this.index);
  }

  set value(value: Value) {
    this.record.setField(this.index, value);
  }
}
