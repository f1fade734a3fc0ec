// A hash trie with structural sharing: the mechanism behind every cheap fork. A node belongs to one owner, who changes
// it in place; anyone else copies the path to it. To fork, both sides take new owners.

export type Owner = object;

type Key = string | number;

export interface Trie<K extends Key, V> {
  readonly owner: Owner;
  /** A node is a leaf with entries, or a branch with children. */
  readonly entries: Map<K, V> | undefined;
  readonly children: (Trie<K, V> | undefined)[];
}

const BITS = 5;
const MASK = 31;
const LEAF_SIZE = 64;
const LAST_SHIFT = 30;
const NO_CHILDREN: never[] = [];

function hash(key: Key): number {
  if (typeof key === 'number') return key;
  let value = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) value = Math.imul(value ^ key.charCodeAt(i), 0x01000193);
  return value ^ (value >>> 15);
}

export function trieGet<K extends Key, V>(root: Trie<K, V> | undefined, key: K): V | undefined {
  let node = root;
  if (node && !node.entries) {
    for (let bits = hash(key); node && !node.entries; bits >>>= BITS) node = node.children[bits & MASK];
  }
  return node?.entries?.get(key);
}

/** Gives the new root. A value of `undefined` removes the key. */
export function trieSet<K extends Key, V>(
  node: Trie<K, V> | undefined,
  key: K,
  value: V | undefined,
  owner: Owner,
  shift = 0,
): Trie<K, V> {
  const own = node?.owner === owner ? node : copyNode(node, owner);
  if (!own.entries) {
    const slot = (hash(key) >>> shift) & MASK;
    own.children[slot] = trieSet(own.children[slot], key, value, owner, shift + BITS);
    return own;
  }
  if (value === undefined) own.entries.delete(key);
  else own.entries.set(key, value);
  if (own.entries.size <= LEAF_SIZE || shift > LAST_SHIFT) return own;
  const branch: Trie<K, V> = { owner, entries: undefined, children: new Array(MASK + 1) };
  for (const [movedKey, movedValue] of own.entries) trieSet(branch, movedKey, movedValue, owner, shift);
  return branch;
}

function copyNode<K extends Key, V>(node: Trie<K, V> | undefined, owner: Owner): Trie<K, V> {
  if (node && !node.entries) return { owner, entries: undefined, children: node.children.slice() };
  return { owner, entries: new Map(node?.entries), children: NO_CHILDREN };
}

export function trieForEach<K extends Key, V>(node: Trie<K, V> | undefined, visit: (value: V, key: K) => void): void {
  if (node?.entries) node.entries.forEach(visit);
  else for (const child of node?.children ?? []) trieForEach(child, visit);
}

/** Visits each key whose value differs, skipping all that the two versions share. */
export function trieDiff<K extends Key, V>(
  before: Trie<K, V> | undefined,
  after: Trie<K, V> | undefined,
  visit: (key: K, before: V | undefined, after: V | undefined) => void,
): void {
  if (before === after) return;
  if (before && after && !before.entries && !after.entries) {
    for (let slot = 0; slot <= MASK; slot++) trieDiff(before.children[slot], after.children[slot], visit);
    return;
  }
  const old = new Map<K, V>();
  trieForEach(before, (value, key) => old.set(key, value));
  trieForEach(after, (value, key) => {
    if (old.get(key) !== value) visit(key, old.get(key), value);
    old.delete(key);
  });
  for (const [key, value] of old) visit(key, value, undefined);
}
