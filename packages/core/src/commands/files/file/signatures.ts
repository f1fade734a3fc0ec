import { strftime } from '../../../format/time.ts';

export interface Identity {
  readonly description: string;
  readonly mime: string;
  readonly charset?: string;
}

/** The start of a file, one character for each byte, and a view of the same bytes. */
type Describe = (head: string, view: DataView, tail: DataView) => string;

const PNG_COLORS = ['grayscale', '', 'RGB', 'colormap', 'gray+alpha', '', 'RGBA'];

const describePng: Describe = (_, view) => {
  const color = view.getUint8(25);
  const depth = `${view.getUint8(24)}-bit${color === 2 || color === 6 ? '/color' : ''} ${PNG_COLORS[color]}`;
  return `PNG image data, ${view.getUint32(16)} x ${view.getUint32(20)}, ${depth}, ${view.getUint8(28) ? '' : 'non-'}interlaced`;
};

const describeGzip: Describe = (head, view, tail) => {
  const time = view.getUint32(4, true);
  return [
    'gzip compressed data',
    view.getUint8(3) === 8 && `was "${head.slice(10, head.indexOf('\0', 10))}"`,
    time > 0 && `last modified: ${strftime('%c', time * 1000)}`,
    { 2: 'max compression', 4: 'max speed' }[view.getUint8(8)],
    view.getUint8(9) === 3 && 'from Unix',
    `original size modulo 2^32 ${tail.getUint32(tail.byteLength - 4, true)}`,
  ]
    .filter(Boolean)
    .join(', ');
};

const describeZip: Describe = (_, view) =>
  `Zip archive data, at least v${(view.getUint8(4) / 10).toFixed(1)} to extract, compression method=${view.getUint8(8) ? 'deflate' : 'store'}`;

const SIGNATURES: readonly (readonly [offset: number, magic: string, mime: string, describe: string | Describe])[] = [
  [0, '\x89PNG\r\n\x1a\n', 'image/png', describePng],
  [
    0,
    'GIF8',
    'image/gif',
    (head, view) =>
      `GIF image data, version ${head.slice(3, 6)}, ${view.getUint16(6, true)} x ${view.getUint16(8, true)}`,
  ],
  [0, '\xff\xd8\xff', 'image/jpeg', 'JPEG image data'],
  [8, 'WEBPVP8', 'image/webp', 'RIFF (little-endian) data, Web/P image'],
  [8, 'WAVEfmt', 'audio/x-wav', 'RIFF (little-endian) data, WAVE audio'],
  [4, 'ftyp', 'video/mp4', 'ISO Media'],
  [0, 'OggS\0', 'audio/ogg', 'Ogg data'],
  [0, '%PDF-', 'application/pdf', (head) => `PDF document, version ${head.slice(5, 8)}`],
  [0, '\x1f\x8b', 'application/gzip', describeGzip],
  [0, 'PK\x03\x04', 'application/zip', describeZip],
  [0, 'PK\x05\x06', 'application/zip', 'Zip archive data (empty)'],
  [4, '1AY&SY', 'application/x-bzip2', (head) => `bzip2 compressed data, block size = ${head[3]}00k`],
  [0, '\xfd7zXZ\0', 'application/x-xz', 'XZ compressed data'],
  [0, '\x28\xb5\x2f\xfd', 'application/zstd', 'Zstandard compressed data'],
  [257, 'ustar  \0', 'application/x-tar', 'POSIX tar archive (GNU)'],
  [257, 'ustar\0', 'application/x-tar', 'POSIX tar archive'],
  [0, 'SQLite format 3\0', 'application/vnd.sqlite3', 'SQLite 3.x database'],
  [0, '\0asm\x01', 'application/wasm', 'WebAssembly (wasm) binary module version 0x1 (MVP)'],
  [
    0,
    '\x7fELF',
    'application/x-executable',
    (_, view) => `ELF ${view.getUint8(4) * 32}-bit ${view.getUint8(5) === 1 ? 'LSB' : 'MSB'} executable`,
  ],
];

const HEADER_SIZE = 32;

export function identifySignature(head: string, bytes: Uint8Array): Identity | undefined {
  const [, , mime, describe] = SIGNATURES.find(([offset, magic]) => head.startsWith(magic, offset)) ?? [];
  if (!mime || !describe) return undefined;
  if (typeof describe === 'string') return { description: describe, mime };
  const [start, end] = [new Uint8Array(HEADER_SIZE), new Uint8Array(4)];
  start.set(bytes.subarray(0, HEADER_SIZE));
  end.set(bytes.subarray(-4));
  return { description: describe(head, new DataView(start.buffer), new DataView(end.buffer)), mime };
}
