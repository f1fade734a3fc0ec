// Operands that name an element, as in `unset map[$key]` and `[[ -v map[$key] ]]`.
import { singleQuote } from '../../format/quote.ts';
import { andThen, type MaybePromise } from '../../io/maybe.ts';
import { parseWord } from '../../syntax/fragments.ts';
import type { Word } from '../../syntax/tree.ts';
import type { Process } from '../process.ts';
import { isAssociative, parseTarget } from '../variables/access.ts';
import { lazily } from './pieces.ts';
import { compileText } from './word.ts';

/** Gives nothing unless the word names a key, which it then quotes, because the operand is expanded once more. */
export function compileKeyReference(word: Word): (shell: Process) => MaybePromise<string> | undefined {
  const { name = '', subscript } = parseTarget(word.text) ?? {};
  if (subscript === undefined) return () => undefined;
  const keyOf = lazily(() => compileText(parseWord(subscript)));
  return (shell) => {
    if (!isAssociative(shell, name)) return undefined;
    return andThen(keyOf(shell), (key) => `${name}[${shell.shopt.assoc_expand_once ? key : singleQuote(key)}]`);
  };
}
