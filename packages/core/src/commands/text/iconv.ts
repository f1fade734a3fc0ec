import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { orFail } from './arguments.ts';
import { Printer } from './byte-text.ts';
import { CHARSET_NAMES, type Charset, findCharset, UNREADABLE } from './charsets.ts';

const options = {
  fromCode: { short: 'f', value: 'CHARSET', help: 'the encoding of the input; the default is UTF-8' },
  toCode: {
    short: 't',
    value: 'CHARSET',
    help: 'the encoding of the output; add //TRANSLIT for look-alikes, or //IGNORE',
  },
  omit: { short: 'c', long: [], help: 'leave out what cannot be converted' },
  output: { short: 'o', value: 'FILE', help: 'write to FILE' },
  list: { short: 'l', help: 'list the encodings' },
} as const;

/** For characters that do not decompose: each entry is a character and then what replaces it. */
const LOOK_ALIKES = new Map(
  `ßss ÆAE æae ŒOE œoe ØO øo ÐD ðd ĐD đd ÞTH þth ŁL łl ıi µu €EUR £GBP ¥JPY ¢c ©(C) ®(R) ™(TM) «<< »>> ‹< ›> ‘' ’' ‚, “" ”" „,, ‐- –- —-- −- •o ·. ×x ÷/ ±+/- ←<- →-> ≤<= ≥>= ≠!= ⁄/ ¡!`
    .split(' ')
    .map((entry) => [entry[0], entry.slice(1)]),
);

function transliterate(character: string, charset: Charset): string | undefined {
  const plain = LOOK_ALIKES.get(character) ?? character.normalize('NFKD').replace(/\p{Mn}/gu, '');
  const encoded = [...plain].map((part) => charset.encode(LOOK_ALIKES.get(part) ?? part));
  return encoded.includes(undefined) ? charset.encode('?') : encoded.join('');
}

function createEncoder(charset: Charset, transliterates: boolean): (character: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (character) => {
    if (!known.has(character) && !UNREADABLE.test(character)) {
      known.set(
        character,
        charset.encode(character) ?? (transliterates ? transliterate(character, charset) : undefined),
      );
    }
    return known.get(character);
  };
}

function chooseCharsets({ fromCode = '', toCode = '' }: CommandContext<typeof options>['options']): [Charset, Charset] {
  const [from, to] = [fromCode, toCode].map((name) => findCharset(name.split('/')[0]));
  if (from && to) return [from, to];
  if (from || to)
    throw new UsageError(`conversion ${from ? `to \`${toCode}` : `from \`${fromCode}`}' is not supported`);
  throw new UsageError(`conversions from \`${fromCode}' and to \`${toCode}' are not supported`);
}

function byteOffset(text: string, end: number, charset: Charset): number {
  let offset = charset.mark?.length ?? 0;
  for (const character of text.slice(0, end)) offset += charset.encode(character)?.length ?? 1;
  return offset;
}

export const iconv = defineCommand({
  name: 'iconv',
  summary: 'Convert text from one encoding to another',
  usage: '[FILE]...',
  options,
  examples: [
    ['iconv -f LATIN1 -t UTF-8 old.txt', 'read a file in an older encoding'],
    ['echo café | iconv -t ASCII//TRANSLIT', 'drop accents'],
  ],
  async run(ctx) {
    const { list, toCode = '', omit, output: target } = ctx.options;
    if (list) return ctx.stdout.write(CHARSET_NAMES.map((name) => `${name}//\n`).join(''));
    const [from, to] = chooseCharsets(ctx.options);
    const encode = createEncoder(to, /\/.*TRANSLIT/i.test(toCode));
    const skips = omit || /\/.*IGNORE/i.test(toCode);
    // All input is read first, so that the output may replace it.
    const texts: string[] = [];
    await forEachInput(ctx, async (input) => void texts.push(from.decode(await input.bytes())), {
      describe: (name, { message }) => `cannot open input file \`${name}': ${message}`,
    });
    const output =
      target === undefined ? ctx.stdout : await orFail('cannot open output file', () => ctx.fs.openWrite(target));
    const printer = new Printer(output);
    for (const text of texts.filter(Boolean)) {
      let position = 0;
      let skipped = false;
      let { mark = '' } = to;
      for (const character of text) {
        const bytes = encode(character);
        if (bytes === undefined && !skips) break;
        skipped ||= bytes === undefined;
        if (printer.add(mark + (bytes ?? ''))) await printer.flush();
        mark = '';
        position += character.length;
      }
      await printer.flush();
      if (position < text.length || (skipped && !omit))
        throw new CommandError(`illegal input sequence at position ${byteOffset(text, position, from)}`);
    }
  },
});
