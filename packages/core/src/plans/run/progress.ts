import type { ProcessContext } from '../../command/context.ts';
import type { Log } from '../log.ts';
import type { Order } from '../order.ts';
import type { Block } from '../parse.ts';
import type { BlockEnd, Written } from './block.ts';

const COLORS = { started: '2', done: '32', failed: '31', stopped: '33' };

type Stage = keyof typeof COLORS;

/**
 * Tells of each block on standard error, and passes on its output whole and in the plan's order, so that standard output
 * is the same on every run. It only ever adds lines, which suits a background job, a file and a screen reader too.
 */
export class Progress {
  private readonly running = new Map<Block, number>();
  private readonly unprinted: Block[];
  private readonly outputs = new Map<Block, readonly Written[]>();
  private finished = 0;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly order: Order,
    private readonly log: Log,
    private readonly isQuiet: boolean,
  ) {
    this.unprinted = [...order.sequence];
  }

  started(block: Block): Promise<void> {
    this.running.set(block, performance.now());
    return this.tell(block, 'started');
  }

  async ended(block: Block, { status, output }: BlockEnd): Promise<void> {
    this.outputs.set(block, output);
    this.log.addOutput(block.name, output);
    if (status === 0) this.finished++;
    await this.tell(block, status === 0 ? 'done' : 'failed');
    while (this.outputs.has(this.unprinted[0])) await this.print(this.unprinted.shift() as Block);
  }

  /** After a failure: names the blocks that were cut short, and prints the output that was waiting for them. */
  async abandon(): Promise<void> {
    for (const block of [...this.running.keys()]) await this.tell(block, 'stopped');
    for (const block of this.unprinted.splice(0)) await this.print(block);
  }

  private async print(block: Block): Promise<void> {
    const { stdout, stderr } = this.ctx;
    let isMidLine = false;
    for (const [descriptor, chunk] of this.outputs.get(block) ?? []) {
      const output = descriptor === 1 ? stdout : stderr;
      await output.write(chunk);
      if (output.terminal) isMidLine = chunk.at(-1) !== (typeof chunk === 'string' ? '\n' : 0x0a);
    }
    if (isMidLine) await (stdout.terminal ? stdout : stderr).write('\n');
    this.outputs.delete(block);
  }

  private async tell(block: Block, stage: Stage): Promise<void> {
    const { stderr } = this.ctx;
    const seconds = (performance.now() - (this.running.get(block) ?? 0)) / 1000;
    const time = stage === 'started' ? '' : ` (${seconds.toFixed(1)} s)`;
    if (stage !== 'started') this.running.delete(block);
    this.log.add(`${stage} ${block.name}${time}`);
    if (this.isQuiet) return;
    const total = String(this.order.sequence.length);
    const count = `[${String(this.finished).padStart(total.length)}/${total}]`;
    const word = stage.padEnd('started'.length);
    await stderr.write(
      stderr.terminal
        ? `\x1b[2m${count}\x1b[0m \x1b[${COLORS[stage]}m${word}\x1b[0m ${block.name}\x1b[2m${time}\x1b[0m\n`
        : `${count} ${word} ${block.name}\n`,
    );
  }
}
