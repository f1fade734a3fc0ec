/** Four tables, to take four bytes in a step. */
const TABLES = new Int32Array(1024);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLES[byte] = crc;
}
for (let i = 256; i < TABLES.length; i++) TABLES[i] = TABLES[TABLES[i - 256] & 0xff] ^ (TABLES[i - 256] >>> 8);

/** The length and the CRC, as gzip and zip keep it, of all that it has been given. */
export class Crc32 {
  value = 0;
  size = 0;

  update(bytes: Uint8Array): this {
    let crc = ~this.value;
    let i = 0;
    for (; i + 4 <= bytes.length; i += 4) {
      crc ^= bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24);
      crc =
        TABLES[768 + (crc & 0xff)] ^
        TABLES[512 + ((crc >>> 8) & 0xff)] ^
        TABLES[256 + ((crc >>> 16) & 0xff)] ^
        TABLES[crc >>> 24];
    }
    for (; i < bytes.length; i++) crc = TABLES[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
    this.value = ~crc >>> 0;
    this.size += bytes.length;
    return this;
  }
}
