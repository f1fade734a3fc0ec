import {
  Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Pair,
  parseAllDocuments,
  Scalar,
  visit,
  YAMLMap,
  YAMLSeq,
} from 'yaml';
import { JSON_NUMBER, Numeral, toJson, toPlainText, type Value } from '../json-value.ts';
import { decodeDocument, type Format } from './format.ts';

const MOST_ALIASES = 10_000;

interface Layout {
  readonly document: Document;
  /** Whether a list under a key is indented, or starts in the key's column. */
  readonly indentSeq: boolean;
}

function fromParsed(parsed: unknown, ancestors: unknown[] = []): Value {
  if (ancestors.includes(parsed)) throw new Error('an alias refers to a node that contains it');
  const convert = (member: unknown): Value => fromParsed(member, [...ancestors, parsed]);
  if (Array.isArray(parsed) || parsed instanceof Set) return Array.from(parsed, convert);
  if (parsed instanceof Map)
    return new Map(Array.from(parsed, ([key, member]) => [toPlainText(convert(key)), convert(member)]));
  return (parsed ?? null) as Value;
}

function jsonScalar({ value, source = '' }: Scalar): unknown {
  if (typeof value === 'bigint') return new Numeral(String(value));
  if (typeof value !== 'number') return typeof value === 'object' && value !== null ? source : value;
  if (JSON_NUMBER.test(source)) return new Numeral(source);
  return Number.isNaN(value) ? null : new Numeral(String(value).replace('Infinity', '1e999'));
}

function contentOf(document: Document): Value {
  const copy = document.clone();
  visit(copy, { Scalar: (_, scalar) => void Object.assign(scalar, { value: jsonScalar(scalar) }) });
  return fromParsed(copy.toJS({ mapAsMap: true, maxAliasCount: MOST_ALIASES }));
}

function toNode(value: Value): Node {
  if (Array.isArray(value)) return Object.assign(new YAMLSeq(), { items: value.map(toNode) });
  if (value instanceof Map)
    return Object.assign(new YAMLMap(), {
      items: Array.from(value, ([key, member]) => new Pair(new Scalar(key), toNode(member))),
    });
  if (!(value instanceof Numeral)) return new Scalar(value);
  const { text } = value;
  if (/^-?\d+$/.test(text)) return new Scalar(BigInt(text));
  return Object.assign(new Scalar(Number(text)), {
    source: text,
    minFractionDigits: /\.(\d+)$/.exec(text)?.[1].length,
  });
}

function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return (
    toJson(a) === toJson(b) ||
    (a instanceof Numeral && b instanceof Numeral && /e/i.test(a.text) && +a.text === +b.text)
  );
}

const keyOf = ({ key }: Pair): string => String(isScalar(key) ? key.value : key);
const isMerge = ({ key }: Pair): boolean => isScalar(key) && typeof key.value === 'symbol';

function editMap(map: YAMLMap, before: Map<string, Value>, after: Map<string, Value>): void {
  const own = new Map(map.items.map((pair) => [keyOf(pair), pair]));
  const keepsMerges = [...before.keys()].every((key) => own.has(key) || after.has(key));
  const pairs = keepsMerges ? map.items.filter(isMerge) : [];
  const inherits = pairs.length > 0;
  for (const [key, value] of after) {
    const pair = own.get(key);
    if (pair) pairs.push(Object.assign(pair, { value: edit(pair.value, before.get(key), value) }));
    else if (!inherits || !isSame(before.get(key), value)) pairs.push(new Pair(new Scalar(key), toNode(value)));
  }
  if (map.items.length === 0) map.flow = false;
  map.items = pairs;
}

/** An item that only moved keeps its node, and so its comments. */
function editList(list: YAMLSeq, before: Value[], after: Value[]): void {
  const places = new Map<string, number[]>();
  for (const [i, text] of before.map(toJson).entries()) places.set(text, [...(places.get(text) ?? []), i]);
  const origins = after.map((value) => places.get(toJson(value))?.shift());
  const taken = new Set(origins);
  if (list.items.length === 0) list.flow = false;
  list.items = origins.map((origin, i) => {
    if (origin !== undefined) return list.items[origin];
    return taken.has(i) ? toNode(after[i]) : edit(list.items[i], before[i], after[i]);
  });
}

/** Changes only what differs, so that comments, anchors and quoting stay. */
function edit(node: unknown, before: Value | undefined, after: Value): Node {
  if (!isNode(node)) return toNode(after);
  if (isSame(before, after)) return node;
  if (isMap(node) && before instanceof Map && after instanceof Map) editMap(node, before, after);
  else if (isSeq(node) && Array.isArray(before) && Array.isArray(after)) editList(node, before, after);
  else if (isScalar(node) && typeof node.value === 'string' && typeof after === 'string') node.value = after;
  else {
    const { comment, commentBefore, spaceBefore, anchor } = node as Scalar;
    return Object.assign(toNode(after), { comment, commentBefore, spaceBefore, anchor });
  }
  return node;
}

function edited({ document }: Layout, value: Value): Document | undefined {
  const copy = document.clone();
  try {
    // A change under an anchor shows in its aliases too. The second pass puts their old value back.
    for (let pass = 0; pass < 2; pass++) copy.contents = edit(copy.contents, contentOf(copy), value);
    contentOf(copy);
    return copy;
  } catch {
    // An alias has lost its anchor, so the value is written afresh.
    return undefined;
  }
}

export const yaml: Format = {
  read(bytes) {
    const text = decodeDocument(bytes);
    const indentSeq = !/^( *)[^\s#-].*:\n\1- /m.test(text);
    return parseAllDocuments(text, { merge: true, intAsBigInt: true, logLevel: 'silent' }).map((document) => {
      if (document.errors.length > 0) throw new Error(document.errors[0].message.replace(/:\n.*/s, ''));
      return { value: contentOf(document), layout: { document, indentSeq } satisfies Layout };
    });
  },
  write(value, { indent, original }) {
    const layout = original?.layout as Layout | undefined;
    const document = (layout && edited(layout, value)) ?? new Document(toNode(value));
    const style = { indentSeq: layout?.indentSeq ?? true, lineWidth: 0, flowCollectionPadding: false };
    return document.toString({ indent: indent || 2, ...style });
  },
};
