// Finds the diff for each file among whatever else a patch holds.

import { expandEscapes } from '../../../format/escapes.ts';
import { splitAfter } from '../../../format/lines.ts';
import { type DiffFormat, HUNK_STARTS, type Hunk, HunkReader, reverseHunk } from './hunks.ts';

export interface Version {
  name?: string;
  /** The time after the name, with the tab before it. */
  stamp?: string;
  /** The diff says that the file does not exist in this version. */
  absent?: boolean;
  mode?: number;
}

export interface FilePatch {
  before: Version;
  after: Version;
  indexName?: string;
  /** From git's headers. */
  move?: 'rename' | 'copy';
  isGit?: boolean;
  isBinary?: boolean;
  format: DiffFormat;
  hunks: Hunk[];
  /** The text before the first hunk, and the number of the line after it. */
  preamble: string[];
  lineNumber: number;
  hasReturns?: boolean;
}

const NAME = String.raw`"(?:[^"\\]|\\.)*"|\S+`;
const GIT_HEADER = new RegExp(`^diff --git (?:(a/(.+)) (b/\\2)$|(${NAME}) (${NAME}))`);
const EPOCH = /^\s*(1970-01-01 \d\d:[03]0:00|1969-12-31 \d\d:[03]0:00)(\.0+)? |Jan +1 00:00:00 1970/;

const unquote = (name: string): string =>
  name.startsWith('"') ? expandEscapes(name.slice(1, -1), 'ansi-c').text : name;

function parseVersion(text: string): Version {
  const [, name = '', stamp] = /^\s*("(?:[^"\\]|\\.)*"|[^\t]+(?=\t)|\S+)(.*)/.exec(text) ?? [];
  return name === '/dev/null' ? { stamp, absent: true } : { name: unquote(name), stamp, absent: EPOCH.test(stamp) };
}

export const reversePatch = (patch: FilePatch): FilePatch => ({
  ...patch,
  before: patch.after,
  after: patch.before,
  hunks: patch.hunks.map(reverseHunk),
});

function readGitLine(patch: FilePatch, line: string): void {
  const [, kind, mode] = /^(old|new|new file|deleted file) mode ([0-7]+)/.exec(line) ?? [];
  if (kind) (kind.startsWith('new') ? patch.after : patch.before).mode = Number.parseInt(mode, 8);
  if (kind === 'new file') patch.before.absent = true;
  if (kind === 'deleted file') patch.after.absent = true;
  if (line.startsWith('rename from ')) patch.move = 'rename';
  if (line.startsWith('copy from ')) patch.move = 'copy';
  if (line.startsWith('GIT binary patch')) patch.isBinary = true;
}

function readHeaderLine(patch: FilePatch, line: string, previous: string): void {
  const git = GIT_HEADER.exec(line);
  if (git) {
    patch.isGit = true;
    patch.before = { name: unquote(git[1] ?? git[4]) };
    patch.after = { name: unquote(git[3] ?? git[5]) };
  } else if (/^(\*\*\*|---|\+\+\+) /.test(line)) {
    const isAfter = line[0] === '+' || (line[0] === '-' && previous.startsWith('*** '));
    Object.assign(isAfter ? patch.after : patch.before, parseVersion(line.slice(4)));
  } else if (line.startsWith('Index:')) patch.indexName = parseVersion(line.slice(6)).name;
  else if (patch.isGit) readGitLine(patch, line);
}

function formatAt(reader: HunkReader, formats: readonly DiffFormat[]): DiffFormat | undefined {
  const second = { unified: /^/, context: /^\*\*\* \d/, normal: /^[<>]/ };
  return formats.find((format) => HUNK_STARTS[format].test(reader.peek()) && second[format].test(reader.peek(1)));
}

function readFilePatch(reader: HunkReader, formats: readonly DiffFormat[], binary: boolean): FilePatch | undefined {
  const patch: FilePatch = { before: {}, after: {}, format: 'unified', hunks: [], preamble: [], lineNumber: 0 };
  reader.stripsReturns = false;
  for (let previous = ''; reader.position < reader.source.length; reader.position++) {
    const raw = reader.source[reader.position];
    [reader.indent] = /^[ \t]*/.exec(raw) ?? [''];
    const line = reader.peek().replace(/\r?\n$/, '');
    patch.lineNumber = reader.position + 1;
    if (patch.isGit && GIT_HEADER.test(line)) break;
    const format = formatAt(reader, formats);
    if (format) {
      patch.format = format;
      patch.hasReturns = reader.stripsReturns = !binary && raw.endsWith('\r\n');
      for (let hunk = reader.read(format); hunk; hunk = reader.read(format)) patch.hunks.push(hunk);
      return patch;
    }
    readHeaderLine(patch, line, previous);
    patch.preamble.push(raw);
    previous = line;
  }
  return patch.isGit ? patch : undefined;
}

/** Reads the whole patch first, so that a malformed one changes nothing. */
export function parsePatch(text: string, formats: readonly DiffFormat[], binary: boolean): FilePatch[] {
  const reader = new HunkReader(splitAfter(text));
  const patches: FilePatch[] = [];
  for (let patch = readFilePatch(reader, formats, binary); patch; patch = readFilePatch(reader, formats, binary)) {
    patches.push(patch);
  }
  return patches;
}
