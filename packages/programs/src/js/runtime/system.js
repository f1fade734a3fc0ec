// This folder runs inside QuickJS. This module is its only way out: see ../system-calls.ts.
const call = globalThis.__call;
const { parse, stringify } = JSON;
delete globalThis.__call;

export function system(name, ...args) {
  const { value, message, code } = parse(call(stringify([name, ...args])));
  if (message === undefined) return value;
  throw code
    ? Object.assign(new Error(`${code}: ${message}, '${args[0]}'`), { code, path: args[0] })
    : new Error(message);
}
