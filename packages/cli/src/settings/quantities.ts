import { UsageError } from '@sandbox-shell/core';

const MILLISECONDS = new Map(Object.entries({ ms: 1, '': 1000, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }));
const QUANTITY = /^(\d+(?:\.\d+)?) ?([a-z]*)$/;

function parseQuantity(text: string, scaleOf: (unit: string) => number | undefined): number | undefined {
  if (text === 'none') return Infinity;
  const [, digits, unit = ''] = QUANTITY.exec(text.toLowerCase()) ?? [];
  const scale = scaleOf(unit);
  return digits && scale ? Math.round(Number(digits) * scale) : undefined;
}

/** In milliseconds. A bare number is seconds, and `none` is `Infinity`. */
export function parseDuration(text: string, flag: string): number {
  const value = parseQuantity(text, (unit) => MILLISECONDS.get(unit));
  if (value === undefined) throw new UsageError(`${flag}: '${text}' is not a time, such as 30, 500ms, 5m or none`);
  return value;
}

/** A count or a size. As in GNU tools, `K` and `KiB` are 1024, and `KB` is 1000. */
export function parseAmount(text: string, flag: string): number {
  const value = parseQuantity(text, (unit) => {
    const [, prefix, ending] = /^([kmg])(|b|ib)$/.exec(unit) ?? [];
    if (!prefix) return unit === '' || unit === 'b' ? 1 : undefined;
    return (ending === 'b' ? 1000 : 1024) ** ('kmg'.indexOf(prefix) + 1);
  });
  if (value === undefined) throw new UsageError(`${flag}: '${text}' is not an amount, such as 100, 64K, 10M or none`);
  return value;
}
