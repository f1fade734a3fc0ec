import { sizeOf } from '@sandbox-shell/core/format/diff/changes';
import { count, lines, type Printer, quotePath } from '../printer.ts';
import { modeText } from '../store/formats.ts';
import type { FileChange } from './changes.ts';
import type { LineDiff } from './lines.ts';

const sum = (numbers: readonly number[]): number => numbers.reduce((total, n) => total + n, 0);
const largest = (numbers: readonly number[]): number => numbers.reduce((most, n) => Math.max(most, n), 0);
const added = ({ changes }: LineDiff): number => sum(changes.map(({ after }) => sizeOf(after)));
const removed = ({ changes }: LineDiff): number => sum(changes.map(({ before }) => sizeOf(before)));

/** A rename as `dir/{old => new}/file`. */
function displayName({ path, oldPath }: FileChange): string {
  if (path === oldPath) return quotePath(path);
  const [a, b] = [oldPath.split('/'), path.split('/')];
  let [head, tail] = ['', ''];
  while (a.length > 1 && b.length > 1 && a[0] === b[0]) head += `${a.shift() && b.shift()}/`;
  while (Math.min(a.length, b.length) > (head ? 0 : 1) && a.at(-1) === b.at(-1)) tail = `/${a.pop() && b.pop()}${tail}`;
  const plain = quotePath(oldPath + path) === oldPath + path;
  return plain && head + tail
    ? `${head}{${a.join('/')} => ${b.join('/')}}${tail}`
    : `${quotePath(oldPath)} => ${quotePath(path)}`;
}

export function formatTotals(diffs: readonly LineDiff[]): string {
  if (diffs.length === 0) return '';
  const [plus, minus] = [sum(diffs.map(added)), sum(diffs.map(removed))];
  const insertions = plus > 0 || minus === 0 ? `, ${count(plus, 'insertion')}(+)` : '';
  const deletions = minus > 0 || plus === 0 ? `, ${count(minus, 'deletion')}(-)` : '';
  return ` ${count(diffs.length, 'file')} changed${insertions}${deletions}\n`;
}

export const formatNumbers = (diffs: readonly LineDiff[]): string =>
  lines(diffs.map((diff) => `${diff.binary ? '-\t-' : `${added(diff)}\t${removed(diff)}`}\t${displayName(diff.file)}`));

/** Names get up to five eighths of a line that is too short for everything. */
function shareWidth(room: number, columns: number, name: number, bar: number): { name: number; bar: number } {
  if (name + bar <= room) return { name, bar };
  const narrowBar = Math.min(bar, Math.max(6, Math.floor((columns * 3) / 8) - (columns - room)));
  return name > room - narrowBar ? { name: room - narrowBar, bar: narrowBar } : { name, bar: room - name };
}

export function formatHistogram(diffs: readonly LineDiff[], columns: number, printer: Printer): string {
  const names = diffs.map(({ file }) => displayName(file));
  const most = largest(diffs.map((diff) => added(diff) + removed(diff)));
  const digits = Math.max(String(most).length, diffs.some(({ binary }) => binary) ? 3 : 0);
  const width = shareWidth(columns - digits - 6, columns, largest(names.map(({ length }) => length)), most);
  const scale = (n: number): number =>
    n === 0 || most <= width.bar ? n : 1 + Math.floor((n * (width.bar - 1)) / most);
  const rows = diffs.map((diff, i) => {
    const name =
      names[i].length > width.name ? `...${names[i].slice(3 - width.name).replace(/^[^/]*\//, '/')}` : names[i];
    const start = ` ${name.padEnd(width.name)} | `;
    const sizes = diff.file.before?.oid === diff.file.after?.oid ? '' : ` ${diff.binary?.join(' -> ')} bytes`;
    if (diff.binary) return start + 'Bin'.padStart(digits) + sizes;
    const [plus, minus] = [added(diff), removed(diff)];
    const total = Math.max(scale(plus + minus), plus && minus ? 2 : 0);
    const pluses = plus < minus ? scale(plus) : total - scale(minus);
    const bar = printer.paint('green', '+'.repeat(pluses)) + printer.paint('red', '-'.repeat(total - pluses));
    return `${start}${String(plus + minus).padStart(digits)} ${bar}`.trimEnd();
  });
  return lines(rows) + formatTotals(diffs);
}

/** Creations, deletions, renames and changes of mode. */
export function formatSummary(files: readonly FileChange[]): string {
  const describe = (file: FileChange): string[] => {
    const [before, after] = [file.before, file.after].map((entry) => entry && modeText(entry.mode));
    const name = displayName(file);
    if (!before || !after) return [before ? ` delete mode ${before} ${name}` : ` create mode ${after} ${name}`];
    const modes = before === after ? [] : [` mode change ${before} => ${after}${file.similarity ? '' : ` ${name}`}`];
    return file.similarity ? [` rename ${name} (${file.similarity}%)`, ...modes] : modes;
  };
  return lines(files.flatMap(describe));
}
