import type { ProcessContext } from '../../command/context.ts';
import type { FileSystem } from '../../fs/file-system.ts';
import { MemoryFileSystem } from '../../fs/memory.ts';

/** A mounted filesystem, as df, mount and stat show it. Its capacity is the shell's limit, and 0 where unknown. */
export interface Volume {
  readonly point: string;
  readonly kind: string;
  readonly readOnly: boolean;
  readonly bytes: number;
  readonly usedBytes: number;
  readonly files: number;
  readonly usedFiles: number;
}

function describeVolume(point: string, fs: FileSystem): Volume {
  const volume = { point, kind: fs.kind ?? 'none', readOnly: fs.readOnly === true };
  if (!(fs instanceof MemoryFileSystem)) return { ...volume, bytes: 0, usedBytes: 0, files: 0, usedFiles: 0 };
  const used = fs.snapshot();
  const [bytes, files] = [fs.limits.storageBytes, fs.limits.files].map((limit) => Math.min(limit, 2 ** 50));
  return { ...volume, bytes, usedBytes: Math.ceil(used.bytes), files, usedFiles: used.files };
}

export const allVolumes = ({ fs: { vfs } }: ProcessContext): Volume[] => [
  describeVolume('/', vfs.memory),
  ...[...vfs.mounts.table].map(([point, fs]) => describeVolume(point, fs)),
];

export async function volumeOf({ fs }: ProcessContext, path: string, follow = true): Promise<Volume> {
  const place = await fs.vfs.find(fs.caller, path, follow);
  const point = place.inner === '/' ? place.path : place.path.slice(0, -place.inner.length);
  return describeVolume(point || '/', place.fs);
}
