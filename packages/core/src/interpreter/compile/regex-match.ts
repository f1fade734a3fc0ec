// `[[ text =~ expression ]]`
import { PatternCache } from '../../pattern/cache.ts';
import { compileRegex, RegexSyntaxError } from '../../pattern/regex.ts';
import type { Process } from '../process.ts';
import { assignList } from '../variables/assign.ts';

const INVALID_STATUS = 2;
const BRACKETS_OR_QUOTED = /\\.|\0(.)|\[\^?\]?(?:\[:\w+:\]|\0.|[^\]])*\]/gs;

const caches = [0, 1].map(() => new PatternCache<ReturnType<typeof compileRegex>>());

/** In `marked`, a NUL comes before each quoted character. Inside brackets, quoting has no effect. */
export function matchRegex(shell: Process, text: string, marked: string): number {
  const ignoreCase = shell.shopt.nocasematch;
  const cache = caches[Number(ignoreCase)];
  const source = (): string =>
    marked.replace(BRACKETS_OR_QUOTED, (written, quoted) => (quoted ? `\\${quoted}` : written.replaceAll('\0', '')));
  try {
    const regex = cache.get(marked) ?? cache.add(marked, compileRegex(source(), { syntax: 'extended', ignoreCase }));
    const match = regex.exec(text);
    const groups = match ? Array.from({ length: regex.groupCount + 1 }, (_, index) => match.group(index) ?? '') : [];
    shell.variables.beneath('BASH_REMATCH', 0, () => assignList(shell, 'BASH_REMATCH', groups));
    return match ? 0 : 1;
  } catch (error) {
    if (error instanceof RegexSyntaxError) return INVALID_STATUS;
    throw error;
  }
}
