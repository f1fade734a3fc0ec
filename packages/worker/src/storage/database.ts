import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { databaseName, FORMAT, HEAD_KEY, type Head, OBJECT_STORE, type Records } from './format.ts';

export class NewerStoreError extends Error {}

type Kind = keyof Records;

/** IndexedDB commits as soon as nothing is pending, so await only these methods while one is open. */
export class Transaction {
  constructor(private readonly store: IDBObjectStore) {}

  async head(): Promise<Head | undefined> {
    const head = await promisifyRequest<Head | undefined>(this.store.get(HEAD_KEY));
    if (head !== undefined && head.format !== FORMAT) throw new NewerStoreError();
    return head;
  }

  setHead(head: Head): void {
    this.store.put(head, HEAD_KEY);
  }

  get<K extends Kind>(kind: K, name: string | number): Promise<Records[K] | undefined> {
    return promisifyRequest(this.store.get([kind, name]));
  }

  all<K extends Kind>(kind: K): Promise<Records[K][]> {
    return promisifyRequest(this.store.getAll(rangeOf(kind)));
  }

  async pageNumbers(): Promise<number[]> {
    const keys = await promisifyRequest(this.store.getAllKeys(rangeOf('page')));
    return keys.map((key) => (key as [Kind, number])[1]);
  }

  /** `undefined` deletes. */
  set<K extends Kind>(kind: K, name: string | number, value: Records[K] | undefined): void {
    if (value === undefined) this.store.delete([kind, name]);
    else this.store.put(value, [kind, name]);
  }
}

// An array sorts after every number and string.
const rangeOf = (kind: Kind): IDBKeyRange => IDBKeyRange.bound([kind], [kind, []]);

/** One store's database. A connection that fails is dropped, and the next transaction opens another. */
export class Database {
  private use?: UseStore;
  private connection?: IDBDatabase;

  constructor(private readonly persist: string) {}

  /** Resolves once all of the work is committed. If it rejects, none of it is. */
  async transact<T>(mode: IDBTransactionMode, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const wasConnected = this.use !== undefined;
    let began = false;
    try {
      this.use ??= createStore(databaseName(this.persist), OBJECT_STORE);
      return await this.use(mode, (store) => {
        began = true;
        return this.run(store, work);
      });
    } catch (error) {
      this.close();
      if (began) throw error;
      if (wasConnected) return this.transact(mode, work);
      // The database exists, but has another layout.
      throw (error as Error | undefined)?.name === 'NotFoundError' ? new NewerStoreError() : error;
    }
  }

  private async run<T>(store: IDBObjectStore, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const { transaction } = store;
    this.connection = transaction.db;
    this.connection.onversionchange = () => this.close();
    const ended = new Promise<boolean>((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
    const result = await work(new Transaction(store)).catch((error) => {
      abandon(transaction);
      throw transaction.error ?? error;
    });
    if (await ended) return result;
    throw transaction.error ?? new Error('the transaction was aborted');
  }

  close(): void {
    this.connection?.close();
    this.use = this.connection = undefined;
  }
}

function abandon(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // The browser has aborted it already.
  }
}
