import { Notifier } from '../io/maybe.ts';
import type { Display, DisplayEvent } from './session-api.ts';

/** Writers are held back beyond this many characters. */
const CAPACITY = 65_536;

/** Sends events to a display in order, and gathers what arrives while it is busy into one batch. */
export class DisplayOutbox {
  private events: DisplayEvent[] = [];
  private size = 0;
  private sending?: Promise<void>;
  private showing?: Promise<void>;
  private readonly taken = new Notifier();

  constructor(private readonly display: Display) {}

  send(event: DisplayEvent): void {
    this.events.push(event);
    this.sending ??= this.sendAll();
  }

  /** A promise asks the writer to hold back. */
  write(text: string): Promise<void> | undefined {
    if (text === '') return undefined;
    const last = this.events.at(-1);
    if (last?.type === 'output') this.events[this.events.length - 1] = { type: 'output', text: last.text + text };
    else this.send({ type: 'output', text });
    this.size += text.length;
    return this.size > CAPACITY ? this.taken.next() : undefined;
  }

  /** Resolves once the display has shown all that was sent so far. */
  async shown(): Promise<void> {
    if (this.events.length > 0) await this.taken.next();
    await this.showing;
  }

  private async sendAll(): Promise<void> {
    // What follows in the same step joins this batch.
    await Promise.resolve();
    while (this.events.length > 0) {
      const { events } = this;
      this.events = [];
      this.size = 0;
      // A display that has gone must not stop the shell.
      this.showing = this.display.show(events).catch(() => {});
      this.taken.notify();
      await this.showing;
    }
    this.sending = undefined;
  }
}
