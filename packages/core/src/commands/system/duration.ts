import { UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Milliseconds from text such as `1.5`, `2m` or `infinity`. */
export function parseDuration(text: string): number {
  const match = /^\s*\+?((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[iI]nf(?:inity)?|INF(?:INITY)?)([smhd]?)$/.exec(text);
  if (!match) throw new UsageError(`invalid time interval ${quoteValue(text)}`);
  return (/^i/i.test(match[1]) ? Infinity : Number(match[1])) * UNIT_MS[match[2] || 's'];
}
