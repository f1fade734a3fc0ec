// Options and operands that several text tools read alike.

import type { CommandContext, ProcessContext } from '../../command/context.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import { quoteName, quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { asSystemError, type SystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';

export const zeroTerminated = { short: 'z', help: 'lines end with NUL, not newline' } as const;

export const terminatorOf = (options: { readonly zeroTerminated: boolean }): string =>
  options.zeroTerminated ? '\0' : '\n';

/** The most columns that an option may ask for, so that no padding can exhaust memory. */
export const MOST_COLUMNS = 2 ** 20;

/** `problem` starts the message, as in `invalid width`. */
export function parseInteger(text: string, problem: string, least = 0, most = Infinity): number {
  if (!(least < 0 ? /^\s*[-+]?\d+$/ : /^\s*\+?\d+$/).test(text)) {
    throw new CommandError(`${problem}: ${quoteValue(text)}`);
  }
  if (Number(text) < least || Number(text) > most)
    throw new CommandError(`${problem}: ${quoteValue(text)}: Numerical result out of range`);
  return Number(text);
}

/** A count in C's notation (`0x10`, `020`), with an optional size suffix. */
export function parseOffset(text: string): number | undefined {
  const [, digits, suffix] = /^\+?(0[xX][\da-fA-F]+|\d+)(.*)$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const count = Number(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return Number.isNaN(count) ? undefined : parseSize(`${count}${suffix}`);
}

export function checkOperandCount(args: readonly string[], least: number, most: number): void {
  if (args.length > most) throw new UsageError(`extra operand ${quoteValue(args[most])}`);
  if (args.length >= least) return;
  throw new UsageError(
    args.length > 0 ? `missing operand after ${quoteValue(args[args.length - 1])}` : 'missing operand',
  );
}

/** A `rewrite` that reads `-20` as `-w20`. `takesValue` holds the short options whose value may look like that. */
export const numberMeans =
  (option: string, takesValue = option) =>
  (args: string[]): string[] => {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const isValue = (i: number): boolean => new RegExp(`^-[a-zA-Z]*[${takesValue}]$`).test(args[i - 1] ?? '');
    return args.map((arg, i) => (i < end && /^-\d/.test(arg) && !isValue(i) ? `-${option}${arg.slice(1)}` : arg));
  };

export const describeOpenFailure = (name: string, { code, message }: SystemError): string =>
  code === 'EISDIR'
    ? `error reading ${quoteName(name)}: ${message}`
    : `cannot open ${quoteName(name)} for reading: ${message}`;

/** Runs a file operation whose failure ends the command, with `subject: reason`. */
export async function orFail<T>(subject: string, operation: () => T | Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    throw new CommandError(`${subject}: ${asSystemError(error).message}`);
  }
}

export const requireInput = (ctx: ProcessContext, name: string): Promise<Input> =>
  orFail(quoteNameIfNeeded(name), () => openInput(ctx, name));

export const files0From = {
  long: ['files0-from'],
  value: 'FILE',
  help: 'take the names of the inputs from FILE, each ended by NUL',
} as const;

/** The operands, or the names that `--files0-from` lists. */
export async function inputNames(
  ctx: Pick<CommandContext, 'args'> & ProcessContext,
  list: string | undefined,
): Promise<string[]> {
  if (list === undefined) return ctx.args;
  checkOperandCount(ctx.args, 0, 0);
  const input = await orFail(`cannot open ${quoteName(list)} for reading`, () => openInput(ctx, list));
  return (await input.text()).split('\0').filter(Boolean);
}
