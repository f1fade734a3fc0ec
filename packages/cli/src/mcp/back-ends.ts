import { setTimeout as delay } from 'node:timers/promises';
import { BackEnd } from './back-end.ts';
import type { ServerEntry } from './servers-file.ts';

/** How long a listing waits for slow servers. They are announced when they come. */
const PATIENCE_MS = 10_000;

export const warn = (message: string): void => void process.stderr.write(`sandbox-shell: ${message}\n`);

/** The configured servers, all started at once. One that fails is reported, and holds up no other. */
export class BackEnds {
  readonly all: readonly BackEnd[];
  /** Resolves when all have answered or failed, or patience has run out. */
  readonly started: Promise<unknown>;
  onChange?: () => void;

  constructor(entries: ReadonlyMap<string, ServerEntry>) {
    const changed = ({ name, failure }: BackEnd): void => {
      if (failure !== undefined) warn(`${name} is unavailable: ${failure}`);
      this.onChange?.();
    };
    this.all = [...entries].map(([name, entry]) => new BackEnd(name, entry, changed));
    this.started = this.retry();
  }

  /** Asks again those that are not connected. */
  retry(): Promise<unknown> {
    const answers = Promise.allSettled(this.all.map((backEnd) => backEnd.tools()));
    return Promise.race([answers, delay(PATIENCE_MS, undefined, { ref: false })]);
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.all.map((backEnd) => backEnd.close()));
  }
}

/** What a listing says in place of the tools of a server that has none to show. */
export const absenceOf = ({ failure }: BackEnd): string =>
  failure === undefined ? 'still starting' : `unavailable: ${failure}`;
