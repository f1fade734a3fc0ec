import type { CommandContext } from '../../command/context.ts';
import type { OptionSpec } from '../../command/options.ts';

const PREFIX = 'level';

const levelOption = (level: number): [string, OptionSpec] => [
  PREFIX + level,
  {
    short: String(level),
    long: level === 1 ? ['fast'] : level === 9 ? ['best'] : [],
    help: level === 1 ? 'compress fastest' : level === 9 ? 'compress best' : `compress at level ${level}`,
  },
];

/** `-1` to `-9`. Read them with `chosenLevel`. */
export const LEVEL_OPTIONS: Record<never, OptionSpec> = Object.fromEntries(
  [1, 2, 3, 4, 5, 6, 7, 8, 9].map(levelOption),
);

export function chosenLevel({ given }: CommandContext): number | undefined {
  const last = given.findLast(({ key }) => key.startsWith(PREFIX));
  return last && Number(last.key.slice(PREFIX.length));
}
