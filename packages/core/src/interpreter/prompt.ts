// Prompt strings: PS1, PS2, PS4 and `${name@P}`.
import { strftime } from '../format/time.ts';
import { basename, isWithin, trimSlashes } from '../fs/path.ts';
import { byteToText, normalize } from '../io/encoding.ts';
import { andThen, type MaybePromise, recover } from '../io/maybe.ts';
import { parseHereDocument } from '../syntax/fragments.ts';
import { loadEvaluator } from './late-evaluator.ts';
import { parseLate } from './parse-late.ts';
import type { Process } from './process.ts';
import { Abandon } from './unwinding.ts';
import { getText } from './variables/access.ts';

const ESCAPE = /\\(?:([0-7]{3})|D\{([^}]*)\}?|(.))/gs;
const QUOTED = /\\([$`\\])/g;

const clock =
  (format: string) =>
  (shell: Process): string =>
    strftime(format, Date.now(), getText(shell, 'TZ'));

const ESCAPES = new Map(
  Object.entries<string | ((shell: Process) => string | number)>({
    a: '\x07',
    e: '\x1b',
    n: '\n',
    r: '\r',
    '[': '',
    ']': '',
    $: '$',
    l: 'tty',
    v: '5.2',
    V: '5.2.15',
    d: clock('%a %b %d'),
    t: clock('%T'),
    T: clock('%I:%M:%S'),
    '@': clock('%I:%M %p'),
    A: clock('%H:%M'),
    h: ({ machine }) => machine.hostname.split('.')[0],
    H: ({ machine }) => machine.hostname,
    u: ({ machine }) => machine.user,
    s: ({ name }) => basename(name),
    j: ({ jobs }) => jobs.length,
    '!': ({ history }) => history.next,
    '#': ({ history }) => history.next,
    w: trimmedDirectory,
    W: (shell) => basename(abbreviateHome(shell, getText(shell, 'PWD') ?? shell.logicalCwd)),
  }),
);

/** Writes the home folder as `~`. */
export function abbreviateHome(shell: Process, path: string): string {
  const home = trimSlashes(getText(shell, 'HOME') ?? '');
  return home.length > 1 && isWithin(home, path) ? `~${path.slice(home.length)}` : path;
}

function trimmedDirectory(shell: Process): string {
  const path = abbreviateHome(shell, getText(shell, 'PWD') ?? shell.logicalCwd);
  const kept = Number(getText(shell, 'PROMPT_DIRTRIM'));
  const [root, ...names] = path.split('/');
  const trimmed = kept > 0 && names.length > kept ? `${root && `${root}/`}.../${names.slice(-kept).join('/')}` : path;
  return trimmed.length < path.length ? trimmed : path;
}

/** A fault in an expansion is reported, and leaves the text unexpanded. `$?` stays as it is. */
export function expandPrompt(shell: Process, prompt: string): MaybePromise<string> {
  const { status, shopt } = shell;
  const protect = (text: string): string => (shopt.promptvars ? text.replace(/[$`\\]/g, '\\$&') : text);
  const decoded = normalize(
    prompt.replace(ESCAPE, (written, octal?: string, format?: string, letter = '') => {
      if (octal) return byteToText(Number.parseInt(octal, 8) & 0xff);
      if (letter === '\\') return letter;
      const meaning = format === undefined ? ESCAPES.get(letter) : clock(format || '%X');
      return meaning === undefined ? written : protect(typeof meaning === 'string' ? meaning : `${meaning(shell)}`);
    }),
  );
  if (!shopt.promptvars) return decoded;
  if (!/[$`\\]/.test(decoded.replace(QUOTED, ''))) return decoded.replace(QUOTED, '$1');
  const expanded = recover(
    () => andThen(loadEvaluator(), () => shell.evaluator.expand(shell, parseLate(shell, decoded, parseHereDocument))),
    (error) => {
      if (error instanceof Abandon) return decoded;
      throw error;
    },
  );
  return andThen(expanded, (text) => {
    shell.status = status;
    return text;
  });
}
