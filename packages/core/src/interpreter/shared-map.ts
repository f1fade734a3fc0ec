import { type Owner, type Trie, trieForEach, trieGet, trieSet } from '../fs/trie.ts';
import { compareText } from '../io/encoding.ts';

/** A table by name that forks in constant time. */
export class SharedMap<Value> {
  private owner: Owner = {};

  constructor(private root?: Trie<string, Value>) {}

  get(name: string): Value | undefined {
    return trieGet(this.root, name);
  }

  set(name: string, value: Value | undefined): void {
    this.root = trieSet(this.root, name, value, this.owner);
  }

  /** Sorted by name. */
  entries(): [string, Value][] {
    const entries: [string, Value][] = [];
    trieForEach(this.root, (value, name) => entries.push([name, value]));
    return entries.sort(([a], [b]) => compareText(a, b));
  }

  names(): string[] {
    return this.entries().map(([name]) => name);
  }

  fork(): SharedMap<Value> {
    this.owner = {};
    return new SharedMap(this.root);
  }
}
