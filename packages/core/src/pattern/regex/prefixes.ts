import { choice, type RegexNode, sequence } from './tree.ts';

const MANY_OPTIONS = 12;
const MAX_DEPTH = 40;

type Literal = RegexNode & { kind: 'set' };

/**
 * A choice between `options`. Many plain strings, as `grep -f` gives, become a tree of their common beginnings, so that
 * a position costs the length of one string and not the number of them. `ordered` keeps which of two matches comes first.
 */
export function sharePrefixes(options: RegexNode[], ordered: boolean): RegexNode {
  if (options.length < MANY_OPTIONS) return choice(options);
  const words = options.map((option) => (option.kind === 'sequence' ? option.items : [option]));
  const sets = new Set(words.flat().map((item) => (item.kind === 'set' && item.set.literal ? item.set : undefined)));
  const caseRules = new Set([...sets].map((set) => set?.ignoreCase));
  if (caseRules.size > 1 || caseRules.has(undefined)) return choice(options);
  return branch(words as Literal[][], 0, 0, ordered);
}

const keyOf = ({ set: { literal = '', ignoreCase } }: Literal): string =>
  ignoreCase ? literal.toLowerCase() : literal;

/** The words agree before `start`. */
function branch(words: Literal[][], start: number, depth: number, ordered: boolean): RegexNode {
  if (words.length === 1 || depth > MAX_DEPTH) return choice(words.map((word) => sequence(word.slice(start))));
  const [first] = words;
  let split = start;
  while (words.every((word) => split < word.length && keyOf(word[split]) === keyOf(first[split]))) split++;

  const optionsFor = (some: Literal[][]): RegexNode[] => {
    const groups = new Map<string, Literal[][]>();
    for (const word of some.filter(({ length }) => length > split)) {
      const group = groups.get(keyOf(word[split])) ?? [];
      groups.set(keyOf(word[split]), group);
      group.push(word);
    }
    return [...groups.values()].map((group) => branch(group, split, depth + 1, ordered));
  };
  const ended = words.findIndex(({ length }) => length === split);
  const cut = ordered ? ended : words.length;
  const options =
    ended < 0 ? optionsFor(words) : [...optionsFor(words.slice(0, cut)), sequence([]), ...optionsFor(words.slice(cut))];
  return sequence([...first.slice(start, split), choice(options)]);
}
