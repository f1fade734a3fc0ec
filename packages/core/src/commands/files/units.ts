import type { CommandContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { humanSize, parseSize } from '../../format/size.ts';

/** Shows a number of bytes. */
export type SizeFormat = (bytes: number) => string;

/** The rows that ls, du and df share. */
export const UNIT_OPTIONS = {
  humanReadable: { short: 'h', help: 'show sizes such as 1.5K and 20M' },
  si: { help: 'like -h, in powers of 1000' },
} as const;

const UNITS = new Map([
  ['humanReadable', 'human-readable'],
  ['si', 'si'],
  ['kilobytes', '1024'],
  ['megabytes', '1048576'],
  ['bytes', '1'],
]);

/** The block size that the last option about units, or else the environment, asks for. */
export function chosenUnit({ given, env, name }: CommandContext<Record<string, unknown>>): string | undefined {
  const last = given.findLast(({ key }) => key === 'blockSize' || UNITS.has(key));
  if (last) return UNITS.get(last.key) ?? last.value;
  return env.get(`${name.toUpperCase()}_BLOCK_SIZE`) || env.get('BLOCK_SIZE') || undefined;
}

export function sizeFormat(unit: string): SizeFormat {
  if (unit === 'human-readable' || unit === 'si') return (bytes) => humanSize(bytes, unit === 'si' ? 1000 : 1024);
  const size = parseSize(unit);
  if (!size) throw new CommandError(`invalid --block-size argument '${unit}'`);
  const suffix = /^\d/.test(unit) ? '' : unit.replace(/^./, (letter) => letter.toUpperCase()).replace('KB', 'kB');
  return (bytes) => Math.ceil(bytes / size) + suffix;
}
