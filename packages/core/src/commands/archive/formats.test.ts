import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../io/limits.ts';
import { Task } from '../../io/task.ts';
import { ByteReader, type Bytes, bytesOf, CorruptData, gather } from './byte-reader.ts';
import { Crc32 } from './crc32.ts';
import { compress, decompress } from './gzip-format.ts';
import { readTar, type TarMember, writeTar } from './tar/format.ts';
import { contentOf, readZip, STORED, writeZip } from './zip/format.ts';

const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const NO_TIMEOUT = { timeout: 0 };

const whole = async (source: Bytes): Promise<Uint8Array> => Uint8Array.from(await gather(source, DEFAULT_LIMITS));

const inChunks = (bytes: Uint8Array, size: number): ByteReader =>
  new ByteReader(
    bytesOf(
      ...Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size)),
    ),
  );

const name = fc.string({
  unit: fc.constantFrom('a', 'é', '😀', '\udcff', '/x', ' ', '\n', '..'),
  minLength: 1,
  maxLength: 120,
  size: 'max',
});
const content = fc.uint8Array({ maxLength: 1100, size: 'max' });
const chunkSize = fc.constantFrom(3, 100, 512, 65_536);
const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0x20, 0x37, 0x4c, 0x78, 0x80, 0xff)), {
  minLength: 1,
  maxLength: 6,
});

type Plain = Omit<TarMember, 'data'> & { bytes: Uint8Array };

const members: fc.Arbitrary<Plain[]> = fc.array(
  fc
    .record({
      name,
      target: name,
      bytes: content,
      type: fc.constantFrom('file', 'directory', 'symlink', 'hardlink', 'fifo'),
      mode: fc.nat(0o7777),
      uid: fc.nat(),
      seconds: fc.integer({ min: -(2 ** 33), max: 2 ** 35 }),
    })
    .map(({ bytes, target, seconds, ...rest }) => {
      const kept = rest.type === 'file' ? bytes : new Uint8Array(0);
      return {
        ...rest,
        bytes: kept,
        size: kept.length,
        target: rest.type.endsWith('link') ? target : undefined,
        mtimeMs: seconds * 1000,
        gid: 5,
        user: 'user',
        group: '',
      };
    }),
  { maxLength: 4 },
);

async function* withData(list: readonly Plain[]): AsyncGenerator<TarMember> {
  for (const member of list) yield { ...member, data: bytesOf(member.bytes) };
}

async function parseTar(reader: ByteReader): Promise<Plain[]> {
  const found: Plain[] = [];
  for await (const { data = bytesOf(), ...member } of readTar(reader))
    found.push({ ...member, bytes: await whole(data) });
  return found;
}

function damaged(bytes: Uint8Array, changes: readonly [number, number][], span = bytes.length): Uint8Array {
  const copy = Uint8Array.from(bytes);
  for (const [position, byte] of changes) copy[position % span] = byte;
  return copy;
}

const orRefusal = <T>(reading: Promise<T>): Promise<T | undefined> =>
  reading.catch((error) => {
    expect(error).toBeInstanceOf(CorruptData);
    return undefined;
  });

test('tar gives back what was put in, however the stream is cut', NO_TIMEOUT, () =>
  fc.assert(
    fc.asyncProperty(members, chunkSize, async (list, size) => {
      expect(await parseTar(inChunks(await whole(writeTar(withData(list))), size))).toEqual(list);
    }),
    settings,
  ),
);

test('a damaged tar header with a good checksum gives sound members or a refusal', NO_TIMEOUT, () =>
  fc.assert(
    fc.asyncProperty(
      members,
      damage,
      fc.constantFrom(...'0125LKxgS'),
      fc.nat(12_000),
      async (list, changes, flag, length) => {
        const archive = damaged(await whole(writeTar(withData(list))), changes, 160);
        archive[156] = flag.charCodeAt(0);
        const sum = archive
          .fill(0x20, 148, 156)
          .subarray(0, 512)
          .reduce((total, byte) => total + byte, 0);
        archive.set(Buffer.from(sum.toString(8).padStart(7, '0')), 148);
        for (const member of (await orRefusal(parseTar(inChunks(archive.subarray(0, length), 512)))) ?? []) {
          expect(member.bytes.length).toBe(member.size);
          expect(new Date(member.mtimeMs).getTime()).not.toBeNaN();
          expect(member.name).not.toContain('\0');
        }
      },
    ),
    settings,
  ),
);

test('gzip passes both ways with zlib, member after member', NO_TIMEOUT, () =>
  fc.assert(
    fc.asyncProperty(
      content,
      fc.nat(200),
      fc.integer({ min: 1, max: 9 }),
      chunkSize,
      async (piece, times, level, size) => {
        const plain = Buffer.concat(Array(times).fill(piece));
        expect(gunzipSync(await whole(compress(bytesOf(plain), new Task(), level))).equals(plain)).toBe(true);
        const packed = Buffer.concat([gzipSync(plain, { level }), gzipSync(piece, { level: 0 })]);
        expect(Buffer.concat([plain, piece]).equals(await whole(decompress(inChunks(packed, size), new Task())))).toBe(
          true,
        );
      },
    ),
    settings,
  ),
);

test('damaged gzip data is refused, or comes out right', NO_TIMEOUT, () =>
  fc.assert(
    fc.asyncProperty(name, damage, async (text, changes) => {
      const plain = new TextEncoder().encode(text);
      const result = await orRefusal(whole(decompress(inChunks(damaged(gzipSync(plain), changes), 100), new Task())));
      expect(result ?? plain).toEqual(plain);
    }),
    settings,
  ),
);

test('a damaged zip archive is refused, or its data comes out right', NO_TIMEOUT, () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ minLength: 1, maxLength: 20 }), damage, async (packed, changes) => {
      const { value: crc, size } = new Crc32().update(packed);
      const archive = writeZip([
        { name: 'a', rawMode: 0o100644, mtimeMs: 0, method: STORED, encrypted: false, crc, size, packed },
      ]);
      const read = async (): Promise<Uint8Array[]> =>
        Promise.all(readZip(damaged(archive, changes)).map((entry) => whole(contentOf(entry, new Task()))));
      for (const bytes of (await orRefusal(read())) ?? []) expect(bytes).toEqual(packed);
    }),
    settings,
  ),
);
