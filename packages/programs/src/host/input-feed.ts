import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { concatBytes, encode, toBytes } from '@sandbox-shell/core/io/encoding';
import { checkLimit } from '@sandbox-shell/core/io/errors';
import { detectUtf16 } from '@sandbox-shell/core/io/saved-text';
import { CANCELLED_LINE, type InputBatch } from '../protocol.ts';

const FIRST_BATCH_BYTES = 2 ** 22;
const GROWTH = 3;

/** Whether the promise settles in time. */
async function settlesWithin(pending: Promise<void>, ms: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
  });
  return Promise.race([pending.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Waits for some of standard input, and then takes what comes in time, until there is about `most`. */
export async function gatherInput(
  { stdin, task }: ProcessContext,
  patienceMs: number,
  most: number,
): Promise<InputBatch> {
  if (stdin.stream.kind === 'file') return { bytes: await stdin.bytes(), ended: true };
  const first = await stdin.readBytes();
  const pieces = first ? [first] : [];
  const deadline = performance.now() + patienceMs;
  let ended = first === null;
  for (let room = stdin.terminal ? 0 : most; !ended && room > 0; ) {
    const chunk = stdin.stream.read();
    if (chunk === null) ended = true;
    else if (chunk instanceof Promise) {
      const left = deadline - performance.now();
      if (left <= 0 || !(await task.wait(settlesWithin(chunk, left)))) break;
    } else {
      pieces.push(toBytes(chunk));
      room -= chunk.length;
      await task.pause();
    }
  }
  return { bytes: concatBytes(pieces).slice(), ended };
}

/** Hands standard input to an engine. Each batch may cost it a replay, so batches are few, and grow. */
export class InputFeed {
  private total = 0;
  private utf16?: TextDecoder;
  /** A read that Ctrl-C left waiting. */
  private awaited?: Promise<InputBatch>;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly isText: boolean,
  ) {}

  /** For a program's prompt, where Ctrl-C drops the line and leaves the program running. */
  async nextOrCancelled(patienceMs: number): Promise<InputBatch> {
    const { task } = this.ctx;
    const cancelled = new Promise<undefined>((resolve) => {
      task.onInterrupt = () => resolve(undefined);
    });
    this.awaited ??= this.next(patienceMs);
    const batch = await Promise.race([this.awaited, cancelled]).finally(() => {
      task.onInterrupt = undefined;
    });
    if (batch) this.awaited = undefined;
    return batch ?? { bytes: encode(`${CANCELLED_LINE}\n`), ended: false };
  }

  async next(patienceMs: number): Promise<InputBatch> {
    const { bytes, ended } = await gatherInput(this.ctx, patienceMs, Math.max(FIRST_BATCH_BYTES, this.total * GROWTH));
    const encoding = this.isText && this.total === 0 ? detectUtf16(bytes) : undefined;
    if (encoding) this.utf16 = new TextDecoder(encoding);
    this.total += bytes.length;
    checkLimit(this.ctx.system.limits, 'programMemoryBytes', this.total);
    return { bytes: this.utf16 ? encode(this.utf16.decode(bytes, { stream: !ended })) : bytes, ended };
  }
}
