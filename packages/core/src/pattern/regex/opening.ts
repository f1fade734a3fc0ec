import { type CharMask, EVERY_CHARACTER } from './char-set.ts';
import { flatten, type RegexNode, TEXT_START } from './tree.ts';

/** How a match can begin. Assertions are taken to pass, so this errs towards more. */
export interface Opening {
  characters: CharMask;
  canBeEmpty: boolean;
}

const EMPTY: Opening = { characters: 0n, canBeEmpty: true };
const known = new WeakMap<RegexNode, Opening>();

export const followedBy = (first: Opening, second: Opening): Opening =>
  first.canBeEmpty ? { characters: first.characters | second.characters, canBeEmpty: second.canBeEmpty } : first;

export function openingOf(node: RegexNode): Opening {
  if (node.kind === 'set') return { characters: node.set.mask, canBeEmpty: false };
  const opening = known.get(node) ?? computeOpening(node);
  known.set(node, opening);
  return opening;
}

function computeOpening(node: RegexNode): Opening {
  switch (node.kind) {
    case 'sequence':
      return node.items.reduce((opening, item) => followedBy(opening, openingOf(item)), EMPTY);
    case 'choice': {
      const openings = node.options.map(openingOf);
      return {
        characters: openings.reduce((all, opening) => all | opening.characters, 0n),
        canBeEmpty: openings.some((opening) => opening.canBeEmpty),
      };
    }
    case 'group':
    case 'atomic':
      return openingOf(node.body);
    case 'repeat':
      return node.min === 0 ? { ...openingOf(node.body), canBeEmpty: true } : openingOf(node.body);
    case 'backreference':
    case 'call':
      return { characters: EVERY_CHARACTER, canBeEmpty: true };
    default:
      return EMPTY;
  }
}

/** Whether a match can only begin where one of these assertions holds. */
export function startsWithAssertion(node: RegexNode, sources: readonly string[] = [TEXT_START]): boolean {
  const [first] = flatten(node);
  if (first?.kind === 'choice') return first.options.every((option) => startsWithAssertion(option, sources));
  return first?.kind === 'assertion' && sources.includes(first.source);
}
