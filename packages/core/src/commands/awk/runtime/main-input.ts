import type { ProcessContext } from '../../../command/context.ts';
import { type Chunk, concatBytes, normalize, toBytes } from '../../../io/encoding.ts';
import { asSystemError, checkLimit, type SystemError } from '../../../io/errors.ts';
import { Output } from '../../../io/output.ts';
import { SinkStream } from '../../../io/stream.ts';
import { expandAwkEscapes } from '../syntax/lexer.ts';
import { asScalar, type Cell } from './array.ts';
import type { RecordReader } from './reader.ts';
import type { Redirections } from './redirections.ts';
import type { State } from './state.ts';
import { fatal, fromInput, toNumber, type Value } from './values.ts';
import { Writer } from './writer.ts';

/** Carries out `name=value` from the command line, if that is what the text is. */
export function assignFromArgument(state: State, text: string): boolean {
  const [, name, value] = /^([A-Za-z_]\w*)=(.*)$/s.exec(text) ?? [];
  if (name) state.global(name).value = fromInput(state.characters.admit(expandAwkEscapes(value)));
  return name !== undefined;
}

/** The files named in ARGV, one after another. */
export class MainInput {
  reader?: RecordReader;
  /** Why the current file could not be opened. BEGINFILE may still skip it. */
  private failure?: SystemError;
  private index = 0;
  private sawFile = false;
  private edit?: { readonly name: string; readonly chunks: Chunk[]; readonly stdout: Writer };
  private readonly total: Cell;
  private readonly inFile: Cell;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly state: State,
    private readonly redirections: Redirections,
    private readonly inPlace: boolean,
  ) {
    this.total = state.global('NR');
    this.inFile = state.global('FNR');
  }

  countRecord(): void {
    this.total.value = toNumber(this.total.value as Value) + 1;
    this.inFile.value = toNumber(this.inFile.value as Value) + 1;
  }

  private nextName(): string | undefined {
    const { state } = this;
    const argv = state.globalArray('ARGV');
    const count = Math.min(toNumber(asScalar(state.global('ARGC').value)), state.limits.arrayLength);
    while (this.index + 1 < count) {
      const text = state.toText(asScalar(argv.find(++this.index)?.value ?? ''));
      if (text !== '' && !assignFromArgument(state, text)) return text;
    }
    return this.sawFile ? undefined : '-';
  }

  /** False when there are no more. */
  async openNext(): Promise<boolean> {
    const { state } = this;
    const name = this.nextName();
    if (name === undefined) return false;
    this.sawFile = true;
    try {
      this.reader = await this.redirections.openFile(name);
      if (this.inPlace && this.reader !== this.redirections.stdin) this.startEdit(name);
    } catch (error) {
      this.failure = asSystemError(error);
    }
    state.global('FILENAME').value = name;
    state.global('ARGIND').value = this.index;
    state.global('ERRNO').value = this.failure?.message ?? '';
    this.inFile.value = 0;
    return true;
  }

  async reportFailure(): Promise<void> {
    const { failure } = this;
    const name = this.state.textOf('FILENAME');
    this.failure = undefined;
    if (failure?.code === 'EISDIR')
      await this.ctx.warn(`warning: command line argument \`${name}' is a directory: skipped`);
    else if (failure) fatal(`cannot open file \`${name}' for reading: ${failure.message}`);
  }

  skipFile(): void {
    this.failure = undefined;
    this.reader?.abandon();
  }

  /** The new content is held until the file is done, so that an error leaves the old one whole. */
  private startEdit(name: string): void {
    const chunks: Chunk[] = [];
    let size = 0;
    const sink = new SinkStream((chunk) => {
      size += chunk.length;
      checkLimit(this.state.limits, 'storageBytes', size);
      chunks.push(chunk);
    });
    this.edit = { name, chunks, stdout: this.redirections.stdout };
    this.redirections.stdout = new Writer(new Output(sink, this.ctx.task));
  }

  async closeFile(): Promise<void> {
    const { reader, edit, redirections, state } = this;
    const { fs } = this.ctx;
    this.reader = this.edit = undefined;
    if (reader) redirections.closeFile(reader);
    if (!edit) return;
    await redirections.stdout.flush();
    redirections.stdout = edit.stdout;
    const suffix = state.textOf('INPLACE_SUFFIX');
    const path = normalize(edit.name);
    if (suffix) await fs.writeFile(path + suffix, await fs.readFile(path));
    await fs.writeFile(path, concatBytes(edit.chunks.map(toBytes)));
  }
}
