const PREFIXES = 'KMGTPEZY';
const SIZE = /^(\d*)(?:(b)|([kmgtKMGTPEZY])(B|iB)?)?$/;

/** As `ls -h` (1024) and `ls --si` (1000) show a size: rounded up, with one decimal below 10. */
export function humanSize(bytes: number, base: 1000 | 1024 = 1024): string {
  if (bytes < base) return String(bytes);
  let power = 1;
  while (Math.ceil(bytes / base ** power) >= base && power < PREFIXES.length) power++;
  const tenths = Math.ceil((bytes * 10) / base ** power);
  const amount = tenths < 100 ? (tenths / 10).toFixed(1) : Math.ceil(bytes / base ** power);
  return amount + (base === 1000 && power === 1 ? 'k' : PREFIXES[power - 1]);
}

/** Reads an unsigned count with a GNU suffix: `b` is 512, `K` and `KiB` are 1024, `KB` is 1000, and so on up to `Y`. */
export function parseSize(text: string): number | undefined {
  const match = SIZE.exec(text);
  if (!match || text === '') return undefined;
  const [, digits, blocks, prefix, unit] = match;
  const count = digits === '' ? 1 : Number(digits);
  if (prefix) return count * (unit === 'B' ? 1000 : 1024) ** (PREFIXES.indexOf(prefix.toUpperCase()) + 1);
  return blocks ? count * 512 : count;
}
