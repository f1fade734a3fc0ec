const LINE_WIDTH = 72;
const DEPTH = 2;

const quote = (text) => `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
const showKey = (key) => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key));

/** The error's name and message, and the places in the user's own code. */
export function describeError(error) {
  const frames = String(error.stack ?? '')
    .split('\n')
    .filter((frame) => frame && !/runtime\/\w+\.js|\(native\)/.test(frame));
  return [String(error), ...frames.slice(0, 10)].join('\n');
}

function showLeaf(value) {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function${value.name ? `: ${value.name}` : ' (anonymous)'}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp)
    return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return value instanceof Error ? describeError(value) : undefined;
}

export function inspect(root, { depth = DEPTH } = {}) {
  function show(value, ancestors) {
    const leaf = showLeaf(value);
    if (leaf !== undefined) return leaf;
    const name = value.constructor?.name ?? 'Object';
    if (ancestors.includes(value)) return '[Circular]';
    if (ancestors.length > (depth ?? Infinity)) return `[${name}]`;
    const inner = (member) => show(member, [...ancestors, value]);
    const isList = Array.isArray(value) || value instanceof Object.getPrototypeOf(Uint8Array);
    let members;
    if (value instanceof Map) members = Array.from(value, ([key, member]) => `${inner(key)} => ${inner(member)}`);
    else if (isList || value instanceof Set) members = Array.from(value, inner);
    else members = Object.entries(value).map(([key, member]) => `${showKey(key)}: ${inner(member)}`);
    const size = isList || value instanceof Map || value instanceof Set ? `(${members.length})` : '';
    const label = name === 'Object' || name === 'Array' ? '' : `${name}${size} `;
    const [open, close] = isList ? '[]' : '{}';
    const line = members.join(', ');
    if (line.length <= LINE_WIDTH && !line.includes('\n')) return `${label}${open}${line && ` ${line} `}${close}`;
    return `${label}${open}\n  ${members.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
  }
  return show(root, []);
}

const plain = (value) => (typeof value === 'string' ? value : inspect(value));
const CONVERSIONS = {
  s: plain,
  d: Number,
  i: (value) => Number.parseInt(value, 10),
  f: Number.parseFloat,
  j: JSON.stringify,
  o: inspect,
  O: inspect,
};

export function format(...args) {
  if (typeof args[0] !== 'string' || args.length === 1) return args.map(plain).join(' ');
  const start = args.shift().replace(/%([sdifjoO%])/g, (whole, letter) => {
    if (letter === '%') return letter;
    return args.length > 0 ? CONVERSIONS[letter](args.shift()) : whole;
  });
  return [start, ...args.map(plain)].join(' ');
}
