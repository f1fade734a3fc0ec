import { type OutputUnit, type Schema, Validator } from '@cfworker/json-schema';

export type JsonObject = Record<string, unknown>;

/** The keywords that decide flags and help. Validation heeds the others too. */
export interface JsonSchema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly $ref?: string;
  readonly [keyword: string]: unknown;
}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

function lookUp(reference: string, root: JsonSchema): unknown {
  const steps = reference.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (steps.shift() !== '#') return undefined;
  return steps.reduce<unknown>((parent, step) => (parent as JsonObject | undefined)?.[step], root);
}

/** A schema and all that it refers to or combines, each once. */
export function partsOf(schema: JsonSchema | undefined, root: JsonSchema): JsonSchema[] {
  const parts = new Set<JsonSchema>(isObject(schema) ? [schema] : []);
  for (const { $ref, anyOf, oneOf, allOf } of parts) {
    for (const part of [$ref && lookUp(`${$ref}`, root), anyOf, oneOf, allOf].flat()) {
      if (isObject(part)) parts.add(part);
    }
  }
  return [...parts];
}

/** The JSON types that any of these parts names. None means that anything goes. */
export const typesOf = (parts: readonly JsonSchema[]): Set<string> =>
  new Set(parts.flatMap((part) => part.type ?? part.enum?.map(typeOf) ?? ('const' in part ? typeOf(part.const) : [])));

/** The validator looks names up with `in`, so no object may inherit any. */
const withoutPrototypes = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value), (_, part) => (isObject(part) ? Object.assign(Object.create(null), part) : part));

/** A format is only an annotation, and a tool may accept more than the validator would. */
const withoutFormats = (schema: JsonSchema): Schema =>
  JSON.parse(JSON.stringify(schema), (key, part) => (key === 'format' && typeof part === 'string' ? undefined : part));

/** These only say that something inside them failed. */
const SUMMARIES = /^(\$ref|\$recursiveRef|allOf|if|items|prefixItems|\w*[pP]roperties)$/;

function explain({ keyword, error }: OutputUnit): string {
  if (keyword === 'false') return 'is not a known parameter';
  return error
    .replace(/^Instance does not have required property (.*)\.$/s, 'needs $1')
    .replace(/^Instance type "(\w+)" is invalid\. Expected (.*)\.$/s, 'must be of type $2, not $1')
    .replace(/^Instance does not match any of (.*)\.$/s, 'must be one of $1')
    .replace(/^Instance does not match any subschemas\.$/, 'fits none of its forms')
    .replace(/^Instance /, '')
    .replace(/^(?=[A-Z\d-])/, 'is wrong: ')
    .replace(/\.$/, '');
}

/** What is wrong with an input, a phrase for each fault. */
export function problemsWith(input: unknown, schema: JsonSchema): string[] {
  let errors: OutputUnit[];
  try {
    errors = new Validator(withoutFormats(schema), '2020-12', false).validate(withoutPrototypes(input)).errors;
  } catch {
    // A schema with a foreign pattern or a remote reference is for the tool itself to enforce.
    return [];
  }
  const faults = errors.filter(({ keyword }) => !SUMMARIES.test(keyword) || /^m(in|ax)/.test(keyword));
  // A known property that fails is also reported as an unknown one.
  const isEcho = (unit: OutputUnit): boolean =>
    unit.keyword === 'false' &&
    faults.some((other) => other !== unit && `${other.instanceLocation}/`.startsWith(`${unit.instanceLocation}/`));
  const phrases = faults
    .filter((unit) => !isEcho(unit))
    .map((unit) => `${decodeURI(unit.instanceLocation).slice(2).replaceAll('/', '.') || 'the input'} ${explain(unit)}`);
  return [...new Set(phrases)];
}
