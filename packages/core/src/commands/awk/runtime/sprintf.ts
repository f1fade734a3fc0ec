import { FLOAT_CONVERSIONS, formatFloat, formatInteger, INTEGER_CONVERSIONS } from '../../../format/number.ts';
import { pad, parseFormat, type Spec, withPrecision, withWidth } from '../../../format/printf.ts';
import { byteToText } from '../../../io/encoding.ts';
import { checkLimit } from '../../../io/errors.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Characters } from './characters.ts';
import { exactText, fatal, isNumeric, toNumber, type Value } from './values.ts';

interface Conversions {
  readonly limits: Limits;
  readonly characters: Characters;
  toText(value: Value): string;
}

const CONVERSIONS = new Set(`sc${INTEGER_CONVERSIONS}${FLOAT_CONVERSIONS}`);
const USUAL_FORMAT: Spec = { flags: '', width: 0, precision: 6, conversion: 'g' };
const LARGEST_CODE_POINT = 0x10ffff;

/** Applies CONVFMT or OFMT. */
export function formatNumber(number: number, format: string, { limits, characters }: Conversions): string {
  return (
    exactText(number) ??
    sprintf(format, [number], { limits, characters, toText: (value) => formatFloat(USUAL_FORMAT, toNumber(value)) })
  );
}

export function sprintf(format: string, args: readonly Value[], conversions: Conversions): string {
  let used = 0;
  const argument = (index = used++): Value =>
    args[index] ?? fatal(`not enough arguments to satisfy format string\n\t\`${format}'`);
  let text = '';
  for (const part of parseFormat(format)) {
    if (typeof part === 'string') text += part;
    else if (!CONVERSIONS.has(part.conversion)) text += part.conversion === '%' ? '%' : part.source;
    else {
      let spec: Spec = part;
      if (part.starWidth) spec = withWidth(spec, Math.trunc(toNumber(argument())) || 0);
      if (part.starPrecision) spec = withPrecision(spec, Math.trunc(toNumber(argument())) || 0);
      const precision = spec.conversion === 's' ? 0 : (spec.precision ?? 0);
      checkLimit(conversions.limits, 'stringLength', text.length + Math.max(spec.width, precision));
      text += convert(spec, argument(part.position && part.position - 1), conversions);
    }
  }
  return text;
}

function convert(spec: Spec, value: Value, conversions: Conversions): string {
  const { conversion, precision } = spec;
  if (conversion === 's') {
    const whole = conversions.toText(value);
    const text = precision === undefined ? whole : conversions.characters.slice(whole, 0, precision);
    return spec.width === 0 ? text : pad(spec, text, conversions.characters.count(text));
  }
  if (conversion === 'c') {
    const text = isNumeric(value)
      ? conversions.characters.admit(character(toNumber(value), conversions.characters.bytes))
      : conversions.characters.slice(conversions.toText(value), 0, 1);
    return pad(spec, text || '\0', 1);
  }
  const number = toNumber(value);
  if (!Number.isFinite(number)) {
    const text = exactText(number) ?? '';
    return pad(spec, conversion < 'a' ? text.toUpperCase() : text);
  }
  if (conversion === 'd' && spec.flags === '' && precision === undefined && Number.isSafeInteger(number))
    return pad(spec, `${number}`);
  if (!INTEGER_CONVERSIONS.includes(conversion)) return formatFloat(spec, number);
  const fits = conversion === 'd' || conversion === 'i' || (number < 2 ** 64 && number >= -(2 ** 63));
  return fits ? formatInteger(spec, number) : formatFloat({ ...spec, conversion: 'g' }, number);
}

function character(number: number, bytes: boolean): string {
  const code = Math.trunc(number);
  const valid = !bytes && code >= 0 && code <= LARGEST_CODE_POINT && (code < 0xd800 || code > 0xdfff);
  return valid ? String.fromCodePoint(code) : byteToText(code & 0xff);
}
