// `${name@letter}`
import { expandEscapes } from '../../format/escapes.ts';
import { quoteForReuse } from '../../format/quote.ts';
import { andThen, type MaybePromise, mapInOrder } from '../../io/maybe.ts';
import type { Parameter } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { expandPrompt } from '../prompt.ts';
import { flagsOf, followNamerefs, getValue, keysOf } from '../variables/access.ts';
import { AssociativeArray } from '../variables/associative-array.ts';
import { capitalize, toLower, toUpper } from '../variables/letter-case.ts';
import { attributeLetters, printArray, quotedPairs } from '../variables/print.ts';
import type { Found } from './lookup.ts';
import { Values } from './pieces.ts';

const EDITS = new Map<string, (text: string) => string>([
  ['E', (text) => expandEscapes(text, 'ansi-c').text],
  ['U', toUpper],
  ['u', capitalize],
  ['L', toLower],
]);

export function transform(
  shell: Process,
  node: Parameter,
  letter: string,
  found: Found,
): MaybePromise<string | Values> {
  if (letter === 'A') return asAssignment(shell, node, found);
  if (letter === 'a') {
    const letters = attributeLetters(flagsOf(shell, node.name));
    return found instanceof Values && (found.items.length > 0 || !letters) ? found.map(() => letters) : letters;
  }
  if (found === undefined) return '';
  if (letter === 'P') {
    if (typeof found === 'string') return expandPrompt(shell, found);
    return andThen(
      mapInOrder(found.items, (item) => expandPrompt(shell, item)),
      (items) => new Values(items, found.star),
    );
  }
  const edit = EDITS.get(letter) ?? quoteForReuse;
  if (typeof found === 'string') return edit(found);
  const array = node.subscript && getValue(shell, node.name);
  if (typeof array !== 'object' || array.size === 0 || letter.toUpperCase() !== 'K') return found.map(edit);
  if (letter === 'k')
    return new Values(
      keysOf(array).flatMap((key, i) => [key, found.items[i]]),
      found.star,
    );
  return quotedPairs(array).flat().join(' ') + (array instanceof AssociativeArray ? ' ' : '');
}

function asAssignment(shell: Process, node: Parameter, found: Found): string | Values {
  if (found instanceof Values && !node.subscript) {
    return new Values(found.items.length > 0 ? ['set', '--', ...found.items.map(quoteForReuse)] : [], found.star);
  }
  if (!/^[A-Za-z_]/.test(node.name)) return '';
  const name = followNamerefs(shell, node.name)?.name ?? node.name;
  const letters = attributeLetters(flagsOf(shell, name));
  const whole = found instanceof Values ? getValue(shell, name) : found;
  const value =
    whole === undefined ? '' : `=${typeof whole === 'object' ? printArray(whole) : quoteForReuse(`${whole}`)}`;
  if (!letters) return value && name + value;
  const words = new Values(['declare', `-${letters}`, name + value], false);
  return found instanceof Values && !found.star ? words : words.join(shell);
}
