import { ClosedStream, type Stream } from './stream.ts';

const CLOSED = new ClosedStream();

/** The open descriptors of one process. Each holds one reference to its stream. */
export class Descriptors {
  constructor(private readonly streams: (Stream | undefined)[] = []) {}

  get(number: number): Stream | undefined {
    return this.streams[number];
  }

  /** Like `get`, but a closed descriptor gives a stream whose reads and writes fail. */
  at(number: number): Stream {
    return this.streams[number] ?? CLOSED;
  }

  /** Takes over the caller's reference, and closes what was there. */
  set(number: number, stream: Stream | undefined): void {
    this.swap(number, stream)?.release();
  }

  /** Takes over the caller's reference, and hands back the reference to what was there. */
  swap(number: number, stream: Stream | undefined): Stream | undefined {
    const previous = this.streams[number];
    this.streams[number] = stream;
    return previous;
  }

  firstFree(from: number, step: 1 | -1 = 1): number {
    let number = from;
    while (this.streams[number]) number += step;
    return number;
  }

  numbers(): number[] {
    return this.streams.flatMap((stream, number) => (stream ? [number] : []));
  }

  fork(): Descriptors {
    return new Descriptors(this.streams.map((stream) => stream?.retain()));
  }

  closeAll(): void {
    for (const stream of this.streams.splice(0)) stream?.release();
  }
}
