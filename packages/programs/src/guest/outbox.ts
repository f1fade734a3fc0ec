import type { Effect, GuestMessage, Question } from '../protocol.ts';
import { GrowingBytes } from './growing-bytes.ts';

export interface Link {
  post(message: GuestMessage): void;
  nextAnswer(): Promise<unknown>;
}

/** So many effects in a row go out at once. After that, one message a millisecond. */
const BURST = 200;

/** Sends effects to the host. No timer fires while an engine runs, so it holds back only what comes in a flood. */
export class Outbox {
  private effects: Effect[] = [];
  private output = new GrowingBytes();
  private descriptor: 1 | 2 = 1;
  /** Each message moves this a millisecond on. */
  private pace = 0;

  constructor(private readonly link: Link) {}

  /** The bytes of an effect are copied. */
  send(effect: Effect): void {
    if (effect.type !== 'output' || effect.descriptor !== this.descriptor) this.closeOutput();
    if (effect.type === 'output') {
      this.descriptor = effect.descriptor;
      this.output.write(this.output.size, effect.bytes);
    } else this.effects.push(effect.type === 'write' ? { ...effect, bytes: effect.bytes.slice() } : effect);
    const now = performance.now();
    if (this.pace > now) return;
    this.pace = Math.max(this.pace, now - BURST) + 1;
    this.flush();
  }

  ask(question: Question): Promise<unknown> {
    this.flush();
    this.link.post({ type: 'question', question });
    return this.link.nextAnswer();
  }

  flush(): void {
    this.closeOutput();
    if (this.effects.length > 0) this.link.post({ type: 'effects', effects: this.effects });
    this.effects = [];
  }

  private closeOutput(): void {
    if (this.output.size === 0) return;
    this.effects.push({ type: 'output', descriptor: this.descriptor, bytes: this.output.bytes.slice() });
    this.output.resize(0);
  }
}
