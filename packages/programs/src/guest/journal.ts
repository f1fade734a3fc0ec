// A program makes blocking calls, and a worker cannot block without SharedArrayBuffer, which needs special headers.
// So when a program needs what only the host has, it is abandoned, the host is asked, and the program is replayed from
// its start. Everything that it learns is recorded here, time and randomness too, so a replay takes the same path, and
// what it did on the way is not done twice.
import type { Answer, Effect, Question, Request, Topic } from '../protocol.ts';
import type { Outbox } from './outbox.ts';

const TICKS_PER_MS = 10;
const SHORT_SLEEP_MS = 10;

/** Unwinds a program that must wait for an answer. */
class Abandoned extends Error {}

export class Journal {
  /** Set from when a program is abandoned until its replay. */
  unanswered?: Question;
  private readonly records: unknown[] = [];
  /** Each time that was read, and how often in a row. */
  private readonly readings: { time: number; count: number }[] = [];
  private readonly epoch = Date.now() - performance.now();
  private effectsSent = 0;
  private at = start();

  constructor(private readonly outbox: Outbox) {}

  /** About how long a replay up to here takes. */
  get replayMs(): number {
    return performance.now() - this.at.busySince;
  }

  async rewind(): Promise<void> {
    this.records.push(await this.outbox.ask(this.unanswered as Question));
    this.unanswered = undefined;
    this.at = start();
  }

  ask<T extends Topic>(topic: T, request: Request<T>): Answer<T> {
    return this.remember(() => {
      this.unanswered = { topic, request } as Question;
      throw new Abandoned();
    });
  }

  /** Like `ask`, for a caller that can wait. It costs no replay. */
  async askPatiently<T extends Topic>(topic: T, request: Request<T>): Promise<Answer<T>> {
    if (!this.unanswered && this.at.record === this.records.length) {
      const asked = performance.now();
      this.records.push(await this.outbox.ask({ topic, request } as Question));
      this.at.busySince += performance.now() - asked;
    }
    return this.ask(topic, request);
  }

  /** Calls `produce` the first time that the program gets here, and gives the same value in replays. */
  remember<T>(produce: () => T): T {
    if (this.unanswered) throw new Abandoned();
    if (this.at.record === this.records.length) this.records.push(produce());
    return this.records[this.at.record++] as T;
  }

  emit(effect: Effect): void {
    if (this.unanswered) throw new Abandoned();
    if (this.at.effect++ < this.effectsSent) return;
    this.effectsSent++;
    this.outbox.send(effect);
  }

  /** Milliseconds since the epoch. */
  now(): number {
    const { at, readings } = this;
    if (this.unanswered) return Date.now();
    if (at.repeats === readings[at.reading]?.count && at.reading + 1 < readings.length) {
      at.reading++;
      at.repeats = 0;
    }
    if (!(at.repeats < readings[at.reading]?.count)) this.readClock();
    at.repeats++;
    return readings[at.reading].time;
  }

  private readClock(): void {
    const { at, readings } = this;
    const time = Math.ceil((this.epoch + performance.now()) * TICKS_PER_MS) / TICKS_PER_MS;
    if (time !== readings[at.reading]?.time) {
      at.reading = readings.push({ time, count: 0 }) - 1;
      at.repeats = 0;
    }
    readings[at.reading].count++;
  }

  /** Spins where that is cheaper than a replay. */
  sleep(ms: number): void {
    const spun = this.remember(() => {
      if (ms > Math.max(SHORT_SLEEP_MS, this.replayMs)) return false;
      this.outbox.flush();
      for (const end = performance.now() + ms; performance.now() < end; );
      this.at.busySince += ms;
      return true;
    });
    if (!spun) this.ask('sleep', { ms });
  }
}

const start = (): Record<'record' | 'effect' | 'reading' | 'repeats' | 'busySince', number> => ({
  record: 0,
  effect: 0,
  reading: 0,
  repeats: 0,
  busySince: performance.now(),
});
