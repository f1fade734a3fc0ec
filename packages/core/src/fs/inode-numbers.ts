import { newDeviceNumber } from './file-system.ts';

/** Gives out `dev` and `ino` for storage that tells its files apart in some other way. */
export class InodeNumbers {
  private readonly dev = newDeviceNumber();
  private readonly numbers = new Map<string, number>();
  private last = 0;

  of(key: string): { readonly dev: number; readonly ino: number } {
    const ino = this.numbers.get(key) ?? ++this.last;
    this.numbers.set(key, ino);
    return { dev: this.dev, ino };
  }

  /** Makes `key` stand for the same file as `original`. */
  alias(key: string, original: string): void {
    this.numbers.set(key, this.of(original).ino);
  }

  forget(key: string): void {
    this.numbers.delete(key);
  }
}
