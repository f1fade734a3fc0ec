import { fromLatin1, toLatin1 } from '../../../io/encoding.ts';
import type { Settings } from './settings.ts';

export const DATA_CONVERSIONS = ['lcase', 'ucase', 'swab', 'block', 'unblock'];

/** The conversions that change data. They carry state from one batch to the next. */
export class Converter {
  truncatedRecords = 0;
  private oddByte = '';
  private record = '';

  constructor(private readonly settings: Settings) {}

  convert(bytes: Uint8Array, last: boolean): Uint8Array {
    const { conversions, recordSize } = this.settings;
    let text = toLatin1(bytes);
    if (conversions.has('lcase')) text = text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
    if (conversions.has('ucase')) text = text.replace(/[a-z]+/g, (run) => run.toUpperCase());
    if (conversions.has('swab')) text = this.swap(this.oddByte + text, last);
    if (recordSize > 0 && conversions.has('block')) text = this.block(this.record + text, last);
    if (recordSize > 0 && conversions.has('unblock')) text = this.unblock(this.record + text, last);
    return fromLatin1(text);
  }

  private swap(text: string, last: boolean): string {
    this.oddByte = text.length % 2 === 1 && !last ? text.slice(-1) : '';
    return text.slice(0, text.length - this.oddByte.length).replace(/(.)(.)/gs, '$2$1');
  }

  private block(text: string, last: boolean): string {
    const size = this.settings.recordSize;
    const lines = text.split('\n');
    this.record = (lines.pop() ?? '').slice(0, size + 1);
    if (last && this.record) lines.push(this.record);
    this.truncatedRecords += lines.filter((line) => line.length > size).length;
    return lines.map((line) => line.slice(0, size).padEnd(size)).join('');
  }

  private unblock(text: string, last: boolean): string {
    const size = this.settings.recordSize;
    const end = last ? text.length : text.length - (text.length % size);
    this.record = text.slice(end);
    let lines = '';
    for (let start = 0; start < end; start += size) {
      let stop = Math.min(start + size, end);
      while (stop > start && text[stop - 1] === ' ') stop--;
      lines += `${text.slice(start, stop)}\n`;
    }
    return lines;
  }
}
