// Which files differ between two listings, and which of them were renamed.
import { splitAfter } from '@sandbox-shell/core/format/lines';
import { compareText, decode } from '@sandbox-shell/core/io/encoding';
import { type Entry, type Listing, MODE, sameEntry, sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';

const RENAME_THRESHOLD = 50;
const MAX_RENAME_PAIRS = 1_000_000;

export interface FileChange {
  readonly path: string;
  /** Differs from `path` after a rename. */
  readonly oldPath: string;
  readonly before?: Entry;
  readonly after?: Entry;
  /** In percent, for a rename. */
  readonly similarity?: number;
  /** What a patch puts before the two names, if not `a/` and `b/`. */
  readonly prefixes?: readonly string[];
}

export interface CompareOptions {
  readonly matches?: (path: string) => boolean;
  readonly renames?: boolean;
}

export const isBinary = (bytes: Uint8Array): boolean => bytes.subarray(0, 8000).includes(0);

export const isRegular = ({ mode }: Entry): boolean => mode !== MODE.link && mode !== MODE.submodule;

export function statusLetter({ before, after, similarity }: FileChange): string {
  if (!before || !after) return before ? 'D' : 'A';
  if (similarity) return 'R';
  return before.mode >> 12 === after.mode >> 12 ? 'M' : 'T';
}

interface Fingerprint {
  readonly size: number;
  /** How much of the file each distinct piece of a line makes up. */
  readonly pieces: Map<string, number>;
}

function fingerprint(bytes: Uint8Array): Fingerprint {
  const [pieces, text] = [new Map<string, number>(), decode(bytes)];
  for (const piece of splitAfter(text).flatMap((line) => line.match(/.{1,64}/gs) ?? []))
    pieces.set(piece, (pieces.get(piece) ?? 0) + piece.length);
  return { size: text.length, pieces };
}

function similarityOf(a: Fingerprint, b: Fingerprint): number {
  let shared = 0;
  for (const [piece, amount] of a.pieces) shared += Math.min(amount, b.pieces.get(piece) ?? 0);
  return Math.floor((shared * 100) / Math.max(a.size, b.size, 1));
}

async function pairRenames(repo: Repository, changes: readonly FileChange[]): Promise<FileChange[]> {
  const left = new Set(changes);
  const renames: FileChange[] = [];
  const pair = (source: FileChange, target: FileChange, similarity: number): void => {
    if (!left.has(source) || !left.has(target)) return;
    left.delete(source);
    left.delete(target);
    renames.push({ ...target, oldPath: source.path, before: source.before, similarity });
  };
  const deleted = new Map<string | undefined, FileChange[]>();
  for (const change of changes.filter(({ after }) => !after))
    deleted.set(change.before?.oid, [...(deleted.get(change.before?.oid) ?? []), change]);
  for (const target of changes.filter(({ before }) => !before)) {
    const twins = (deleted.get(target.after?.oid) ?? []).filter((source) => left.has(source));
    const namesake = twins.find(({ path }) => path.split('/').at(-1) === target.path.split('/').at(-1));
    if (twins.length > 0) pair(namesake ?? twins[0], target, 100);
  }
  const sources = [...left].filter(({ before, after }) => !after && before && isRegular(before));
  const targets = [...left].filter(({ before, after }) => !before && after && isRegular(after));
  if (sources.length * targets.length > 0 && sources.length * targets.length <= MAX_RENAME_PAIRS) {
    const prints: Fingerprint[] = [];
    for (const { before } of sources) prints.push(fingerprint(await repo.objects.content(before)));
    const candidates: [FileChange, FileChange, number][] = [];
    for (const target of targets) {
      const print = fingerprint(await repo.objects.content(target.after));
      for (const [i, source] of sources.entries()) {
        const similarity = similarityOf(prints[i], print);
        if (similarity >= RENAME_THRESHOLD) candidates.push([source, target, similarity]);
        await repo.ctx.task.tick();
      }
    }
    for (const candidate of candidates.sort((a, b) => b[2] - a[2])) pair(...candidate);
  }
  return [...left, ...renames].sort((a, b) => compareText(a.path, b.path));
}

export async function compareFiles(
  repo: Repository,
  before: Listing,
  after: Listing,
  { matches = () => true, renames = true }: CompareOptions = {},
): Promise<FileChange[]> {
  const differs = (path: string): boolean => !sameEntry(before.get(path), after.get(path)) && matches(path);
  const changes = sortedPaths([...before.keys(), ...after.keys()].filter(differs)).map((path) => ({
    path,
    oldPath: path,
    before: before.get(path),
    after: after.get(path),
  }));
  return renames ? pairRenames(repo, changes) : changes;
}

/** Each side is a commit or a tree. */
export async function compareTrees(
  repo: Repository,
  before: string | undefined,
  after: string | undefined,
  options?: CompareOptions,
): Promise<FileChange[]> {
  const [a, b] = await repo.objects.differingFiles(before, after);
  return compareFiles(repo, a, b, options);
}
