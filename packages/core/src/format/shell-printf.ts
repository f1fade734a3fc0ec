// bash's printf.

import { byteLength, byteToText, encode, normalize } from '../io/encoding.ts';
import { LimitError } from '../io/errors.ts';
import { type BinaryFloat, parseLongDouble } from './binary-float.ts';
import { expandEscapes } from './escapes.ts';
import { FLOAT_CONVERSIONS, formatFloat, formatInteger, INTEGER_CONVERSIONS } from './number.ts';
import { type Directive, formatString, pad, parseFormat, type Spec, withPrecision, withWidth } from './printf.ts';
import { backslashQuote } from './quote.ts';
import { strftime } from './time.ts';

export interface PrintfHost {
  readonly maxLength: number;
  timeZone(): string | undefined;
  /** What `%(...)T` shows for -2. */
  readonly startedMs: number;
  /** For `%n`. */
  assign(name: string, value: string): void;
}

export interface PrintfResult {
  text: string;
  /** For standard error, each after `printf: `. */
  warnings: string[];
  status: number;
}

type Step = (run: Printing) => void;

const CACHED_FORMATS = 256;
const LONGEST_CACHED = 4096;
/** bash prints nothing for a time that does not fit. */
const TIME_BUFFER = 128;
const LARGEST_INT = 2 ** 31 - 1;
const SMALL_DECIMAL = /^(?:0|-?[1-9]\d{0,14})$/;
const INTEGER_PREFIX = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|\d+)/i;
const ESCAPE_OR_INCOMPLETE = /\\(?:([xuU])(?!\p{AHex})|.)/gsu;

const compiled = new Map<string, readonly Step[]>();

export function shellPrintf(format: string, args: readonly string[], host: PrintfHost): PrintfResult {
  const steps = compiled.get(format) ?? compile(format);
  const run = new Printing(args, host);
  do {
    run.passStart = run.text.length;
    for (let i = 0; i < steps.length && !run.stopped; i++) steps[i](run);
  } while (!run.stopped && run.taken > 0 && run.taken < args.length);
  return { text: normalize(run.text), warnings: run.warnings, status: run.status };
}

class Printing {
  text = '';
  readonly warnings: string[] = [];
  status = 0;
  stopped = false;
  taken = 0;
  /** Where the current use of the format began. */
  passStart = 0;

  constructor(
    private readonly args: readonly string[],
    readonly host: PrintfHost,
  ) {}

  add(text: string): void {
    this.reserve(text.length);
    this.text += text;
  }

  reserve(length: number): void {
    if (this.text.length + length > this.host.maxLength) throw new LimitError('stringLength', this.host.maxLength);
  }

  abort(message: string): void {
    this.warnings.push(message);
    this.status = 1;
    this.stopped = true;
  }

  get exhausted(): boolean {
    return this.taken >= this.args.length;
  }

  nextText(): string {
    return this.args[this.taken++] ?? '';
  }

  nextInteger(signed = true): number | bigint {
    const text = this.nextText();
    if (SMALL_DECIMAL.test(text)) return Number(text);
    if (isQuoted(text)) return characterCode(text);
    const [{ length } = '', sign, digits = '0'] = INTEGER_PREFIX.exec(text) ?? [];
    const size = BigInt(digits.replace(/^0(?=\d)/, '0o'));
    const value = sign === '-' ? -size : size;
    const fits = signed ? BigInt.asIntN(64, value) === value : size < 2n ** 64n;
    this.checkNumber(text, length, fits);
    if (fits) return value;
    return signed ? (value < 0 ? -(2n ** 63n) : 2n ** 63n - 1n) : -1n;
  }

  nextFloat(): number | BinaryFloat {
    const text = this.nextText();
    if (isQuoted(text)) return characterCode(text);
    const trimmed = text.trimStart();
    const { value, length } = parseLongDouble(trimmed);
    const overflows = typeof value === 'number' && /^[-+]?(?:0x)?[0.]*[1-9]/.test(trimmed);
    this.checkNumber(text, length && length + text.length - trimmed.length, !overflows);
    return value;
  }

  /** A width or a precision. */
  nextSize(): number {
    const text = this.args[this.taken];
    const size = Number(this.nextInteger());
    if (Math.abs(size) > LARGEST_INT) this.checkNumber(text, text.length, false);
    return Math.max(Math.min(size, LARGEST_INT), -LARGEST_INT);
  }

  private checkNumber(text: string, readLength: number, fits: boolean): void {
    if (readLength < text.length) {
      const base = /^0\d/.test(text) ? 'octal ' : text.startsWith('0x') ? 'hex ' : '';
      this.warnings.push(`${text}: invalid ${base}number`);
      this.status = 1;
    } else if (!fits) this.warnings.push(`warning: ${text}: Numerical result out of range`);
  }
}

const isQuoted = (text: string): boolean => text[0] === "'" || text[0] === '"';

function characterCode(quoted: string): number {
  const code = quoted.codePointAt(1) ?? 0;
  return code >= 0xdc80 && code <= 0xdcff ? code & 0xff : code;
}

const firstByte = (text: string): string => (text === '' ? '\0' : byteToText(encode(text.slice(0, 2))[0]));

function incompleteEscapes(text: string): string[] {
  if (!text.includes('\\')) return [];
  return [...text.matchAll(ESCAPE_OR_INCOMPLETE)].flatMap(([, letter]) =>
    letter ? [`missing ${letter === 'x' ? 'hex' : 'unicode'} digit for \\${letter}`] : [],
  );
}

function compile(format: string): readonly Step[] {
  const steps = parseFormat(format).map((part) =>
    typeof part === 'string' ? literalStep(part) : directiveStep(part, format),
  );
  if (compiled.size >= CACHED_FORMATS) compiled.clear();
  if (format.length <= LONGEST_CACHED) compiled.set(format, steps);
  return steps;
}

function literalStep(source: string, warnings = incompleteEscapes(source)): Step {
  const { text } = expandEscapes(source, 'printf');
  if (warnings.length === 0) return (run) => run.add(text);
  return (run) => {
    for (const warning of warnings) run.warnings.push(warning);
    run.add(text);
  };
}

function directiveStep(directive: Directive, format: string): Step {
  const { source, starWidth, starPrecision } = directive;
  const conversion = directive.position === undefined ? directive.conversion : '$';
  if (conversion === '') return (run) => run.abort(`\`${source}': missing format character`);
  if (conversion === '(') {
    const closer = /\)(.)/s.exec(format.slice(format.indexOf(source)))?.[1] ?? '';
    return literalStep(source, [`warning: \`${closer}': invalid time format specification`]);
  }
  const convert = converterFor(conversion, directive.timeFormat);
  if (!convert) return (run) => run.abort(`\`${firstByte(conversion)}': invalid format character`);
  const precisionPads = (INTEGER_CONVERSIONS + FLOAT_CONVERSIONS).includes(conversion);
  return (run) => {
    let spec: Spec = directive;
    if (starWidth) spec = withWidth(spec, run.nextSize());
    if (starPrecision) spec = withPrecision(spec, run.nextSize());
    run.reserve(precisionPads ? Math.max(spec.width, spec.precision ?? 0) : spec.width);
    run.add(convert(run, spec));
  };
}

type Converter = (run: Printing, spec: Spec) => string;

const TEXT_CONVERTERS: Record<string, Converter | undefined> = {
  s: (run, spec) => formatString(spec, run.nextText()),
  c: (run, spec) => pad(spec, firstByte(run.nextText())),
  q: (run, spec) => formatString(spec, backslashQuote(run.nextText())),
  Q: (run, spec) => {
    const cut = formatString({ ...spec, width: 0 }, run.nextText());
    return formatString({ ...spec, precision: undefined }, backslashQuote(cut));
  },
  b: (run, spec) => {
    const source = run.nextText();
    for (const warning of incompleteEscapes(source)) run.warnings.push(warning);
    const { text, stopped } = expandEscapes(source, 'printf-b');
    run.stopped = stopped;
    return formatString(spec, text);
  },
  n: (run) => {
    const name = run.nextText();
    if (/^[A-Za-z_]\w*$/.test(name)) run.host.assign(name, String(byteLength(run.text.slice(run.passStart))));
    else if (name !== '') run.abort(`\`${name}': not a valid identifier`);
    return '';
  },
};

function converterFor(conversion: string, timeFormat: string | undefined): Converter | undefined {
  if (timeFormat !== undefined) return timeConverter(timeFormat);
  if (FLOAT_CONVERSIONS.includes(conversion)) return (run, spec) => formatFloat(spec, run.nextFloat());
  if (!INTEGER_CONVERSIONS.includes(conversion)) return TEXT_CONVERTERS[conversion];
  const signed = conversion === 'd' || conversion === 'i';
  return (run, spec) => formatInteger(spec, run.nextInteger(signed));
}

function timeConverter(source: string): Converter {
  // bash calls the C library, which lacks these additions of GNU date.
  const format = source.replace(/%[%Nq:]/g, (pair) => (pair === '%%' ? pair : `%${pair}`)) || '%X';
  return (run, spec) => {
    const seconds = run.exhausted ? -1 : Number(run.nextInteger());
    const epochMs = seconds === -1 ? Date.now() : seconds === -2 ? run.host.startedMs : seconds * 1000;
    const text = strftime(format, new Date(epochMs).getTime() || 0, run.host.timeZone());
    return formatString(spec, text.length < TIME_BUFFER ? text : '');
  };
}
