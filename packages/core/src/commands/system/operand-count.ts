import { UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';

export function refuseExtraOperands(args: readonly string[], most = 0): void {
  if (args.length > most) throw new UsageError(`extra operand ${quoteValue(args[most])}`);
}
