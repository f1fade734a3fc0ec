// Node's path, assert and child_process, in part.
import { fs } from './fs.js';
import { inspect } from './inspect.js';
import { system } from './system.js';

function normalize(text) {
  const names = [];
  for (const name of text.split('/').filter((part) => part !== '' && part !== '.')) {
    if (name !== '..' || (text[0] !== '/' && (names.at(-1) ?? '..') === '..')) names.push(name);
    else names.pop();
  }
  return (text[0] === '/' ? '/' : '') + names.join('/') || '.';
}

export const path = {
  sep: '/',
  normalize,
  join: (...parts) => normalize(parts.filter(Boolean).join('/')),
  resolve: (...parts) => parts.reduce((base, part) => system('resolve', base, part), system('cwd')),
  isAbsolute: (text) => text[0] === '/',
  dirname: (text) => text.replace(/\/*[^/]*\/*$/, '') || (text[0] === '/' ? '/' : '.'),
  extname: (text) => /(?<=[^/.])\.[^./]*$/.exec(text)?.[0] ?? '',
  basename(text, suffix = '') {
    const name = /([^/]*)\/*$/.exec(text)[1];
    return name.endsWith(suffix) && name !== suffix ? name.slice(0, name.length - suffix.length) : name;
  },
  relative(from, to) {
    const [up, down] = [from, to].map((end) => path.resolve(end).split('/').filter(Boolean));
    while (up.length > 0 && up[0] === down[0]) for (const names of [up, down]) names.shift();
    return [...up.fill('..'), ...down].join('/');
  },
};

function isDeepEqual(a, b) {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date || a instanceof RegExp) return inspect(a) === inspect(b);
  if (a instanceof Map || a instanceof Set)
    return a.size === b.size && [...a].every((x) => [...b].some((y) => isDeepEqual(x, y)));
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isDeepEqual(a[key], b[key]))
  );
}

export function assert(value, message = 'The assertion failed') {
  if (!value) throw Object.assign(new Error(message), { name: 'AssertionError' });
}

const comparison = (holds, words) => (actual, expected, message) =>
  holds(actual, expected) || assert(false, message ?? `${inspect(actual)} ${words} ${inspect(expected)}`);

Object.assign(assert, {
  ok: assert,
  // biome-ignore lint/suspicious/noDoubleEquals: Node's assert.equal is loose
  equal: comparison((a, b) => a == b, 'is not'),
  strictEqual: comparison(Object.is, 'is not'),
  notStrictEqual: comparison((a, b) => !Object.is(a, b), 'is'),
  deepStrictEqual: comparison(isDeepEqual, 'differs from'),
});

/** There are no pipes to a child, so its output waits in a file. */
export function execSync(command, options = {}) {
  const file = `/tmp/.js-exec-${Math.random().toString(36).slice(2)}`;
  const enter = options.cwd ? `cd '${options.cwd.replaceAll("'", "'\\''")}' || exit; ` : '';
  const shows = options.stdio === 'inherit';
  fs.writeFileSync(`${file}.in`, options.input ?? '');
  const status = system('system', `{ ${enter}${command}\n} ${shows ? '' : `< ${file}.in > ${file}`}`);
  const stdout = shows ? null : fs.readFileSync(file, options);
  for (const name of [file, `${file}.in`]) fs.rmSync(name, { force: true });
  if (status !== 0) throw Object.assign(new Error(`Command failed: ${command}`), { status, stdout });
  return stdout;
}
