import { NO_BYTES } from '@sandbox-shell/core/io/encoding';

/** Bytes that can be written anywhere. Those it starts with are copied before the first change. */
export class GrowingBytes {
  size: number;
  private shared = true;

  constructor(private buffer: Uint8Array = NO_BYTES) {
    this.size = buffer.length;
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }

  write(offset: number, bytes: Uint8Array): void {
    this.resize(Math.max(this.size, offset + bytes.length));
    this.buffer.set(bytes, offset);
  }

  resize(size: number): void {
    if (this.shared || size > this.buffer.length) {
      const larger = new Uint8Array(Math.max(size, this.size * 2));
      larger.set(this.bytes);
      this.buffer = larger;
      this.shared = false;
    }
    if (size < this.size) this.buffer.fill(0, size, this.size);
    this.size = size;
  }
}
