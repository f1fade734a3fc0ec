import { nextIndex } from './characters.ts';
import type { GlobGroup, GlobSequence } from './glob-parser.ts';

/**
 * Matches globs with groups against one text. It carries the set of positions reached so far through the pattern, and
 * tries each group once per position, so time stays polynomial however the groups nest.
 */
export class ExtendedSearch {
  private readonly known = new Map<GlobGroup, Map<number, Set<number>>>();

  constructor(private readonly text: string) {}

  /** Every position where a match from `start` can end. */
  ends({ runs, joints }: GlobSequence, start: number): number[] {
    let positions = [start];
    for (let i = 0; positions.length > 0; i++) {
      positions = positions.map((position) => runs[i].endFrom(this.text, position)).filter((end) => end >= 0);
      if (i === joints.length || positions.length === 0) break;
      const joint = joints[i];
      positions =
        joint === '*' ? this.onwards(positions.reduce((a, b) => Math.min(a, b))) : this.cross(joint, positions);
    }
    return positions;
  }

  /** The character boundaries from `start` to the end of the text. */
  onwards(start: number): number[] {
    const positions = [];
    for (let index = start; index <= this.text.length; index = nextIndex(this.text, index)) positions.push(index);
    return positions;
  }

  private cross(group: GlobGroup, starts: number[]): number[] {
    const { operator } = group;
    const repeats = operator === '*' || operator === '+';
    const reached = new Set(operator === '*' || operator === '?' ? starts : []);
    const pending = new Set(starts);
    for (const start of pending) {
      const once = this.once(group, start);
      for (const end of operator === '!' ? this.onwards(start).filter((index) => !once.has(index)) : once) {
        reached.add(end);
        if (repeats) pending.add(end);
      }
    }
    return [...reached];
  }

  private once(group: GlobGroup, start: number): Set<number> {
    const byStart = this.known.get(group) ?? new Map<number, Set<number>>();
    const ends = byStart.get(start) ?? new Set(group.alternatives.flatMap((sequence) => this.ends(sequence, start)));
    this.known.set(group, byStart.set(start, ends));
    return ends;
  }
}
