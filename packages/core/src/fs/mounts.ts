import { type ErrorCode, SystemError } from '../io/errors.ts';
import { andThen, type MaybePromise, repeat } from '../io/maybe.ts';
import { type Caller, EXECUTE, mayAccess, stoppable } from './caller.ts';
import { Devices } from './devices.ts';
import type { FileSystem, Stat } from './file-system.ts';
import { MAX_PATH } from './path.ts';

/** Where a path leads. */
export interface Place {
  /** Absolute, with no `.`, `..` or symbolic link on the way. */
  readonly path: string;
  readonly fs: FileSystem;
  /** The path from the root of `fs`. */
  readonly inner: string;
  /** Absent when the last name does not exist. */
  readonly stat: Stat | undefined;
  readonly parent: Place | undefined;
}

const MAX_LINKS = 40;
const MAX_NAME = 255;

/** The mounted filesystems, and the walk from a path to a place in one of them. */
export class Mounts {
  readonly table = new Map<string, FileSystem>();

  constructor(readonly root: FileSystem) {}

  /** The entry `name` in a directory, itself even if it is a link. */
  child(parent: Place, name: string, caller: Caller): MaybePromise<Place> {
    const path = parent.parent ? `${parent.path}/${name}` : `/${name}`;
    const mounted = path === '/dev' ? new Devices(caller) : this.table.get(path);
    const fs = mounted ?? parent.fs;
    const inner = mounted
      ? '/'
      : fs === this.root
        ? path
        : parent.inner === '/'
          ? `/${name}`
          : `${parent.inner}/${name}`;
    return andThen(stoppable(caller, fs.stat(inner)), (stat) => ({ path, fs, inner, stat, parent }));
  }

  /** Gives an error's code instead of throwing it, because tests such as `[ -f x ]` fail often and must be quick. */
  walk(path: string, caller: Caller, followLast: boolean): MaybePromise<Place | ErrorCode> {
    if (path === '') return 'ENOENT';
    if (path.length > MAX_PATH) return 'ENAMETOOLONG';
    return andThen(this.root.stat('/'), (stat) => {
      const top: Place = { path: '/', fs: this.root, inner: '/', stat, parent: undefined };
      const walk = new Walk(this, caller, top, path.startsWith('/') ? path : `${caller.cwd}/${path}`, followLast);
      return andThen(
        repeat(() => walk.step()),
        () => walk.failure ?? walk.place,
      );
    });
  }

  /** Like `walk`, but throws. The last name need not exist. */
  resolve(path: string, caller: Caller, followLast: boolean): MaybePromise<Place> {
    return andThen(this.walk(path, caller, followLast), (place) => {
      if (typeof place === 'string') throw new SystemError(place, path);
      return place;
    });
  }
}

class Walk {
  place: Place;
  failure?: ErrorCode;
  private position = 0;
  private links = 0;

  constructor(
    private readonly mounts: Mounts,
    private readonly caller: Caller,
    private readonly top: Place,
    private path: string,
    private readonly followLast: boolean,
  ) {
    this.place = top;
  }

  /** Takes one name, and tells whether to go on. */
  step(): MaybePromise<boolean> {
    const { path, place } = this;
    let start = this.position;
    while (path[start] === '/') start++;
    const needsDirectory = start > this.position && place.stat !== undefined;
    if (needsDirectory && place.stat?.type !== 'directory') return this.fail('ENOTDIR');
    if (start === path.length) return false;
    if (!place.stat) return this.fail('ENOENT');
    if (!mayAccess(this.caller, place.stat, EXECUTE)) return this.fail('EACCES');
    const slash = path.indexOf('/', start);
    this.position = slash < 0 ? path.length : slash;
    const name = path.slice(start, this.position);
    if (name.length > MAX_NAME) return this.fail('ENAMETOOLONG');
    if (name === '..') this.place = place.parent ?? place;
    if (name === '.' || name === '..') return true;
    return andThen(this.mounts.child(place, name, this.caller), (child) => this.enter(child));
  }

  private enter(child: Place): MaybePromise<boolean> {
    if (child.stat?.type !== 'symlink' || (this.position === this.path.length && !this.followLast)) {
      this.place = child;
      return true;
    }
    if (++this.links > MAX_LINKS) return this.fail('ELOOP');
    return andThen(stoppable(this.caller, child.fs.readLink(child.inner)), (target) => {
      if (target.startsWith('/')) this.place = this.top;
      this.path = target + this.path.slice(this.position);
      this.position = 0;
      return true;
    });
  }

  private fail(code: ErrorCode): false {
    this.failure = code;
    return false;
  }
}
