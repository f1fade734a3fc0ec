import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { checkOperandCount, orFail } from './arguments.ts';
import { viewOf } from './byte-blocks.ts';
import { expandSet, parseSet, type SetPart } from './tr-sets.ts';

const options = {
  complement: { short: 'cC', help: 'use the bytes that are not in SET1' },
  delete: { short: 'd', help: 'delete the bytes in SET1' },
  squeezeRepeats: { short: 's', help: 'shorten each run of a byte in the last set to one' },
  truncateSet1: { short: 't', long: ['truncate-set1'], help: 'cut SET1 to the length of SET2' },
} as const;

type Options = CommandContext<typeof options>['options'];

/** A rule is the byte to write, plus these flags. */
const DELETE = 0x100;
const SQUEEZE = 0x200;
/** Up to this size, working on four bytes at once does not repay its setting up. */
const SHORT = 64;
const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => byte);

function checkOperands(args: readonly string[], { delete: deletes, squeezeRepeats }: Options): void {
  if (args.length === 1 && deletes === squeezeRepeats) {
    const action = deletes ? 'both deleting and squeezing repeats' : 'translating';
    throw new UsageError(`missing operand after ${quoteValue(args[0])}\nTwo strings must be given when ${action}.`);
  }
  if (args.length === 2 && deletes && !squeezeRepeats) {
    const reason = 'Only one string may be given when deleting without squeezing repeats.';
    throw new UsageError(`extra operand ${quoteValue(args[1])}\n${reason}`);
  }
  checkOperandCount(args, 1, deletes && !squeezeRepeats ? 1 : 2);
}

const isCaseClass = ({ className }: SetPart): boolean => className === 'upper' || className === 'lower';

const caseClassOffsets = (parts: readonly SetPart[], length: number): number[] =>
  parts.flatMap((part, i) => (isCaseClass(part) ? [length - expandSet(parts.slice(i)).length] : []));

function checkTranslation(first: SetPart[], second: SetPart[], from: number[], to: number[], chosen: Options): void {
  const refuse = (wrong: unknown, message: string): void => {
    if (wrong) throw new CommandError(message);
  };
  refuse(second.filter(({ fills }) => fills).length > 1, 'only one [c*] repeat construct may appear in string2');
  refuse(
    second.some((part) => part.className && !isCaseClass(part)),
    "when translating, the only character classes that may appear in\nstring2 are 'upper' and 'lower'",
  );
  const aligned = caseClassOffsets(first, from.length);
  refuse(
    !chosen.complement && caseClassOffsets(second, to.length).some((at) => at <= from.length && !aligned.includes(at)),
    'misaligned [:upper:] and/or [:lower:] construct',
  );
  const stretches = from.length > to.length && !chosen.truncateSet1;
  refuse(stretches && to.length === 0, 'when not truncating set1, string2 must be non-empty');
  refuse(
    stretches && second.at(-1)?.className,
    'when translating with string1 longer than string2,\nthe latter string must not end with a character class',
  );
  refuse(
    chosen.complement && first.some(({ className }) => className) && to.some((byte) => byte !== to[0]),
    'when translating with complemented character classes,\nstring2 must map all characters in the domain to one',
  );
}

function buildRules([firstText, secondText]: readonly string[], chosen: Options): number[] {
  const first = parseSet(firstText);
  if (first.some(({ fills }) => fills)) throw new CommandError('the [c*] repeat construct may not appear in string1');
  const listed = expandSet(first);
  const from = chosen.complement ? ALL_BYTES.filter((byte) => !listed.includes(byte)) : listed;
  const second = secondText === undefined ? undefined : parseSet(secondText);
  const to = second ? expandSet(second, from.length) : from;
  const rules = ALL_BYTES.slice();
  if (chosen.delete) for (const byte of from) rules[byte] = DELETE;
  else if (second) {
    checkTranslation(first, second, from, to, chosen);
    const length = chosen.truncateSet1 ? Math.min(from.length, to.length) : from.length;
    for (let i = 0; i < length; i++) rules[from[i]] = to[Math.min(i, to.length - 1)];
  }
  const squeezed = chosen.squeezeRepeats && new Set(to);
  return squeezed ? rules.map((rule) => (squeezed.has(rule) ? rule | SQUEEZE : rule)) : rules;
}

function translate(bytes: Uint8Array, rules: Uint16Array): Uint8Array {
  const { length } = bytes;
  const result = new Uint8Array(length);
  let i = 0;
  if (length > SHORT) {
    const [source, target] = [viewOf(bytes), viewOf(result)];
    for (; i + 4 <= length; i += 4) {
      const word = source.getInt32(i, true);
      const low = rules[word & 0xff] | (rules[(word >> 8) & 0xff] << 8);
      target.setInt32(i, low | (rules[(word >> 16) & 0xff] << 16) | (rules[word >>> 24] << 24), true);
    }
  }
  for (; i < length; i++) result[i] = rules[bytes[i]];
  return result;
}

function createFilter(rules: Uint16Array): (bytes: Uint8Array) => Uint8Array {
  let last = -1;
  return (bytes) => {
    const result = new Uint8Array(bytes.length);
    let previous = last;
    let size = 0;
    for (let i = 0; i < bytes.length; i++) {
      const rule = rules[bytes[i]];
      if (rule === DELETE || (rule >= SQUEEZE && rule === previous)) continue;
      result[size++] = previous = rule;
    }
    last = previous;
    return size === result.length ? result : result.subarray(0, size);
  };
}

export const tr = defineCommand({
  name: 'tr',
  summary: 'Replace, delete or squeeze bytes',
  usage: 'SET1 [SET2]',
  description:
    'A set holds characters, escapes (\\n, \\101), ranges (a-z) and classes ([:digit:]).\n' +
    'In SET2, [c*5] is five of c, and [c*] is as many as it takes to match SET1.',
  options,
  optionsFirst: true,
  examples: [
    ['echo hello | tr a-z A-Z', 'change to upper case'],
    ["tr -d '\\r' < dos.txt", 'drop carriage returns'],
  ],
  run(ctx) {
    checkOperands(ctx.args, ctx.options);
    const rules = new Uint16Array(buildRules(ctx.args, ctx.options));
    const filter = ctx.options.delete || ctx.options.squeezeRepeats ? createFilter(rules) : undefined;
    return orFail('read error', async () => {
      for (let bytes = await ctx.stdin.readBytes(); bytes !== null; bytes = await ctx.stdin.readBytes()) {
        await ctx.stdout.write(filter ? filter(bytes) : translate(bytes, rules));
      }
    });
  },
});
