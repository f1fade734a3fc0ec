// A shell's limits bound each string and array, but not how many there are, and V8 has one heap for all shells.
import v8 from 'node:v8';

type Collect = (options?: { type: 'minor' }) => void;

/** Less growth than this is not worth a collection, and goes to the next owner's account. */
const NOISE_BYTES = { roomy: 8 * 2 ** 20, tight: 2 ** 20 };
const CHECK_MS = 20;
const OWNER = Symbol('owner');

type Owned = Promise<unknown> & { [OWNER]?: number };

function bytesInUse(): number {
  const { used_heap_size, external_memory } = v8.getHeapStatistics();
  return used_heap_size + external_memory;
}

/**
 * Keeps the process within a budget, at the cost of whoever holds the most. Each promise belongs to the owner whose code
 * made it, so it is known who runs, and what the heap gains meanwhile is put to that account.
 */
export class MemoryLedger {
  private readonly accounts = new Map<number, number>();
  private running?: number;
  private settled = bytesInUse();
  /** When garbage is next told from live data, by a full collection. */
  private nextAudit: number;

  constructor(
    private readonly budget: number,
    private readonly collect: Collect,
    private readonly evict: (owner: number) => Promise<void>,
  ) {
    this.nextAudit = budget;
    v8.promiseHooks.createHook({
      init: (promise: Owned) => {
        promise[OWNER] = this.running;
      },
      before: (promise: Owned) => this.switchTo(promise[OWNER]),
    });
    setInterval(() => this.check(), CHECK_MS).unref();
  }

  /** What runs from now on, and all that it starts, is the owner's. */
  enter(owner: number): void {
    this.accounts.set(owner, this.accounts.get(owner) ?? 0);
    this.switchTo(owner);
  }

  forget(owner: number): void {
    this.accounts.delete(owner);
  }

  private switchTo(owner: number | undefined): void {
    if (owner === this.running || owner === undefined) return;
    this.settle();
    this.running = owner;
  }

  private settle(): void {
    const { accounts, running = -1 } = this;
    const noise = this.settled < this.budget / 2 ? NOISE_BYTES.roomy : NOISE_BYTES.tight;
    if (Math.abs(bytesInUse() - this.settled) < noise) return;
    // Short-lived garbage must not count.
    this.collect({ type: 'minor' });
    const now = bytesInUse();
    const held = accounts.get(running);
    if (now < this.settled) this.discount(now);
    else if (held !== undefined) accounts.set(running, held + now - this.settled);
    this.settled = now;
  }

  /** Nobody knows whose garbage was freed, so all accounts shrink alike, as far as they are more than the whole. */
  private discount(inUse: number): void {
    const total = [...this.accounts.values()].reduce((sum, bytes) => sum + bytes, 0);
    if (total > inUse) for (const [owner, bytes] of this.accounts) this.accounts.set(owner, (bytes * inUse) / total);
  }

  private check(): void {
    this.settle();
    if (this.settled < this.nextAudit) return;
    // The first collection frees the buffers only in the background, and the second waits for that.
    this.collect();
    this.collect();
    this.settle();
    // Just under the budget, a collection at every check would leave no time for anything else.
    this.nextAudit = Math.max(this.budget, Math.min(this.settled, this.budget) * 1.1);
    if (this.settled < this.budget || this.accounts.size === 0) return;
    const [owner] = [...this.accounts].reduce((most, account) => (account[1] > most[1] ? account : most));
    this.forget(owner);
    // Until it has let go of its memory, an audit would blame somebody else.
    this.nextAudit = Infinity;
    void this.evict(owner).then(() => {
      this.nextAudit = this.budget;
    });
  }
}
