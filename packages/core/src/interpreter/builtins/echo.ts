import { expandEscapes } from '../../format/escapes.ts';
import { checkLimit } from '../../io/errors.ts';
import type { Builtin } from '../process.ts';
import { print } from './define.ts';

export const echo: Builtin = {
  name: 'echo',
  summary: 'Print the arguments',
  usage: '[-neE] [arg ...]',
  options: {
    noNewline: { short: 'n', long: [], help: 'leave out the final newline' },
    escapes: { short: 'e', long: [], help: 'expand backslash escapes such as \\n and \\t' },
    noEscapes: { short: 'E', long: [], help: 'leave backslashes as they are' },
  },
  run(shell, argv) {
    let first = 1;
    let letters = shell.shopt.xpg_echo ? 'e' : '';
    while (argv[first]?.[0] === '-' && /^-[neE]+$/.test(argv[first])) letters += argv[first++];
    const ending = letters.includes('n') ? '' : '\n';
    const words = argv.length === first + 1 ? argv[first] : argv.slice(first).join(' ');
    checkLimit(shell.limits, 'stringLength', words.length);
    if (letters.lastIndexOf('e') <= letters.lastIndexOf('E')) return print(shell, words + ending);
    const { text, stopped } = expandEscapes(words, 'echo');
    return print(shell, stopped ? text : text + ending);
  },
};
