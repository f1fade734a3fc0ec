import type { OutputBatch } from '../protocol.ts';

const HIGH_WATER = 65_536;

/** Output on its way to the page. One batch travels at a time, and what is written meanwhile makes the next. */
export class Outbox {
  private batch: OutputBatch = [];
  private length = 0;
  private sending?: Promise<void>;

  constructor(private readonly send: (batch: OutputBatch) => Promise<void>) {}

  /** Gives a promise when the writer must hold back, or when the page has refused earlier output. */
  write(stream: 'stdout' | 'stderr', text: string): Promise<void> | undefined {
    const last = this.batch.at(-1);
    if (last?.[0] === stream) last[1] += text;
    else this.batch.push([stream, text]);
    this.length += text.length;
    if (!this.sending) this.sendBatch();
    return this.length >= HIGH_WATER ? this.sending : undefined;
  }

  async drained(): Promise<void> {
    while (this.sending) await this.sending;
  }

  discard(): void {
    this.batch = [];
  }

  private sendBatch(): void {
    const { batch } = this;
    this.batch = [];
    this.length = 0;
    this.sending = this.send(batch).then(() => {
      this.sending = undefined;
      if (this.batch.length > 0) this.sendBatch();
    });
    // After a failure `sending` stays rejected, for the next write or `drained` to report.
    this.sending.catch(() => {
      this.length = HIGH_WATER;
    });
  }
}
