import { checkLimit } from '../../../io/errors.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Cell } from './array.ts';
import { type Splitter, splitOnBlanks } from './splitters.ts';
import { fatal, fromInput, type Value } from './values.ts';

interface RecordSettings {
  readonly splitter: Splitter;
  readonly fieldSeparator: string;
  readonly limits: Limits;
  toText(value: Value): string;
}

const ALL_FIELDS = 2 ** 30 - 1;

/** `$0` and its fields. Nothing is split, cut out or joined until the program asks for it. */
export class CurrentRecord {
  /** The record as it was read or last assigned whole, which `bounds` refer to. */
  private source = '';
  /** `$0`, or nothing after a field has changed. */
  private joined: string | undefined = '';
  /** Once a field has been assigned, there is an entry for each. Those that are still in `source` are empty. */
  private assigned?: (Value | undefined)[];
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
    this.source = this.joined = text;
    this.assigned = undefined;
    this.found = -1;
    this.splitter = this.settings.splitter;
  }

  /** Brings `$0` up to date with its fields. */
  join(): string {
    if (this.joined !== undefined) return this.joined;
    const { settings, count } = this;
    let text = this.fieldText(1);
    for (let i = 2; i <= count; i++) text += settings.fieldSeparator + this.fieldText(i);
    checkLimit(settings.limits, 'stringLength', text.length);
    this.joined = text;
    return text;
  }

  private splitUpTo(index: number): number {
    if (index <= this.found || (this.found >= 0 && this.found < this.wanted)) return this.found;
    if (index > this.wanted) this.wanted = Math.min(Math.max(index, this.found * 2), ALL_FIELDS);
    this.found = this.source === '' ? 0 : this.splitter(this.source, this.bounds, this.wanted);
    return this.found;
  }

  get count(): number {
    return this.assigned ? this.assigned.length : this.splitUpTo(ALL_FIELDS);
  }

  setCount(count: number): void {
    if (!(count >= 0)) fatal('NF set to negative value');
    checkLimit(this.settings.limits, 'arrayLength', count);
    const assigned = this.editable();
    while (assigned.length < count) assigned.push('');
    assigned.length = count;
  }

  private assignedValue(index: number): Value | undefined {
    if (!this.assigned || index === 0) return undefined;
    return index > this.assigned.length ? '' : this.assigned[index - 1];
  }

  private inputText(index: number): string {
    if (index === 0) return this.text;
    if (index > this.splitUpTo(index)) return '';
    return this.source.slice(this.bounds[2 * index - 2], this.bounds[2 * index - 1]);
  }

  field(index: number): Value {
    return this.assignedValue(index) ?? fromInput(this.inputText(index));
  }

  fieldText(index: number): string {
    return this.settings.toText(this.fieldAsWritten(index));
  }

  /** Quicker than `field`, where it does not matter whether input looks like a number. */
  fieldAsWritten(index: number): Value {
    return this.assignedValue(index) ?? this.inputText(index);
  }

  cell(index: number): Cell {
    return new FieldCell(this, index);
  }

  setField(index: number, value: Value): void {
    if (index === 0) {
      this.setText(this.settings.toText(value));
      return;
    }
    const assigned = this.editable();
    if (index > assigned.length) this.setCount(index);
    assigned[index - 1] = value;
  }

  private editable(): (Value | undefined)[] {
    this.assigned ??= new Array(this.count);
    this.joined = undefined;
    return this.assigned;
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
