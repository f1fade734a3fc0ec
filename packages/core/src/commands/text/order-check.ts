// comm and join need sorted input, and complain of disorder by the same rules.

import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';

export const orderOptions = {
  checkOrder: { group: 'order', help: 'stop at the first line that is out of order' },
  nocheckOrder: { group: 'order', help: 'never complain of the order' },
} as const;

export class OrderCheck {
  /** Disorder does no harm while every line has a partner, so by default it is noticed only after that. */
  sawUnpaired = false;
  private readonly complaints = new Map<number, string>();

  constructor(private readonly options: { readonly checkOrder: boolean; readonly nocheckOrder: boolean }) {}

  watches(side: number): boolean {
    const { checkOrder, nocheckOrder } = this.options;
    return checkOrder || (this.sawUnpaired && !nocheckOrder && !this.complaints.has(side));
  }

  complain(side: number, message: string): void {
    if (this.options.checkOrder) throw new CommandError(message);
    this.complaints.set(side, message);
  }

  async report(ctx: ProcessContext): Promise<void> {
    for (const message of this.complaints.values()) await ctx.warn(message);
    if (this.complaints.size > 0) await ctx.fail('input is not in sorted order');
  }
}
