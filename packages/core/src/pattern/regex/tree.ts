import type { CharSet } from './char-set.ts';

export interface Repeat {
  kind: 'repeat';
  body: RegexNode;
  min: number;
  max: number;
  lazy: boolean;
}

export interface Look {
  kind: 'look';
  body: RegexNode;
  behind: boolean;
  negated: boolean;
}

export type RegexNode =
  | { kind: 'set'; set: CharSet }
  | { kind: 'sequence'; items: RegexNode[] }
  | { kind: 'choice'; options: RegexNode[] }
  | { kind: 'group'; index: number; body: RegexNode }
  | { kind: 'backreference'; index: number; ignoreCase: boolean }
  /** A test of the position alone, as source for a `u`-mode RegExp. */
  | { kind: 'assertion'; source: string }
  | { kind: 'atomic'; body: RegexNode }
  /** Perl's `\K`. */
  | { kind: 'keep' }
  /** Perl's `(?1)`: matches as that group does, or with 0 as the whole expression does. */
  | { kind: 'call'; index: number }
  /** Holds if a group has taken part, or has not. */
  | { kind: 'captured'; index: number; negated: boolean }
  /** Perl's `(*SKIP)(*FAIL)`: gives up, and searches on from here. */
  | { kind: 'skip' }
  | Repeat
  | Look;

// JavaScript's `m` flag would also break lines at carriage returns.
export const TEXT_START = '^';
export const TEXT_END = '$';
export const LINE_START = '(?<=^|\\n)';
export const LINE_END = '(?=\\n|$)';

export const assertion = (source: string): RegexNode => ({ kind: 'assertion', source });

export const sequence = (items: RegexNode[]): RegexNode =>
  items.length === 1 ? items[0] : { kind: 'sequence', items };

export const choice = (options: RegexNode[]): RegexNode =>
  options.length === 1 ? options[0] : { kind: 'choice', options };

/** The nodes that are matched one after another, seen through sequences and groups. */
export function flatten(node: RegexNode): RegexNode[] {
  if (node.kind === 'group') return flatten(node.body);
  return node.kind === 'sequence' ? node.items.flatMap(flatten) : [node];
}

/** The fewest and the most characters that a node can match. */
export function widthOf(node: RegexNode): [min: number, max: number] {
  switch (node.kind) {
    case 'set':
      return [1, 1];
    case 'sequence':
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return node.options.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, 0]);
    case 'group':
    case 'atomic':
      return widthOf(node.body);
    case 'repeat': {
      const [min, max] = widthOf(node.body);
      return [min * node.min, max && node.max && max * node.max];
    }
    case 'backreference':
    case 'call':
      return [0, Infinity];
    default:
      return [0, 0];
  }
}
