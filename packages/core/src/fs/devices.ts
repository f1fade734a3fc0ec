import type { Chunk } from '../io/encoding.ts';
import { SystemError } from '../io/errors.ts';
import { type Reading, Stream } from '../io/stream.ts';
import type { Caller } from './caller.ts';
import { FileStream } from './file-stream.ts';
import { createStat, newDeviceNumber, ROOT_ID, type Stat } from './file-system.ts';
import { ReadOnlyFileSystem } from './read-only.ts';

const BLOCK = 16_384;
const ZEROS = new Uint8Array(BLOCK);
const DEVICE_NUMBER = newDeviceNumber();
const STARTED = Date.now();

const randomBytes = (): Uint8Array => crypto.getRandomValues(new Uint8Array(BLOCK));

class DeviceStream extends Stream {
  readonly kind = 'device';

  constructor(
    readonly path: string,
    private readonly produce: () => Uint8Array | null,
  ) {
    super();
  }

  protected override pull(): Reading<Chunk> {
    return this.produce();
  }

  override write(): void {
    if (this.path === '/full') throw new SystemError('ENOSPC');
  }
}

const SOURCES = new Map<string, () => Uint8Array | null>([
  ['/null', () => null],
  ['/zero', () => ZEROS],
  ['/full', () => ZEROS],
  ['/random', randomBytes],
  ['/urandom', randomBytes],
]);
const NUMBERS = new Map<string, [number, number]>([
  ['/null', [1, 3]],
  ['/zero', [1, 5]],
  ['/full', [1, 7]],
  ['/random', [1, 8]],
  ['/urandom', [1, 9]],
  ['/tty', [5, 0]],
]);
const LINKS = ['/stdin', '/stdout', '/stderr'];
const PATHS = ['/', '/fd', '/tty', ...SOURCES.keys(), ...LINKS];

export const openNull = (): Stream => new DeviceStream('/null', () => null);

function statDevice(path: string): Stat | undefined {
  const ino = PATHS.indexOf(path) + 1;
  if (ino === 0) return undefined;
  const known = { uid: ROOT_ID, gid: ROOT_ID, ino, dev: DEVICE_NUMBER, mtimeMs: STARTED };
  if (path === '/' || path === '/fd') return createStat('directory', 0o755, known);
  if (LINKS.includes(path)) return createStat('symlink', 0o777, known);
  return { ...createStat('device', 0o666, known), device: NUMBERS.get(path) };
}

const streamNumbers = new WeakMap<Stream, number>();
let lastStreamNumber = PATHS.length;

/** `fstat` */
export function statStream(stream: Stream): Stat {
  if (stream instanceof FileStream) return stream.handle.stat();
  const device = stream instanceof DeviceStream ? statDevice(stream.path) : undefined;
  if (device) return device;
  if (!streamNumbers.has(stream)) streamNumbers.set(stream, ++lastStreamNumber);
  return createStat(stream.kind === 'pipe' ? 'fifo' : 'device', 0o600, {
    ino: streamNumbers.get(stream),
    dev: DEVICE_NUMBER,
  });
}

/** `/dev`, as one process sees it. */
export class Devices extends ReadOnlyFileSystem {
  readonly kind = 'devices';

  constructor(private readonly caller: Caller) {
    super();
  }

  private descriptorAt(path: string): Stream | undefined {
    return /^\/fd\/\d+$/.test(path) ? this.caller.descriptors.get(Number(path.slice('/fd/'.length))) : undefined;
  }

  stat(path: string): Stat | undefined {
    const stream = this.descriptorAt(path);
    return stream ? statStream(stream) : statDevice(path);
  }

  list(path: string): string[] {
    return path === '/fd' ? this.caller.descriptors.numbers().map(String) : PATHS.slice(1).map((name) => name.slice(1));
  }

  readLink(path: string): string {
    return `fd/${LINKS.indexOf(path)}`;
  }

  /** A device is a stream, with no offsets: see `openStream`. */
  open(path: string): never {
    throw new SystemError('ESPIPE', path);
  }

  openStream(path: string): Stream {
    const source = SOURCES.get(path);
    if (source) return new DeviceStream(path, source);
    const stream = path === '/tty' ? this.caller.terminal?.stream : this.descriptorAt(path);
    if (!stream) throw new SystemError('ENXIO', `/dev${path}`);
    return stream.retain();
  }
}
