/** A Node module, or nothing in a browser. An `import` would make every bundler try to resolve it. */
export const nodeBuiltin: <Name extends keyof Builtins>(name: Name) => Builtins[Name] | undefined = (name) =>
  globalThis.process?.getBuiltinModule?.(name) as Builtins[typeof name] | undefined;

interface Builtins {
  'node:fs/promises': typeof import('node:fs/promises');
  'node:os': typeof import('node:os');
  'node:url': typeof import('node:url');
  'node:worker_threads': typeof import('node:worker_threads');
}
