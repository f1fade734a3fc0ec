import { bytesToHex } from '@noble/hashes/utils.js';
import type { Input } from '../../../io/input.ts';

interface Hash {
  readonly outputLen: number;
  create(): { update(bytes: Uint8Array): unknown; digest(): Uint8Array };
}

export interface Algorithm {
  /** Its name in the BSD style of list. */
  readonly tag: string;
  load(): Promise<Hash>;
}

export const ALGORITHMS = {
  md5: { tag: 'MD5', load: async () => (await import('@noble/hashes/legacy.js')).md5 },
  sha1: { tag: 'SHA1', load: async () => (await import('@noble/hashes/legacy.js')).sha1 },
  sha224: { tag: 'SHA224', load: async () => (await import('@noble/hashes/sha2.js')).sha224 },
  sha256: { tag: 'SHA256', load: async () => (await import('@noble/hashes/sha2.js')).sha256 },
  sha384: { tag: 'SHA384', load: async () => (await import('@noble/hashes/sha2.js')).sha384 },
  sha512: { tag: 'SHA512', load: async () => (await import('@noble/hashes/sha2.js')).sha512 },
  blake2b: { tag: 'BLAKE2b', load: async () => (await import('@noble/hashes/blake2.js')).blake2b },
} satisfies Record<string, Algorithm>;

export async function digestOf(input: Input, algorithm: Algorithm): Promise<string> {
  const hash = (await algorithm.load()).create();
  for await (const bytes of input) hash.update(bytes);
  return bytesToHex(hash.digest());
}
