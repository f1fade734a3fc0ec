import { concatBytes } from '@sandbox-shell/core/io/encoding';

const HEADER_BYTES = 8;
const MEMORY_SECTION = 5;
const PAGE_BYTES = 65_536;
const MOST_PAGES = 32_768;
const HAS_MAXIMUM = 1;

function readNumber(bytes: Uint8Array, start: number): [value: number, next: number] {
  let value = 0;
  let position = start;
  do value += (bytes[position] & 0x7f) * 128 ** (position - start);
  while (bytes[position++] & 0x80);
  return [value, position];
}

const writeNumber = (value: number): number[] => (value < 128 ? [value] : [value | 0x80, ...writeNumber(value >> 7)]);

/** Sets the maximum of a module's own memory. Nothing else can refuse its `memory.grow`. */
export function capMemory(wasm: Uint8Array, maxBytes: number): Uint8Array {
  for (let start = HEADER_BYTES; start < wasm.length; ) {
    const [size, body] = readNumber(wasm, start + 1);
    if (wasm[start] === MEMORY_SECTION) {
      const [count, flags] = wasm.subarray(body);
      if (count !== 1 || flags > HAS_MAXIMUM) throw new Error('it must have one 32-bit memory that is not shared');
      const [initial] = readNumber(wasm, body + 2);
      const maximum = Math.min(Math.floor(maxBytes / PAGE_BYTES), MOST_PAGES);
      if (initial > maximum) throw new Error('it needs more memory than the programMemoryBytes limit allows');
      const limits = [count, HAS_MAXIMUM, ...writeNumber(initial), ...writeNumber(maximum)];
      const section = Uint8Array.of(MEMORY_SECTION, limits.length, ...limits);
      return concatBytes([wasm.subarray(0, start), section, wasm.subarray(body + size)]);
    }
    start = body + size;
  }
  return wasm;
}
