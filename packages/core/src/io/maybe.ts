// Work stays synchronous until something must wait. These combinators hold all the "value or promise" handling.

export type MaybePromise<T> = T | Promise<T>;

export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** `andThen` for hot paths. Passing `first` along saves the closure, which is allocated whether or not it is needed. */
export function andThenWith<First, T, U>(
  value: MaybePromise<T>,
  first: First,
  next: (first: First, value: T) => MaybePromise<U>,
): MaybePromise<U> {
  return value instanceof Promise ? value.then(next.bind(undefined, first)) : next(first, value);
}

/** `try { run } catch { handle }` */
export function recover<T>(run: () => MaybePromise<T>, handle: (error: unknown) => MaybePromise<T>): MaybePromise<T> {
  try {
    const result = run();
    return result instanceof Promise ? result.catch(handle) : result;
  } catch (error) {
    return handle(error);
  }
}

/** `try { run } finally { cleanUp }` */
export function ensure<T>(run: () => MaybePromise<T>, cleanUp: () => void): MaybePromise<T> {
  let result: MaybePromise<T> | undefined;
  try {
    result = run();
    return result instanceof Promise ? result.finally(cleanUp) : result;
  } finally {
    if (!(result instanceof Promise)) cleanUp();
  }
}

/** `while (step());` */
export function repeat(step: () => MaybePromise<boolean>): MaybePromise<void> {
  for (;;) {
    const again = step();
    if (again === false) return;
    if (again !== true) return repeatAfter(again, step);
  }
}

// A loop, because a chain of `then` would hold one promise for every round.
async function repeatAfter(first: Promise<boolean>, step: () => MaybePromise<boolean>): Promise<void> {
  let again: MaybePromise<boolean> = first;
  while (again instanceof Promise ? await again : again) again = step();
}

export function forEachInOrder<T>(items: readonly T[], step: (item: T, index: number) => unknown): MaybePromise<void> {
  for (let i = 0; i < items.length; i++) {
    const result = step(items[i], i);
    if (result instanceof Promise) return continueInOrder(result, items, i + 1, step);
  }
}

async function continueInOrder<T>(
  pending: Promise<unknown>,
  items: readonly T[],
  from: number,
  step: (item: T, index: number) => unknown,
): Promise<void> {
  await pending;
  for (let i = from; i < items.length; i++) {
    const result = step(items[i], i);
    if (result instanceof Promise) await result;
  }
}

export function mapInOrder<T, U>(items: readonly T[], step: (item: T) => MaybePromise<U>): MaybePromise<U[]> {
  const results: U[] = [];
  const collect = (result: U): number => results.push(result);
  return andThen(
    forEachInOrder(items, (item) => andThen(step(item), collect)),
    () => results,
  );
}

/** Something that happens again and again, which any number of tasks can wait for. */
export class Notifier {
  private promise?: Promise<void>;
  private resolve?: () => void;

  next(): Promise<void> {
    this.promise ??= new Promise((resolve) => {
      this.resolve = resolve;
    });
    return this.promise;
  }

  notify(): void {
    this.resolve?.();
    this.promise = this.resolve = undefined;
  }
}
