import { strftime } from '../../../format/time.ts';
import { DEFLATED, hexCrc, STORED, savedPercent, type ZipEntry } from './format.ts';

const right = (value: number | string, width: number): string => String(value).padStart(width);

/** `framed` adds the headings and the totals. */
export function listEntries(
  entries: readonly ZipEntry[],
  style: 'names' | 'short' | 'verbose',
  framed: boolean,
  timeZone?: string,
): string {
  const rows = entries.map(({ name, size, packed, method, mtimeMs, crc }) => {
    if (style === 'names') return name;
    const time = strftime('%F %R', mtimeMs, timeZone);
    if (style === 'short') return `${right(size, 9)}  ${time}   ${name}`;
    const methodName = method === STORED ? 'Stored' : method === DEFLATED ? 'Defl:N' : `Unk:${method}`;
    return `${right(size, 8)}  ${methodName} ${right(packed.length, 8)} ${right(savedPercent(size, packed.length), 4)} ${time} ${hexCrc(crc)}  ${name}`;
  });
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  const packedSize = entries.reduce((sum, entry) => sum + entry.packed.length, 0);
  const count = `${entries.length} file${entries.length === 1 ? '' : 's'}`;
  if (framed && style === 'short') {
    rows.unshift('  Length      Date    Time    Name', '---------  ---------- -----   ----');
    rows.push('---------                     -------', `${right(size, 9)}${' '.repeat(21)}${count}`);
  } else if (framed && style === 'verbose') {
    rows.unshift(
      ' Length   Method    Size  Cmpr    Date    Time   CRC-32   Name',
      '--------  ------  ------- ---- ---------- ----- --------  ----',
    );
    const totals = `${right(size, 8)} ${right(packedSize, 16)} ${right(savedPercent(size, packedSize), 4)}`;
    rows.push(`--------          -------  ---${' '.repeat(28)}-------`, `${totals}${' '.repeat(28)}${count}`);
  }
  return rows.map((row) => `${row}\n`).join('');
}
