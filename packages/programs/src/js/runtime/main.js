// Sets up the globals. The exports are what ../machine.ts calls.
import { atob, Buffer, btoa, TextDecoder, TextEncoder } from './buffer.js';
import { fs, write } from './fs.js';
import { describeError, format, inspect } from './inspect.js';
import { assert, execSync, path } from './library.js';
import { EventEmitter, readline, stdin } from './streams.js';
import { system } from './system.js';

const { argv, env, terminals } = system('describe');
const output = (fd) => ({ fd, isTTY: terminals[fd], write: (data) => write(fd, data) ?? true });
const printer =
  (fd) =>
  (...args) =>
    write(fd, `${format(...args)}\n`);
const queueMicrotask = (callback, ...args) => void Promise.resolve().then(() => callback(...args));

const process = {
  argv,
  env: Object.fromEntries(env),
  platform: 'linux',
  exitCode: undefined,
  stdin: Object.assign(stdin, { isTTY: terminals[0] }),
  stdout: output(1),
  stderr: output(2),
  cwd: () => system('cwd'),
  chdir: (directory) => system('chdir', directory),
  exit: (status = process.exitCode) => system('exit', Number(status) || 0),
  nextTick: queueMicrotask,
};

const builtins = new Map(
  Object.entries({
    assert,
    buffer: { Buffer },
    child_process: { execSync },
    events: Object.assign(EventEmitter, { EventEmitter }),
    fs,
    'fs/promises': fs.promises,
    path,
    process,
    readline,
    'readline/promises': readline,
    util: { format, inspect },
  }),
);
const modules = new Map();

const requireFrom = (importer) => (name) => {
  const builtin = builtins.get(name.replace(/^node:/, ''));
  if (builtin) return builtin;
  const file = system('findModule', name, importer);
  if (!file) throw Object.assign(new Error(`Cannot find module '${name}'`), { code: 'MODULE_NOT_FOUND' });
  if (!modules.has(file)) {
    const module = { exports: {} };
    const source = system('readSource', file);
    modules.set(file, module);
    if (file.endsWith('.json')) module.exports = JSON.parse(source);
    else compileModule(source, file)(module.exports, requireFrom(file), module, file, path.dirname(file));
  }
  return modules.get(file).exports;
};

const timers = new Map();
let timerCount = 0;
let inputIsReady = false;
let compileModule;

const timer =
  (repeats) =>
  (callback, delay, ...args) => {
    const ms = Math.max(0, Number(delay) || 0);
    timers.set(++timerCount, { due: Date.now() + ms, every: repeats && Math.max(1, ms), run: () => callback(...args) });
    return timerCount;
  };
const clearTimer = (id) => void timers.delete(id);

Object.assign(globalThis, {
  console: { log: printer(1), info: printer(1), debug: printer(1), warn: printer(2), error: printer(2) },
  process,
  setTimeout: timer(false),
  setInterval: timer(true),
  setImmediate: (callback, ...args) => timer(false)(callback, 0, ...args),
  clearTimeout: clearTimer,
  clearInterval: clearTimer,
  queueMicrotask,
  Buffer,
  TextEncoder,
  TextDecoder,
  atob,
  btoa,
  global: globalThis,
});

export function start(script, compile) {
  const module = { exports: {} };
  const file = path.resolve(script);
  compileModule = compile;
  if (script === argv[1]) argv[1] = file;
  const require = Object.assign(requireFrom(file), { main: module });
  Object.assign(globalThis, {
    require,
    module,
    exports: module.exports,
    __filename: file,
    __dirname: path.dirname(file),
  });
}

/** Runs one timer or input event. Gives what to wait for before the next: `input`, `idle` or a time. */
export function runNextEvent() {
  const [id, next] = [...timers].reduce((first, other) => (first[1]?.due <= other[1].due ? first : other), []);
  const wait = next && next.due - Date.now();
  if (wait <= 0) {
    if (next.every) next.due = Date.now() + next.every;
    else timers.delete(id);
    next.run();
    return 0;
  }
  if (!stdin.flowing) return wait ?? 'idle';
  inputIsReady = !inputIsReady;
  if (inputIsReady) return 'input';
  stdin.pump();
  return 0;
}

export const exportsOf = (name) =>
  Object.keys(require(name) ?? {})
    .filter((key) => /^(?!(default|delete|new|class)$)[a-z_$][\w$]*$/i.test(key))
    .join();
export const print = (value) => printer(1)(value);
export const echo = (value) => printer(1)(inspect(value));
export const report = (error) =>
  write(2, `${error instanceof Error ? describeError(error) : `Uncaught ${inspect(error)}`}\n`);
export const isUnfinished = (error) =>
  error instanceof SyntaxError && /token in expression: ''|unexpected end|expecting '[)\]}]'/.test(error.message);
export const exitCode = () => Number(process.exitCode) || 0;
