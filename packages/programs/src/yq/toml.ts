import { parse, stringify, TomlError } from 'smol-toml';
import { Numeral, type Value } from '../json-value.ts';
import { decodeDocument, type Format } from './format.ts';

/** JSON has no dates, so they pass through a filter as text. Those that come out unchanged are dates again. */
type Dates = Map<string, Date>;

const STRINGS = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\n\\])*"|'[^'\n]*'/g;

function fromToml(value: unknown, dates: Dates): Value {
  if (value instanceof Date) {
    const text = value.toISOString().replace('.000', '');
    dates.set(text, value);
    return text;
  }
  if (typeof value === 'bigint') return new Numeral(String(value));
  if (typeof value === 'number')
    return Number.isNaN(value)
      ? null
      : new Numeral(
          String(value)
            .replace(/^-?\d+$/, '$&.0')
            .replace('Infinity', '1e999'),
        );
  if (Array.isArray(value)) return value.map((item) => fromToml(item, dates));
  if (typeof value !== 'object') return value as Value;
  return new Map(Object.entries(value as object).map(([key, member]) => [key, fromToml(member, dates)]));
}

function toToml(value: Value, path: string, dates?: Dates): unknown {
  if (value === null) throw new Error(`${path} is null, which TOML cannot hold`);
  if (value instanceof Numeral) return /^-?\d+$/.test(value.text) ? BigInt(value.text) : Number(value.text);
  if (Array.isArray(value)) return value.map((item, i) => toToml(item, `${path}[${i}]`, dates));
  if (!(value instanceof Map)) return dates?.get(value as string) ?? value;
  return Object.fromEntries(Array.from(value, ([key, member]) => [key, toToml(member, `${path}.${key}`, dates)]));
}

export const toml: Format = {
  read(bytes) {
    const text = decodeDocument(bytes);
    const dates: Dates = new Map();
    const loses = text.replace(STRINGS, '').includes('#') ? 'comments' : undefined;
    try {
      return [{ value: fromToml(parse(text, { integersAsBigInt: true }), dates), layout: dates, loses }];
    } catch (error) {
      throw error instanceof TomlError ? new Error(`line ${error.line}: ${error.message.split('\n')[0]}`) : error;
    }
  },
  write(value, { original }) {
    if (!(value instanceof Map)) throw new Error('only an object can be written as TOML');
    return `${stringify(toToml(value, '', original?.layout as Dates), { numbersAsFloat: true }).trimEnd()}\n`;
  },
};
