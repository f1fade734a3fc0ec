// All shells in a thread share one clock. When a slice is spent, busy tasks queue up, and one of them runs on each turn
// of the event loop, so that messages and timers get in between.

const SLICE_MS = 10;

const { setImmediate } = globalThis as { setImmediate?: (run: () => void) => void };
const waiting: (() => void)[] = [];
let channel: MessageChannel | undefined;
let deadline = 0;

export function startSlice(): void {
  deadline = performance.now() + SLICE_MS;
}

/** Gives work that cannot yield a slice of its own. The slice that it interrupts gets no longer for that. */
export function inOwnSlice<T>(ms: number, work: () => T): T {
  const interrupted = deadline;
  deadline = performance.now() + ms;
  try {
    return work();
  } finally {
    deadline = interrupted;
  }
}

export const sliceIsSpent = (): boolean => performance.now() > deadline;

export function nextSlice(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) scheduleTurn();
  });
}

function takeTurn(): void {
  startSlice();
  waiting.shift()?.();
  if (waiting.length > 0) scheduleTurn();
}

// In Node a MessageChannel starves other messages for seconds; in browsers a timer is clamped to 4 ms.
function scheduleTurn(): void {
  if (setImmediate) {
    setImmediate(takeTurn);
    return;
  }
  channel ??= new MessageChannel();
  channel.port1.onmessage = takeTurn;
  channel.port2.postMessage(0);
}
