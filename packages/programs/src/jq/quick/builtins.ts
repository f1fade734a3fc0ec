import {
  add,
  asArray,
  asNumber,
  asObject,
  asString,
  compare,
  decline,
  finite,
  index,
  isTrue,
  type Json,
  keysOf,
  membersOf,
  sortedKeys,
  spend,
  toText,
  typeOf,
} from './values.ts';

/** Gives all of its outputs at once. */
export type Filter = (input: Json) => Json[];

/** The outputs of a filter for each input in turn. */
export function applyToEach(inputs: Json[], filter: Filter): Json[] {
  const outputs: Json[] = [];
  for (const input of inputs) {
    const results = filter(input);
    spend(1 + results.length);
    for (const result of results) outputs.push(result);
  }
  return outputs;
}

const identity: Filter = (input) => [input];

/** Members with equal keys, in the order of the keys. They are gathered first, since there are often few groups. */
function groups(input: Json, keyOf: Filter): Json[][] {
  const found = new Map<unknown, { key: Json[]; members: Json[] }>();
  for (const member of asArray(input)) {
    const key = keyOf(member);
    const id = key.length === 1 && typeof key[0] !== 'object' ? key[0] : key;
    if (!found.get(id)?.members.push(member)) found.set(id, { key, members: [member] });
  }
  const sorted = [...found.values()].sort((a, b) => compare(a.key, b.key));
  const merged: Json[][] = [];
  for (const [i, { key, members }] of sorted.entries()) {
    if (i === 0 || compare(sorted[i - 1].key, key) !== 0) merged.push(members);
    else merged[merged.length - 1].push(members[0]);
  }
  return merged;
}

function length(value: Json): number {
  if (typeof value === 'string') return [...value].length;
  return value === null ? 0 : typeof value === 'number' ? Math.abs(value) : membersOf(value).length;
}

const KEYED: Record<string, (groups: Json[][]) => Json> = {
  sort: (all) => all.flat(),
  unique: (all) => all.map(([first]) => first),
  min: (all) => all[0]?.[0] ?? null,
  max: (all) => all.at(-1)?.at(-1) ?? null,
};

const WITHOUT_ARGUMENT: Record<string, (input: Json) => Json> = {
  null: () => null,
  true: () => true,
  false: () => false,
  not: (input) => !isTrue(input),
  type: typeOf,
  length,
  tostring: toText,
  floor: (input) => Math.floor(asNumber(input)),
  keys: sortedKeys,
  to_entries: (input) => keysOf(input).map((key) => ({ key, value: index(input, key) })),
  add: (input) => membersOf(input).reduce(add, null),
  first: (input) => index(input, 0),
  last: (input) => index(input, -1),
  reverse: (input) => [...asArray(input)].reverse(),
  ...Object.fromEntries(
    Object.entries(KEYED).map(([name, pick]) => [name, (input: Json) => pick(groups(input, identity))]),
  ),
};

const eachValue =
  (apply: (input: Json, argument: Json) => Json) =>
  (input: Json, argument: Filter): Json[] =>
    argument(input).map((value) => apply(input, value));

function join(input: Json, separator: Json): string {
  const parts = asArray(input).map((item) =>
    item === null ? '' : typeof item === 'object' ? decline() : toText(item),
  );
  spend(parts.reduce((size, part) => size + part.length + asString(separator).length, 0));
  return parts.join(asString(separator));
}

const WITH_ARGUMENT: Record<string, (input: Json, argument: Filter) => Json[]> = {
  map: (input, filter) => [applyToEach(membersOf(input), filter)],
  select: (input, condition) =>
    condition(input)
      .filter(isTrue)
      .map(() => input),
  group_by: (input, keyOf) => [groups(input, keyOf)],
  has: eachValue((input, key) => Object.hasOwn(asObject(input), asString(key))),
  startswith: eachValue((input, start) => asString(input).startsWith(asString(start))),
  endswith: eachValue((input, end) => asString(input).endsWith(asString(end))),
  join: eachValue(join),
  ...Object.fromEntries(
    Object.entries(KEYED).map(([name, pick]) => [
      `${name}_by`,
      (input: Json, keyOf: Filter) => [pick(groups(input, keyOf))],
    ]),
  ),
};

export function builtin(name: string, argument?: Filter): Filter {
  if (name === 'empty' && !argument) return () => [];
  if (!Object.hasOwn(argument ? WITH_ARGUMENT : WITHOUT_ARGUMENT, name)) decline();
  const [plain, applied] = [WITHOUT_ARGUMENT[name], WITH_ARGUMENT[name]];
  return (input) => {
    spend(typeof input === 'string' || Array.isArray(input) ? input.length : 1);
    return argument ? applied(input, argument) : [plain(input)];
  };
}

export const OPERATORS: Record<string, (a: Json, b: Json) => Json> = {
  '==': (a, b) => compare(a, b) === 0,
  '!=': (a, b) => compare(a, b) !== 0,
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '+': add,
  '-': (a, b) => finite(asNumber(a) - asNumber(b)),
  '*': (a, b) => finite(asNumber(a) * asNumber(b)),
  '/': (a, b) => finite(asNumber(a) / asNumber(b)),
};
