import { defineCommand } from '../../../command/define.ts';
import { forEachInput } from '../../../command/inputs.ts';
import type { Input } from '../../../io/input.ts';
import { ALGORITHMS } from './algorithms.ts';
import { checkSums, LIST_OPTIONS, writeSums } from './list.ts';

/** POSIX takes the bits of each byte in the opposite order to gzip. */
const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

const step = (crc: number, byte: number): number => (crc << 8) ^ TABLE[(crc >>> 24) ^ byte];

export const cksum = defineCommand({
  name: 'cksum',
  summary: 'Print the CRC and size of files, or another checksum',
  usage: '[FILE]...',
  options: {
    algorithm: {
      short: 'a',
      value: 'NAME',
      choices: ['crc', 'md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'blake2b'],
      help: 'use this algorithm',
    },
    tag: { group: 'style', help: 'name the algorithm in each line (the default, but for crc)' },
    untagged: { group: 'style', help: 'write lines as sha256sum does' },
    ...LIST_OPTIONS,
  },
  examples: [['cksum notes.txt', 'print its CRC and size']],
  run(ctx) {
    const { algorithm = 'crc', check, untagged, zero } = ctx.options;
    if (check) return checkSums(ctx, algorithm === 'crc' ? Object.values(ALGORITHMS) : [ALGORITHMS[algorithm]]);
    if (algorithm !== 'crc') return writeSums(ctx, ALGORITHMS[algorithm], untagged ? 'text' : 'tag');
    return forEachInput(ctx, async (input, name) =>
      ctx.stdout.write(`${await crcAndSize(input)}${ctx.args.length > 0 ? ` ${name}` : ''}${zero ? '\0' : '\n'}`),
    );
  },
});

async function crcAndSize(input: Input): Promise<string> {
  let crc = 0;
  let size = 0;
  for await (const bytes of input) {
    crc = update(crc, bytes);
    size += bytes.length;
  }
  for (let rest = size; rest > 0; rest = Math.floor(rest / 256)) crc = step(crc, rest % 256);
  return `${~crc >>> 0} ${size}`;
}

function update(start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let i = 0; i < bytes.length; i++) crc = step(crc, bytes[i]);
  return crc;
}
