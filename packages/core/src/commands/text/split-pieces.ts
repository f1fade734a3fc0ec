import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import type { Stat } from '../../fs/file-system.ts';
import type { Chunk } from '../../io/encoding.ts';
import { Output } from '../../io/output.ts';
import { Pipe } from '../../io/pipe.ts';
import { orFail } from './arguments.ts';

export interface Naming {
  readonly prefix: string;
  readonly alphabet: string;
  readonly length: number;
  readonly first: number;
  /** Suffixes never run out: `yz` is followed by `zaaa`, which keeps the names in order. */
  readonly grows: boolean;
  readonly ending: string;
}

function* namesFrom({ prefix, alphabet, length, first, grows, ending }: Naming): Generator<string> {
  const base = alphabet.length;
  for (let extra = 0; extra === 0 || grows; extra++) {
    const size = length + extra;
    for (let index = first; index < (grows ? base - 1 : base) * base ** (size - 1); index++) {
      const digits = [...index.toString(base).padStart(size, '0')].map(
        (digit) => alphabet[Number.parseInt(digit, base)],
      );
      yield prefix + alphabet[base - 1].repeat(extra) + digits.join('') + ending;
    }
  }
}

interface PieceOptions {
  readonly verbose: boolean;
  /** A command that reads each piece, in place of a file. */
  readonly filter?: string;
  /** The input, which must not be overwritten. */
  readonly source?: Stat;
}

/** The outputs of split, one after another. A piece comes into being when it is first written to. */
export class Pieces {
  private readonly names: Generator<string>;
  private current?: { output: Output; close(): Promise<void> };

  constructor(
    private readonly ctx: ProcessContext,
    naming: Naming,
    private readonly options: PieceOptions,
  ) {
    this.names = namesFrom(naming);
  }

  async write(chunk: Chunk): Promise<void> {
    if (!this.current) {
      const { value: name, done } = this.names.next();
      if (done) throw new CommandError('output file suffixes exhausted');
      await (this.options.filter === undefined ? this.create(name) : this.startFilter(name, this.options.filter));
    }
    await this.current?.output.write(chunk);
  }

  async end(): Promise<void> {
    const { current } = this;
    this.current = undefined;
    await current?.close();
  }

  private async create(name: string): Promise<void> {
    const { fs, stdout } = this.ctx;
    const { source, verbose } = this.options;
    const existing = await fs.probe(name);
    if (source && existing?.ino === source.ino && existing.dev === source.dev) {
      throw new CommandError(`${quoteName(name)} would overwrite input; aborting`);
    }
    if (verbose) await stdout.write(`creating file ${quoteName(name)}\n`);
    const output = await orFail(quoteNameIfNeeded(name), () => fs.openWrite(name));
    this.current = { output, close: async () => fs.close(output) };
  }

  private async startFilter(name: string, filter: string): Promise<void> {
    const { env, task, stdout } = this.ctx;
    if (this.options.verbose) await stdout.write(`executing with FILE=${quoteNameIfNeeded(name)}\n`);
    const pipe = new Pipe();
    const [reader, writer] = [pipe.open('read'), pipe.open('write')];
    // Our own end stays open, so that a filter may stop reading early; what it leaves is thrown away.
    const child = await this.ctx.spawn(['/bin/sh', '-c', filter], {
      stdin: reader,
      env: new Map([...env, ['FILE', name]]),
    });
    const drained = child.exited.then(async () => {
      for (let rest = reader.read(); rest !== null; rest = reader.read()) await rest;
    });
    const close = async (): Promise<void> => {
      writer.release();
      await task.wait(drained);
      const status = await child.exited;
      if (status !== 0) throw new CommandError(`with FILE=${name}, exit ${status} from command: ${filter}`, status);
    };
    this.current = { output: new Output(writer, task), close };
  }
}
