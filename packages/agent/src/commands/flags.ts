// The flags that a JSON Schema gives, and how help shows them.
import type { OptionSpec, OptionTable } from '@sandbox-shell/core';
import { type JsonSchema, partsOf, typesOf } from '../json-schema.ts';
import { byKebabName, firstSentence, kebabCase } from '../wording.ts';

export interface Flag {
  /** The property that it sets. */
  readonly property: string;
  readonly parts: readonly JsonSchema[];
  readonly types: ReadonlySet<string>;
  readonly itemTypes: ReadonlySet<string>;
  readonly isRequired: boolean;
}

const RESERVED = ['help', 'json'];

export const isSwitch = ({ types }: Flag): boolean =>
  types.has('boolean') && [...types].every((type) => type === 'boolean' || type === 'null');

/** By long name, without the dashes. */
export function flagsOf(schema: JsonSchema): Map<string, Flag> {
  const forms = partsOf(schema, schema);
  const alternatives = forms.flatMap(({ anyOf = [], oneOf = [] }) => [...anyOf, ...oneOf]);
  const optional = new Set(alternatives.flatMap((form) => partsOf(form, schema)));
  const required = forms.flatMap((form) => (optional.has(form) ? [] : (form.required ?? [])));
  const properties = new Set(forms.flatMap((form) => Object.keys(form.properties ?? {})));
  const flags = [...properties].map((property) => {
    const parts = forms.flatMap((form) => partsOf(form.properties?.[property], schema));
    return {
      name: RESERVED.includes(kebabCase(property)) ? `tool-${property}` : property,
      property,
      parts,
      types: typesOf(parts),
      itemTypes: typesOf(parts.flatMap(({ items }) => partsOf(items, schema))),
      isRequired: required.includes(property),
    };
  });
  return byKebabName(flags);
}

/** Such as `{name: string, tags?: [string]}`. */
function shapeOf(schema: JsonSchema | undefined, root: JsonSchema, depth = 0): string {
  const shapes = partsOf(schema, root).flatMap((part) => {
    const { properties, required = [], items } = part;
    if (part.enum || 'const' in part) return (part.enum ?? [part.const]).map((value) => JSON.stringify(value));
    if (depth > 4 || !(items || properties)) return part.type ?? [];
    if (items) return `[${shapeOf(items, root, depth + 1)}]`;
    const fields = Object.entries(properties ?? {}).map(([name, field]) => {
      const meaning = depth < 2 && firstSentence(field?.description);
      const shape = `${name}${required.includes(name) ? '' : '?'}: ${shapeOf(field, root, depth + 1)}`;
      return meaning ? `${shape} (${meaning})` : shape;
    });
    return `{${fields.join(', ')}}`;
  });
  return [...new Set(shapes)].join('|') || 'any';
}

function valueName(types: ReadonlySet<string>): string {
  const named = [...types].filter((type) => type !== 'null');
  if (named.length !== 1) return 'VALUE';
  return named[0] === 'object' || named[0] === 'array' ? 'JSON' : named[0].toUpperCase();
}

function specOf(name: string, flag: Flag, root: JsonSchema): OptionSpec {
  const { parts, types, itemTypes, isRequired } = flag;
  const isList = types.has('array');
  const value = valueName(isList ? itemTypes : types);
  const preset = parts.find((part) => part.default !== undefined)?.default;
  const shape = shapeOf(parts[0], root);
  const notes = [
    isRequired && 'required',
    /["{|]/.test(shape) && shape,
    isList && 'repeat it, or give a JSON array',
    preset !== undefined && `default ${JSON.stringify(preset)}`,
    isSwitch(flag) && (preset === true || isRequired) && `or --no-${name}`,
  ].filter(Boolean);
  const description = parts.find((part) => part.description)?.description?.replace(/\s+/g, ' ');
  const help = [description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
  return { long: [name], help, ...(isSwitch(flag) ? {} : { value }) };
}

/** For `--help`, `man` and completion. */
export const optionTableOf = (schema: JsonSchema): OptionTable => ({
  ...Object.fromEntries([...flagsOf(schema)].map(([name, flag]) => [name, specOf(name, flag, schema)])),
  json: { value: 'JSON', help: 'the whole input, or - to read it from standard input; other flags add to it' },
});
