import { type Owner, type Trie, trieForEach, trieGet, trieSet } from '../../fs/trie.ts';
import { encode } from '../../io/encoding.ts';

interface Entry {
  readonly value: string;
  /** When the key was added, which decides its place among keys with the same hash. */
  readonly added: number;
}

const FIRST_BUCKETS = 1024;

export class AssociativeArray {
  size = 0;
  private entries?: Trie<string, Entry>;
  private additions = 0;
  private orderedKeys?: readonly string[];

  constructor(private readonly owner: Owner = {}) {}

  static of(pairs: Iterable<readonly [string, string]>): AssociativeArray {
    const array = new AssociativeArray();
    for (const [key, value] of pairs) array.set(key, value);
    return array;
  }

  ownedBy(owner: Owner): AssociativeArray {
    return owner === this.owner ? this : Object.assign(new AssociativeArray(), this, { owner });
  }

  get(key: string): string | undefined {
    return trieGet(this.entries, key)?.value;
  }

  set(key: string, value: string): void {
    const known = trieGet(this.entries, key);
    if (!known) this.resize(1);
    this.entries = trieSet(this.entries, key, { value, added: known?.added ?? this.additions++ }, this.owner);
  }

  delete(key: string): void {
    if (this.get(key) === undefined) return;
    this.resize(-1);
    this.entries = trieSet(this.entries, key, undefined, this.owner);
  }

  /** In the order of bash's hash table, because that is the order that people see in a real terminal. */
  keys(): readonly string[] {
    if (this.orderedKeys) return this.orderedKeys;
    const keys: [key: string, added: number][] = [];
    trieForEach(this.entries, ({ added }, key) => keys.push([key, added]));
    this.orderedKeys = inTableOrder(keys.sort((a, b) => a[1] - b[1]).map(([key]) => key));
    return this.orderedKeys;
  }

  values(): string[] {
    return this.keys().map((key) => this.get(key) ?? '');
  }

  private resize(change: number): void {
    this.size += change;
    this.orderedKeys = undefined;
  }
}

/** FNV-1 over signed bytes. */
const hash = (key: string): number =>
  encode(key).reduce((value, byte) => Math.imul(value, 0x01000193) ^ ((byte << 24) >> 24), 0x811c9dc5);

/** A new key goes to the front of its bucket, and a table that holds two keys for each bucket grows fourfold. */
export function inTableOrder(keys: readonly string[], buckets = FIRST_BUCKETS): string[] {
  const arrange = (added: readonly string[]): string[] =>
    added
      .map((key) => ({ key, bucket: hash(key) & (buckets - 1) }))
      .reverse()
      .sort((a, b) => a.bucket - b.bucket)
      .map(({ key }) => key);
  const full = buckets * 2;
  if (keys.length <= full) return arrange(keys);
  return inTableOrder(arrange(keys.slice(0, full)).concat(keys.slice(full)), buckets * 4);
}
