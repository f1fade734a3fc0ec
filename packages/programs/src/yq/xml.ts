// An element is its text, or an object of `+@attribute`, `+content` and children. Repeated children make an array.
import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import { isScalar, toPlainText, type Value } from '../json-value.ts';
import type { Format } from './format.ts';

const ATTRIBUTE = '+@';
const CONTENT = '+content';
const NAME = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function fromElement({ attributes, children }: XmlElement): Value {
  const members = new Map<string, Value>(Object.entries(attributes).map(([name, text]) => [ATTRIBUTE + name, text]));
  const text = children
    .map((child) => (child instanceof XmlText ? child.text : ''))
    .join('')
    .trim();
  if (text !== '') members.set(CONTENT, text);
  for (const child of children.filter((node) => node instanceof XmlElement)) {
    const [earlier, value] = [members.get(child.name), fromElement(child)];
    if (Array.isArray(earlier)) earlier.push(value);
    else members.set(child.name, earlier === undefined ? value : [earlier, value]);
  }
  return members.size > Number(text !== '') ? members : text || null;
}

const escaped = (value: Value, signs = /[&<>]/g): string => toPlainText(value).replace(signs, (sign) => ENTITIES[sign]);

function checked(name: string): string {
  if (!NAME.test(name)) throw new Error(`"${name}" cannot be a name in XML`);
  return name;
}

function toElement(name: string, value: Value, step: string, indent: string): string {
  if (Array.isArray(value)) return value.map((item) => toElement(name, item, step, indent)).join('');
  let [attributes, text, children] = ['', isScalar(value) ? escaped(value) : '', ''];
  for (const [key, member] of value instanceof Map ? value : []) {
    if (key === CONTENT) text = escaped(member);
    else if (key.startsWith(ATTRIBUTE))
      attributes += ` ${checked(key.slice(ATTRIBUTE.length))}="${escaped(member, /[&<"]/g)}"`;
    else children += toElement(key, member, step, indent + step);
  }
  return `${indent}<${checked(name)}${attributes}>${text}${children && `\n${children}${indent}`}</${name}>\n`;
}

export const xml: Format = {
  read(bytes) {
    const text = decodeSavedText(bytes, { windows1252: true });
    try {
      const root = parseXml(text).root as XmlElement;
      const layout = /^<\?xml\s/.test(text) ? '<?xml version="1.0" encoding="UTF-8"?>\n' : '';
      const loses = /<!--|<!DOCTYPE/.test(text) ? 'comments and DOCTYPE' : undefined;
      return [{ value: new Map([[root.name, fromElement(root)]]), layout, loses }];
    } catch (error) {
      throw new Error((error as Error).message.split('\n')[0]);
    }
  },
  write(value, { indent, original }) {
    if (!(value instanceof Map)) throw new Error('only an object can be written as XML');
    const elements = Array.from(value, ([name, member]) => toElement(name, member, ' '.repeat(indent), ''));
    return (original?.layout ?? '') + elements.join('');
  },
};
