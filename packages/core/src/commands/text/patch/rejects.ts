import { markLine, unifiedHeading } from '../../../format/diff/unified.ts';
import { type Hunk, versionOf } from './hunks.ts';
import { stripName } from './names.ts';
import type { FilePatch, Version } from './parse.ts';

function formatHunk(hunk: Hunk): string {
  const before = { start: hunk.oldOffset, end: hunk.oldOffset + versionOf(hunk, '+').length };
  const after = { start: hunk.newOffset, end: hunk.newOffset + versionOf(hunk, '-').length };
  const body = hunk.lines.map(({ mark, text }) => markLine(mark, text)).join('');
  return `${unifiedHeading({ before, after })}${hunk.heading}\n${body}`;
}

/** The hunks that failed, as a unified diff. */
export function formatRejects(patch: FilePatch, hunks: readonly Hunk[], strip: string | undefined): string {
  const title = ({ name, stamp = '' }: Version): string => (stripName(name, strip) ?? '/dev/null') + stamp;
  return `--- ${title(patch.before)}\n+++ ${title(patch.after)}\n${hunks.map(formatHunk).join('')}`;
}
