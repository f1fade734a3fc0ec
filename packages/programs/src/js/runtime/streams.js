// Events, standard input and readline.
import { Buffer } from './buffer.js';
import { system } from './system.js';

export class EventEmitter {
  #listeners = new Map();

  listeners(name) {
    return this.#listeners.get(name) ?? [];
  }

  on(name, listener) {
    this.#listeners.set(name, [...this.listeners(name), listener]);
    return this;
  }

  off(name, listener) {
    this.#listeners.set(
      name,
      this.listeners(name).filter((other) => other !== listener),
    );
    return this;
  }

  once(name, listener) {
    const single = (...args) => this.off(name, single) && listener(...args);
    return this.on(name, single);
  }

  emit(name, ...args) {
    const listeners = this.listeners(name);
    for (const listener of listeners) listener.apply(this, args);
    return listeners.length > 0;
  }
}

/** Turns a source's events into what `for await` takes. */
async function* iterate(source, event, end) {
  let [queue, ended, wake] = [[], false, () => {}];
  source.on(event, (item) => wake(queue.push(item)));
  source.on(end, () => {
    ended = true;
    wake();
  });
  try {
    while (queue.length > 0 || !ended) {
      if (queue.length > 0) yield* queue.splice(0);
      else
        await new Promise((resolve) => {
          wake = resolve;
        });
    }
  } finally {
    source.pause();
  }
}

class StandardInput extends EventEmitter {
  fd = 0;
  flowing = false;
  #encoding;
  #ended = false;
  #unfinished = '';

  on(name, listener) {
    if (name === 'data') this.resume();
    return super.on(name, listener);
  }

  setEncoding(encoding) {
    this.#encoding = encoding;
    return this;
  }

  resume = () => Object.assign(this, { flowing: !this.#ended });
  pause = () => Object.assign(this, { flowing: false });
  [Symbol.asyncIterator] = () => iterate(this, 'data', 'end');

  /** Reads once, and tells the listeners. A chunk never ends inside a character. */
  pump() {
    const fresh = system('readChunk');
    const bytes = this.#unfinished + fresh;
    this.#unfinished =
      (fresh && /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(bytes.slice(-3))?.[0]) || '';
    const chunk = Buffer.from(bytes.slice(0, bytes.length - this.#unfinished.length), 'latin1');
    if (chunk.length > 0) this.emit('data', this.#encoding ? chunk.toString(this.#encoding) : chunk);
    if (fresh) return;
    this.#ended = true;
    this.pause().emit('end');
  }
}

export const stdin = new StandardInput();

class Lines extends EventEmitter {
  #questions = [];
  #closed = false;

  constructor({ input, output }) {
    super();
    Object.assign(this, { input, output });
    let partial = '';
    input.on('data', (chunk) => {
      const lines = (partial + chunk).split('\n');
      partial = lines.pop();
      for (const line of lines) this.#deliver(line.endsWith('\r') ? line.slice(0, -1) : line);
    });
    input.on('end', () => {
      if (partial !== '') this.#deliver(partial);
      this.close();
    });
  }

  #deliver(line) {
    if (this.#questions.length > 0) this.#questions.shift()(line);
    else if (!this.#closed) this.emit('line', line);
  }

  question(prompt, callback) {
    this.output?.write(prompt);
    return new Promise((resolve) => this.#questions.push(callback ?? resolve));
  }

  pause = () => this.input.pause();
  [Symbol.asyncIterator] = () => iterate(this, 'line', 'close');

  close() {
    if (this.#closed) return;
    this.#closed = true;
    this.pause();
    this.emit('close');
  }
}

export const readline = { createInterface: (options) => new Lines(options) };
