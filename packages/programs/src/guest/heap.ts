import { decode, encode } from '@sandbox-shell/core/io/encoding';

/** A module's memory. Growing it detaches every view, so they are renewed here. */
export class Heap {
  private cachedBytes = new Uint8Array();
  private cachedView = new DataView(new ArrayBuffer(0));

  /** Imports are made before the instance that has the memory, so it may be set later. */
  constructor(public memory?: WebAssembly.Memory) {}

  get bytes(): Uint8Array {
    if (this.cachedBytes.length === 0) this.renew();
    return this.cachedBytes;
  }

  get view(): DataView {
    if (this.cachedBytes.length === 0) this.renew();
    return this.cachedView;
  }

  private renew(): void {
    const { buffer } = this.memory as WebAssembly.Memory;
    this.cachedBytes = new Uint8Array(buffer);
    this.cachedView = new DataView(buffer);
  }

  int(address: number): number {
    return this.view.getInt32(address, true);
  }

  long(address: number): number {
    return Number(this.view.getBigInt64(address, true));
  }

  setInts(address: number, ...values: number[]): void {
    for (let i = 0; i < values.length; i++) this.view.setInt32(address + i * 4, values[i], true);
  }

  setLongs(address: number, ...values: (number | bigint)[]): void {
    for (let i = 0; i < values.length; i++) this.view.setBigInt64(address + i * 8, BigInt(values[i]), true);
  }

  /** Without a length, up to the NUL. */
  slice(address: number, length = this.bytes.indexOf(0, address) - address): Uint8Array {
    return this.bytes.subarray(address, address + length);
  }

  text(address: number, length?: number): string {
    return decode(this.slice(address, length));
  }

  /** Writes a C string, and gives its size with the NUL. */
  setText(address: number, text: string): number {
    const bytes = encode(`${text}\0`);
    this.bytes.set(bytes, address);
    return bytes.length;
  }

  /** Copies a C string to memory from `allocate`. */
  newText(text: string, allocate: (size: number) => number): number {
    const bytes = encode(`${text}\0`);
    const address = allocate(bytes.length);
    if (address === 0) throw new Error('out of memory');
    this.bytes.set(bytes, address);
    return address;
  }
}
