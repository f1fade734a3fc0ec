import { groupIntoHunks, type Hunk } from '@sandbox-shell/core/format/diff/hunks';
import {
  type LineWriter,
  markLine,
  NO_NEWLINE,
  unifiedBody,
  unifiedHeading,
} from '@sandbox-shell/core/format/diff/unified';
import { lines, type Printer, quotePath, short } from '../printer.ts';
import { modeText, NO_OID } from '../store/formats.ts';
import type { Setup } from '../store/repository.ts';
import type { FileChange } from './changes.ts';
import type { LineDiff } from './lines.ts';
import { type WordStyle, wordBody } from './words.ts';

const sideNames = ({ path, oldPath, prefixes = ['a/', 'b/'] }: FileChange): string[] =>
  [oldPath, path].map((name, i) => quotePath(prefixes[i] + name));

function headerLines(file: FileChange): string[] {
  const { path, oldPath, before, after, similarity } = file;
  const header = [`diff --git ${sideNames(file).join(' ')}`];
  if (!before && after) header.push(`new file mode ${modeText(after.mode)}`);
  if (before && !after) header.push(`deleted file mode ${modeText(before.mode)}`);
  if (before && after && before.mode !== after.mode)
    header.push(`old mode ${modeText(before.mode)}`, `new mode ${modeText(after.mode)}`);
  if (similarity)
    header.push(`similarity index ${similarity}%`, `rename from ${quotePath(oldPath)}`, `rename to ${quotePath(path)}`);
  const mode = before && before.mode === after?.mode ? ` ${modeText(before.mode)}` : '';
  if (before?.oid !== after?.oid)
    header.push(`index ${short(before?.oid ?? NO_OID)}..${short(after?.oid ?? NO_OID)}${mode}`);
  return header;
}

/** The nearest line above that looks like the start of a function. */
function sectionTitle(text: readonly string[], start: number): string {
  for (let i = start - 1; i >= 0; i--) if (/^[A-Za-z_$]/.test(text[i])) return ` ${text[i].slice(0, 80).trimEnd()}`;
  return '';
}

export const paintedLines = (printer: Printer): LineWriter =>
  printer.colorful
    ? (mark, line) => {
        const text = mark + line.replace(/\n$/, '');
        const painted = mark.trim() ? printer.paint(mark.includes('-') ? 'red' : 'green', text) : text;
        return `${painted}\n${line.endsWith('\n') ? '' : NO_NEWLINE}`;
      }
    : markLine;

export function patchHeader({ file, binary, changes }: LineDiff, printer: Printer): string {
  const header = headerLines(file);
  const [oldName, newName] = sideNames(file).map((name, i) => ([file.before, file.after][i] ? name : '/dev/null'));
  const label = (mark: string, name: string): string => `${mark} ${name}${name.includes(' ') ? '\t' : ''}`;
  if (changes.length > 0) header.push(label('---', oldName), label('+++', newName));
  const note = binary && file.before?.oid !== file.after?.oid ? `Binary files ${oldName} and ${newName} differ\n` : '';
  return lines(header.map((line) => printer.paint('bold', line))) + note;
}

export const hunkHeading = (hunk: Hunk, { before }: LineDiff, printer: Printer): string =>
  `${printer.paint('cyan', unifiedHeading(hunk))}${sectionTitle(before, hunk.before.start)}\n`;

export async function formatPatch(
  { printer, ctx }: Setup,
  diff: LineDiff,
  context: number,
  words?: WordStyle,
): Promise<string> {
  let text = patchHeader(diff, printer);
  for (const hunk of groupIntoHunks(diff.changes, diff.before.length, context)) {
    text += hunkHeading(hunk, diff, printer);
    text += words
      ? await wordBody(hunk, diff, words, printer, ctx.task)
      : unifiedBody(hunk, diff.before, diff.after, paintedLines(printer));
  }
  return text;
}
