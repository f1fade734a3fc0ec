import type { CharSet } from './char-set.ts';
import { openingOf } from './opening.ts';
import { flatten, type RegexNode, type Repeat } from './tree.ts';

export interface Translation {
  source: string;
  flags: string;
  /** The set of a loop such as `.*` that begins the expression, if nothing refers back to what it took. */
  leadingLoop?: CharSet;
}

/** The same expression for the host's RegExp. Gives nothing if only a part of it ignores case. */
export function translate(root: RegexNode): Translation | undefined {
  const caseRules = new Set<boolean>();
  let refersBack = false;

  const sourceOf = (node: RegexNode): string => {
    switch (node.kind) {
      case 'set':
        caseRules.add(node.set.ignoreCase);
        return node.set.source;
      case 'sequence':
        return node.items.map(sourceOf).join('');
      case 'choice':
        return node.options.length > 0 ? `(?:${node.options.map(sourceOf).join('|')})` : '[]';
      case 'group':
        return `(${sourceOf(node.body)})`;
      case 'repeat':
        return `(?:${sourceOf(node.body)})${quantifier(node)}`;
      case 'backreference':
        caseRules.add(node.ignoreCase);
        refersBack = true;
        return `(?:\\${node.index})`;
      case 'assertion':
        return node.source;
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${sourceOf(node.body)})`;
      // The analysis keeps RegExp away from what the other kinds would change.
      default:
        return '';
    }
  };

  // V8 finds empty matches between the halves of a surrogate pair, where no character follows.
  const source = sourceOf(root) + (openingOf(root).canBeEmpty ? '(?=[^]|$)' : '');
  const [first] = flatten(root);
  const loops = !refersBack && first?.kind === 'repeat' && first.max === Infinity;
  const leadingLoop = loops && first.body.kind === 'set' ? first.body.set : undefined;
  return caseRules.size > 1 ? undefined : { source, flags: caseRules.has(true) ? 'iu' : 'u', leadingLoop };
}

const quantifier = ({ min, max, lazy }: Repeat): string => `{${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
