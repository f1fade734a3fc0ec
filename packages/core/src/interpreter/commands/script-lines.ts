import { concatBytes, encode } from '../../io/encoding.ts';
import type { Input } from '../../io/input.ts';
import { decodeSavedText } from '../../io/saved-text.ts';

/** The two byte-order marks of UTF-16, as bytes that are not UTF-8. */
const UTF16_MARK = /^(?:\udcff\udcfe|\udcfe\udcff)/;

/** The lines of a script on standard input, which may have been saved with a byte-order mark, in UTF-16 or with CRLF. */
export class ScriptLines {
  /** The lines ahead are unknown, so the first one decides. */
  private hasCrlf?: boolean;
  private decoded?: Iterator<string, undefined>;

  /** The next line with its newline. UTF-16 is read whole, since no command could use the rest of it. */
  async next(input: Input): Promise<string | null> {
    if (this.decoded) return this.decoded.next().value ?? null;
    let line = await input.readLine();
    if (line === null) return null;
    if (this.hasCrlf === undefined) {
      if (UTF16_MARK.test(line)) {
        const text = decodeSavedText(concatBytes([encode(line), await input.bytes()]));
        this.decoded = text.split(/(?<=\n)/).values();
        return this.next(input);
      }
      this.hasCrlf = line.endsWith('\r\n');
      line = line.replace(/^\ufeff/, '');
    }
    return this.hasCrlf ? line.replace(/\r\n$/, '\n') : line;
  }
}
