/** Writes units × 10^-places in full: 1205n with 2 places is `12.05`. Zeros after the sign fill it up to `width`. */
export function formatDecimal(units: bigint, places: number, width = 0): string {
  const sign = units < 0 ? '-' : '';
  const digits = String(sign ? -units : units).padStart(places + 1, '0');
  const text = places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return sign + text.padStart(width - sign.length, '0');
}
