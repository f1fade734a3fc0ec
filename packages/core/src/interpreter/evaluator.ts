import { inOwnSlice } from '../io/time-slice.ts';
import type { Word } from '../syntax/tree.ts';
import { evaluate } from './arithmetic/evaluate.ts';
import { builtins } from './builtins/catalog.ts';
import { compileList } from './compile/list.ts';
import type { Text } from './expand/pieces.ts';
import { compileQuotedText } from './expand/word.ts';
import type { Evaluator } from './process.ts';
import { compileRedirects } from './redirect.ts';
import { runScript } from './script.ts';
import { runScriptFile, startShell } from './startup.ts';

const LONGEST_UNBROKEN_MS = 250;
const compiledWords = new WeakMap<Word, Text>();

function compiled(word: Word): Text {
  const text = compiledWords.get(word) ?? compileQuotedText(word);
  compiledWords.set(word, text);
  return text;
}

export const evaluator: Evaluator = {
  builtins,
  compile: compileList,
  runScript,
  withRedirects: (shell, redirects, run) => compileRedirects(redirects)(shell, run),
  runAsScript(shell, argv, source, environment) {
    startShell(shell, environment);
    return runScriptFile(shell, argv, source);
  },
  arithmetic: evaluate,
  expand: (shell, word) => compiled(word)(shell),
  expandNow(shell, word) {
    const expand = compiled(word);
    const text = /\$\(|`/.test(word.text) ? inOwnSlice(LONGEST_UNBROKEN_MS, () => expand(shell)) : expand(shell);
    if (typeof text === 'string') return text;
    text.catch(() => {});
    throw shell.failure(`${word.text}: only builtins can run in a subscript that comes from a string`);
  },
};
