import { type Command, defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import { encode } from '../../io/encoding.ts';
import { requireOperands } from '../files/operands.ts';

const NEWLINE = 0x0a;
const PAD = 0x3d;
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

interface Alphabet {
  readonly letters: Uint8Array;
  /** How many bits a letter stands for. */
  readonly bits: number;
  /** How many letters stand for a whole number of bytes. */
  readonly group: number;
}

/** Takes a stream piece by piece. */
interface Coder {
  readonly failed?: boolean;
  push(bytes: Uint8Array): Uint8Array;
  finish(): Uint8Array;
}

class Encoder implements Coder {
  private pending = 0;
  private pendingBits = 0;
  private column = 0;
  private bytes = 0;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly width: number,
  ) {}

  push(bytes: Uint8Array): Uint8Array {
    const { letters, bits } = this.alphabet;
    const { width } = this;
    let { pending, pendingBits, column } = this;
    const count = Math.ceil((bytes.length * 8) / bits) + 1;
    const text = new Uint8Array(count + (width > 0 ? Math.ceil(count / width) + 1 : 0));
    let length = 0;
    for (let i = 0; i < bytes.length; i++) {
      // Most of base64 goes a whole group at a time.
      for (
        ;
        bits === 6 && pendingBits === 0 && i + 3 < bytes.length && (column + 4 < width || width === 0);
        i += 3, column += 4
      ) {
        const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
        text[length++] = letters[group >> 18];
        text[length++] = letters[(group >> 12) & 63];
        text[length++] = letters[(group >> 6) & 63];
        text[length++] = letters[group & 63];
      }
      pending = (pending << 8) | bytes[i];
      for (pendingBits += 8; pendingBits >= bits; pendingBits -= bits) {
        text[length++] = letters[(pending >> (pendingBits - bits)) & (letters.length - 1)];
        if (++column !== width) continue;
        text[length++] = NEWLINE;
        column = 0;
      }
    }
    Object.assign(this, { pending, pendingBits, column, bytes: this.bytes + bytes.length });
    return text.subarray(0, length);
  }

  finish(): Uint8Array {
    const { letters, bits, group } = this.alphabet;
    const last =
      this.pendingBits > 0 ? [letters[(this.pending << (bits - this.pendingBits)) & (letters.length - 1)]] : [];
    for (let count = Math.ceil((this.bytes * 8) / bits); count % group > 0; count++) last.push(PAD);
    const text = last.flatMap((letter) => (++this.column % this.width === 0 ? [letter, NEWLINE] : [letter]));
    return Uint8Array.from(this.column % this.width > 0 ? [...text, NEWLINE] : text);
  }
}

class Decoder implements Coder {
  failed = false;
  private readonly values = new Int8Array(256).fill(-1);
  private pending = 0;
  private pendingBits = 0;
  /** The place in the current group. */
  private position = 0;
  private padded = false;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly ignoresGarbage: boolean,
  ) {
    for (const [value, letter] of alphabet.letters.entries()) this.values[letter] = value;
  }

  push(text: Uint8Array): Uint8Array {
    const { bits, group } = this.alphabet;
    const bytes = new Uint8Array(text.length);
    let length = 0;
    for (let i = 0; i < text.length && !this.failed; i++) {
      const value = this.values[text[i]];
      if (value >= 0 && !this.padded) {
        this.pending = (this.pending << bits) | value;
        this.pendingBits += bits;
        if (this.pendingBits >= 8) {
          this.pendingBits -= 8;
          bytes[length++] = this.pending >> this.pendingBits;
        }
      } else if (text[i] === PAD && this.position > 0 && this.pendingBits < bits) this.padded = true;
      else {
        this.failed = value >= 0 || text[i] === PAD || (text[i] !== NEWLINE && !this.ignoresGarbage);
        continue;
      }
      if (++this.position < group) continue;
      this.position = this.pendingBits = 0;
      this.padded = false;
    }
    return bytes.subarray(0, length);
  }

  finish(): Uint8Array {
    this.failed ||= this.position > 0;
    return new Uint8Array(0);
  }
}

function defineBase(letters: string, group: number): Command {
  const name = `base${letters.length}`;
  const alphabet = { letters: encode(letters), bits: Math.log2(letters.length), group };
  return defineCommand({
    name,
    summary: `Encode or decode ${name}`,
    usage: '[FILE]',
    options: {
      decode: { short: 'd', help: 'decode' },
      ignoreGarbage: { short: 'i', help: 'when decoding, pass over characters that do not belong' },
      wrap: { short: 'w', value: 'COLUMNS', help: 'break lines after COLUMNS instead of 76; 0 for never' },
    },
    examples: [[`echo hello | ${name} | ${name} -d`, 'there and back']],
    run(ctx) {
      requireOperands(ctx, 0, 1);
      const { decode, ignoreGarbage, wrap = '76' } = ctx.options;
      if (!/^\d+$/.test(wrap)) throw new CommandError(`invalid wrap size: ${quoteValue(wrap)}`);
      const coder: Coder = decode ? new Decoder(alphabet, ignoreGarbage) : new Encoder(alphabet, Number(wrap));
      return forEachInput(ctx, async (input) => {
        for await (const bytes of input) {
          await ctx.stdout.write(coder.push(bytes));
          if (coder.failed) break;
        }
        await ctx.stdout.write(coder.finish());
        if (coder.failed) throw new CommandError('invalid input');
      });
    },
  });
}

export const base64 = defineBase(`${CAPITALS}${CAPITALS.toLowerCase()}0123456789+/`, 4);
export const base32 = defineBase(`${CAPITALS}234567`, 8);
