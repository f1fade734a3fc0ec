// Decides when the host's backtracking RegExp may be used. Both questions turn on the same thing: a choice (go round a
// loop again or leave it, this alternative or that) is "decided" if the coming characters rule out all options but one.
// Decided choices cost nothing to undo, and taking them greedily gives the longest match.

import type { CharMask } from './char-set.ts';
import { followedBy, type Opening, openingOf, startsWithAssertion } from './opening.ts';
import type { RegexOptions } from './options.ts';
import { flatten, LINE_END, LINE_START, type RegexNode, type Repeat, TEXT_END, TEXT_START, widthOf } from './tree.ts';

export interface Analysis {
  /** The longest text (with `lines`: line) that RegExp is sure to finish quickly. -1 if it must never be used. */
  safeLength: number;
  /** Whether RegExp also finds the right end and groups. It always finds the right start. */
  exact: boolean;
}

/** On n characters, at most about `factor` × n^`degree` / `degree`! steps. */
interface Cost {
  degree: number;
  factor: number;
}

/** Where a node stands. */
interface Place {
  next: Opening;
  inLoop: boolean;
  optional: boolean;
  /** One round of an enclosing loop may match this node and the next round skip it. */
  skippedInLoop: boolean;
}

const STEP_BUDGET = 1e8;
const MAX_COMPARED_OPTIONS = 40;
const COMPARED_CHARACTERS = 12;
/** Up to this many possible counts, a repeat is costed as a choice between them. */
const FEW_COUNTS = 16;
const PATTERN_END: Opening = { characters: 0n, canBeEmpty: true };
const TOP: Place = { next: PATTERN_END, inLoop: false, optional: false, skippedInLoop: false };
const CONSTANT: Cost = { degree: 0, factor: 1 };
const UNBOUNDED: Cost = { degree: 0, factor: Infinity };

export function analyze(root: RegexNode, options: RegexOptions): Analysis {
  const walker = new Walker();
  const { degree, factor } = walker.cost(root, TOP, CONSTANT);
  const anchored = startsWithAssertion(root, options.lines ? [LINE_START] : [TEXT_START]);
  const rightEnd = options.syntax === 'perl' || greedyIsLongest(root, options);
  return { safeLength: safeLength(degree + (anchored ? 0 : 1), factor), exact: rightEnd && !walker.differs };
}

function safeLength(degree: number, factor: number): number {
  if (factor > STEP_BUDGET / 1e5) return -1;
  if (degree <= 1 && factor <= FEW_COUNTS) return Infinity;
  let steps = STEP_BUDGET / factor;
  for (let i = 2; i <= degree; i++) steps *= i;
  return Number.isFinite(steps) ? Math.max(-1, Math.floor(steps ** (1 / degree)) - degree) : -1;
}

function greedyIsLongest(root: RegexNode, options: RegexOptions): boolean {
  const items = flatten(root);
  const last = items.at(-1);
  if (last?.kind === 'assertion' && last.source === (options.lines ? LINE_END : TEXT_END)) return true;
  // Among loops over single characters, a path that overtakes the greedy one could be spliced onto it to make a
  // greedier one. So undecided choices do no harm in a tail of such loops and fixed-width nodes.
  const tailStart = items.findLastIndex((item) => !isSimple(item)) + 1;
  const walker = new Walker();
  const next = openingOf({ kind: 'sequence', items: items.slice(tailStart) });
  walker.cost({ kind: 'sequence', items: items.slice(0, tailStart) }, { ...TOP, next }, CONSTANT);
  return !walker.undecided;
}

function isSimple(node: RegexNode): boolean {
  const [min, max] = widthOf(node.kind === 'repeat' ? node.body : node);
  return min === max && (node.kind !== 'repeat' || node.min === node.max || isOneCharacter(node.body));
}

function isOneCharacter(node: RegexNode): boolean {
  const items = flatten(node);
  return items.length === 1 && items[0].kind === 'set';
}

/** Goes through a tree from right to left, so that what follows each node is known. */
class Walker {
  undecided = false;
  /** JavaScript would report another start or other groups for the same match. */
  differs = false;
  private readonly referenced = new Set<number>();

  /** The cost of `node` and everything after it, which alone costs `rest`. */
  cost(node: RegexNode, place: Place, rest: Cost): Cost {
    switch (node.kind) {
      case 'sequence':
        return this.sequence(node.items, place, rest);
      case 'choice':
        return this.choice(node.options, place, rest);
      case 'repeat':
        return this.repeat(node, place, rest);
      case 'group':
        // JavaScript forgets a group at each round of a loop, and lets a reference to an unset group match.
        this.differs ||= place.skippedInLoop;
        return this.cost(node.body, place, place.optional && this.referenced.has(node.index) ? UNBOUNDED : rest);
      case 'backreference':
        this.referenced.add(node.index);
        return withScan(rest);
      case 'look': {
        const { degree, factor } = this.cost(node.body, { ...TOP, next: { ...PATTERN_END }, optional: true }, CONSTANT);
        if (degree > 0 && place.inLoop) return UNBOUNDED;
        return { degree: Math.max(degree, rest.degree), factor: Math.max(factor, rest.factor) };
      }
      case 'atomic':
      case 'call':
      case 'captured':
      case 'skip':
        return UNBOUNDED;
      case 'keep':
        this.differs = true;
        return rest;
      default:
        return rest;
    }
  }

  private sequence(items: RegexNode[], place: Place, rest: Cost): Cost {
    let { next } = place;
    let cost = rest;
    for (let i = items.length - 1; i >= 0; i--) {
      if (items[i].kind !== 'set') cost = this.cost(items[i], { ...place, next }, cost);
      next = followedBy(openingOf(items[i]), next);
    }
    return cost;
  }

  private choice(options: RegexNode[], place: Place, rest: Cost): Cost {
    const decided = areExclusive(options, place.next);
    const costs = options.toReversed().map((option) => this.cost(option, skippable(place), rest));
    const degree = costs.reduce((most, cost) => Math.max(most, cost.degree), 0);
    this.undecided ||= !decided;
    if (!decided && place.inLoop) return UNBOUNDED;
    // Options only multiply the work if there is more to match after them.
    const adds = !decided && (place.next.characters !== 0n || options.some((option) => openingOf(option).canBeEmpty));
    return { degree, factor: costs.reduce((all, { factor }) => (adds ? all + factor : Math.max(all, factor)), 0) };
  }

  private repeat({ body, min, max }: Repeat, place: Place, rest: Cost): Cost {
    const opening = openingOf(body);
    const inner = { ...(min === 0 ? skippable(place) : place) };
    if (max > 1) {
      inner.inLoop = true;
      inner.next = { ...place.next, characters: place.next.characters | opening.characters };
    }
    const cost = this.cost(body, inner, rest);
    // The engines disagree on whether a round that matches nothing counts.
    this.differs ||= opening.canBeEmpty;
    const decided = !opening.canBeEmpty && (min === max || (opening.characters & place.next.characters) === 0n);
    if (decided) {
      const cannotFail = place.next === PATTERN_END && body.kind === 'set' && min <= FEW_COUNTS;
      return max <= FEW_COUNTS || cannotFail ? cost : withScan(cost);
    }
    this.undecided = true;
    if (place.inLoop || (opening.canBeEmpty && max > 1)) return UNBOUNDED;
    if (max <= FEW_COUNTS) return { ...cost, factor: cost.factor * (max - min + 1) };
    return { ...cost, degree: cost.degree + 1 };
  }
}

const withScan = (cost: Cost): Cost => ({ ...cost, degree: Math.max(cost.degree, 1) });

const skippable = (place: Place): Place => ({ ...place, optional: true, skippedInLoop: place.inLoop });

/** Whether at most one option can get past its first few characters. Only the last may end the match on the spot. */
function areExclusive(options: RegexNode[], next: Opening): boolean {
  const openings = options.map((option) => followedBy(openingOf(option), next));
  if (options.length > MAX_COMPARED_OPTIONS || openings.slice(0, -1).some(({ canBeEmpty }) => canBeEmpty)) return false;
  const leads = options.map((option, i) => [openings[i].characters, ...leadingSets(option).slice(1)]);
  const differ = (a: CharMask[], b: CharMask[]): boolean => a.some((mask, i) => i < b.length && (mask & b[i]) === 0n);
  return leads.every((lead, i) => leads.slice(0, i).every((earlier) => differ(lead, earlier)));
}

function leadingSets(node: RegexNode): CharMask[] {
  const masks: CharMask[] = [];
  for (const item of flatten(node).slice(0, COMPARED_CHARACTERS)) {
    if (item.kind !== 'set') break;
    masks.push(item.set.mask);
  }
  return masks;
}
