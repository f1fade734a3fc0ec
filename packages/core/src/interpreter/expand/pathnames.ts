// Pathname expansion.

import type { Stat } from '../../fs/file-system.ts';
import { compareText } from '../../io/encoding.ts';
import { asSystemError, checkLimit } from '../../io/errors.ts';
import { andThen, forEachInOrder, type MaybePromise, recover } from '../../io/maybe.ts';
import { compileGlob, type Glob, hasGlob, unescapeGlob } from '../../pattern/glob.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { inLocale } from './characters.ts';

/** A dot that the pattern itself spells out, at its start or at the start of a choice in its leading group. */
const SPELLS_DOT = /^(?:\\?\.|[?*+@]\((?:[^()]*\||[?*+@]\()*\\?\.|[?*]\([^()]*\)\\?\.)/;

/** The paths that match, sorted. */
export function expandPathnames(shell: Process, pattern: string): MaybePromise<string[]> {
  const search = new Search(shell, pattern);
  return andThen(search.visit('', 0), () => search.found.sort(compareText));
}

class Search {
  readonly found: string[] = [];
  private readonly segments: readonly string[];
  private readonly ignored: readonly (readonly Glob[])[];
  private readonly showsHidden: boolean;

  constructor(
    private readonly shell: Process,
    pattern: string,
  ) {
    const isRepeat = (segment: string, i: number, all: string[]): boolean =>
      this.isRecursive(segment) && all[i + 1] === segment;
    this.segments = pattern.split(/\\?\//).filter((segment, i, all) => !isRepeat(segment, i, all));
    const ignored = getText(shell, 'GLOBIGNORE')?.match(/(?:\\.|\[(?:\[:\w+:\]|[^\]])+\]|[^:])+/gs) ?? [];
    this.ignored = ignored.map((text) => text.split('/').map((segment) => this.compile(segment)));
    this.showsHidden = shell.shopt.dotglob || ignored.length > 0;
  }

  /** `directory` is empty or ends in a slash. */
  visit(directory: string, index: number): MaybePromise<unknown> {
    const segment = this.segments[index];
    const isLast = index === this.segments.length - 1;
    if (this.isRecursive(segment))
      return andThen(isLast && this.addIfPresent(directory), () => this.descend(directory, index));
    if (!hasGlob(segment, this.shell.shopt.extglob)) {
      const path = directory + unescapeGlob(segment);
      return isLast ? this.addIfPresent(path) : this.visit(`${path}/`, index + 1);
    }
    const glob = this.compile(segment);
    return this.forEachName(directory, SPELLS_DOT.test(segment), (name) => {
      if (!glob.matches(inLocale(this.shell, name))) return;
      return isLast ? this.add(directory + name) : this.visit(`${directory}${name}/`, index + 1);
    });
  }

  /** `**`, which does not go on through symbolic links. */
  private descend(directory: string, index: number): MaybePromise<unknown> {
    const isLast = index === this.segments.length - 1;
    const enter = (path: string, stat: Stat | undefined): unknown => {
      if (isLast) this.add(path);
      if (stat?.type === 'directory') return this.descend(`${path}/`, index);
      return stat?.type === 'symlink' && this.segments[index + 1] === '' && this.visit(`${path}/`, index + 1);
    };
    return andThen(isLast || this.visit(directory, index + 1), () =>
      this.forEachName(directory, false, (name) =>
        andThen(this.probe(directory + name), (stat) => enter(directory + name, stat)),
      ),
    );
  }

  private forEachName(directory: string, spellsDot: boolean, step: (name: string) => unknown): MaybePromise<void> {
    const { shell } = this;
    const list = (): MaybePromise<string[]> => shell.vfs.list(shell, directory || '.');
    const dots = spellsDot && !shell.shopt.globskipdots && this.ignored.length === 0 ? ['.', '..'] : [];
    const names = recover(
      () => andThen(shell.task.tick(), () => andThen(list(), (listed) => dots.concat(listed))),
      (error) => asSystemError(error) && [],
    );
    return andThen(names, (all) =>
      forEachInOrder(all, (name) => (name[0] !== '.' || spellsDot || this.showsHidden) && step(name)),
    );
  }

  private addIfPresent(path: string): MaybePromise<void> {
    return andThen(this.probe(path), (stat) => stat && this.add(path));
  }

  private add(path: string): void {
    const names = this.ignored.length > 0 ? path.split('/') : [];
    if (this.ignored.some((globs) => globs.length === names.length && globs.every((glob, i) => glob.matches(names[i]))))
      return;
    checkLimit(this.shell.limits, 'expansionWords', this.found.push(path));
  }

  private probe(path: string): MaybePromise<Stat | undefined> {
    return this.shell.vfs.probe(this.shell, path, path.endsWith('/'));
  }

  private isRecursive(segment: string): boolean {
    return segment === '**' && this.shell.shopt.globstar;
  }

  private compile(segment: string): Glob {
    return compileGlob(inLocale(this.shell, segment), {
      extglob: this.shell.shopt.extglob,
      ignoreCase: this.shell.shopt.nocaseglob,
    });
  }
}
