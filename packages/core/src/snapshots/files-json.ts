import type { SavedEntry } from '../fs/changes.ts';
import { Content, HOLE, PAGE_SIZE } from '../fs/content.ts';
import type { FileType } from '../fs/file-system.ts';
import { dirname, isPlainName } from '../fs/path.ts';
import { compareText, concatBytes, decode, encode, fromLatin1, hasEscapedBytes, toLatin1 } from '../io/encoding.ts';
import type { Value } from './reader.ts';

const TYPES = ['file', 'directory', 'symlink', 'fifo'];
const MAX_TIME_MS = 8.64e15;
const MAX_ID = 2 ** 32 - 1;

export const isResolvedPath = (path: string): boolean =>
  path === '/' || (path.startsWith('/') && path.slice(1).split('/').every(isPlainName));

/** Fetches lazy files. */
export async function filesToJson(entries: ReadonlyMap<string, SavedEntry>): Promise<object[]> {
  const records = new Map<string, object>();
  for (const [path, { content, link, ...plain }] of entries) {
    const isLaterName = link !== undefined && records.has(link);
    records.set(
      path,
      isLaterName ? { path, link } : { path, ...plain, ...(content && (await contentToJson(content))) },
    );
  }
  return [...records.values()];
}

async function contentToJson(content: Content): Promise<object> {
  await content.load();
  const text = content.holes > 0 ? '\0' : decode(concatBytes(content.pages));
  if (!text.includes('\0') && !hasEscapedBytes(text)) return { text };
  return { pages: content.pages.map((page) => (page === HOLE ? null : btoa(toLatin1(page)))) };
}

export function filesFromJson(list: Value): Map<string, SavedEntry> {
  const entries = new Map<string, SavedEntry>();
  for (const record of list.items()) {
    const path = record.field('path').text('an absolute path', isResolvedPath);
    if (entries.has(path)) record.refuse(`repeats ${path}`);
    if (path !== '/' && entries.get(dirname(path))?.type !== 'directory')
      record.refuse(`must come after its folder, ${dirname(path)}`);
    const link = record.field('link');
    entries.set(path, link.isMissing ? entryFromJson(record) : linkFromJson(link, path, entries));
  }
  if (entries.get('/')?.type !== 'directory') list.refuse('must start with the folder /');
  return entries;
}

function linkFromJson(value: Value, path: string, entries: Map<string, SavedEntry>): SavedEntry {
  const link = value.text('the path of a file that sorts before this one', (text) => compareText(text, path) < 0);
  const first = entries.get(link);
  if (!first || first.type === 'directory') return value.refuse('must name an earlier file');
  entries.set(link, { ...first, link: first.link ?? path });
  return { ...first, link };
}

function entryFromJson(record: Value): SavedEntry {
  const type = record.field('type').text(`one of ${TYPES.join(', ')}`, (text) => TYPES.includes(text)) as FileType;
  const [atimeMs, mtimeMs] = ['atimeMs', 'mtimeMs'].map((key) => record.field(key).number(-MAX_TIME_MS, MAX_TIME_MS));
  const [uid, gid] = ['uid', 'gid'].map((key) => record.field(key).integer(MAX_ID));
  const target =
    type === 'symlink' ? record.field('target').text('a path', (text) => /^[^\0]+$/.test(text)) : undefined;
  const content = type === 'file' ? contentFromJson(record) : undefined;
  return { type, mode: record.field('mode').integer(0o7777), uid, gid, atimeMs, mtimeMs, target, content };
}

function contentFromJson(record: Value): Content {
  if (record.field('pages').isMissing) return Content.of(encode(record.field('text').text()));
  const pages = record
    .field('pages')
    .items()
    .map((page, index, { length }) => {
      const bytes = page.raw === null ? HOLE : fromBase64(page);
      const isWhole =
        bytes.length === PAGE_SIZE || (index === length - 1 && bytes.length > 0 && bytes.length < PAGE_SIZE);
      return isWhole ? bytes : page.refuse(`must hold ${PAGE_SIZE} bytes, or fewer if it is the last`);
    });
  return Content.ofPages(pages);
}

function fromBase64(value: Value): Uint8Array {
  const text = value.text();
  try {
    return fromLatin1(atob(text));
  } catch {
    return value.refuse('must be base64');
  }
}
