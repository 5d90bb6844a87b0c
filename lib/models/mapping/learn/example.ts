// Reads the two documents of an example, and says when two values of the output are the same.

import type { Bytes } from '../../../base/decode';
import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import type { TransformOptions } from '../../../engine/transform';
import { isNumber, readNumber, toText } from '../../../engine/values/convert';
import { readDocument } from '../../../formats/document';
import { inFile } from '../../../formats/place';
import { readSchema } from '../../../formats/read-schema';
import type { Schema, Type, TypeRef } from '../../../formats/schema/schema';
import type { Value } from '../../../formats/values/value';

export type Document = string | Bytes;
type Side = 'input' | 'output';

/** Reads one document, and names it in an error. */
export function reading<Result>(side: Side, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof NotFetched ? error : inFile(error, side, `The example's ${side}`);
  }
}

/** A JSON Schema given as an example is a JSON document like any other, but seldom meant as one. */
export function schemaOfExample(document: Document, options: TransformOptions): Schema {
  const schema = readSchema(document, { features: options.features });
  if (schema.sample) return schema;
  const message = 'This is a schema. An example is a document with values in it.';
  throw new SvgWireError('bad-example', message);
}

/** Whether the characters of each value are all that there is to it. */
const isText = ({ format }: Schema): boolean => format === 'csv' || format === 'xml';

function asText(ref: TypeRef): TypeRef {
  if (typeof ref === 'string') return ref === 'any' || ref.startsWith('#') ? ref : 'string';
  if (ref.kind === 'array') return { ...ref, items: asText(ref.items) };
  if (ref.kind !== 'object') return ref.kind === 'any' ? ref : { kind: 'string' };
  const members = ref.members.map((member) => ({
    ...member,
    type: asText(member.type),
    default: undefined,
  }));
  return { ...ref, members };
}

/** Reads an output as it is spelled, so that `25/12/2026` is not taken for `2026-12-25`. */
export function readOutput(schema: Schema, document: Document, options: TransformOptions): Value {
  const { features, onWarning } = options;
  if (!isText(schema)) return readDocument(schema, document, { features, onWarning }).value;
  const types = Object.entries(schema.types ?? {}).map(([name, type]) => [name, asText(type)]);
  const spelled = {
    ...schema,
    root: asText(schema.root),
    types: Object.fromEntries(types) as Record<string, Type>,
  };
  return readDocument(spelled, document, { features, onWarning }).value;
}

export const isScalar = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || isNumber(value);

export const textOf = (value: unknown): string | undefined =>
  isScalar(value) ? toText(value) : undefined;

/** Gives a value of the target in a form that `===` compares. */
export type Spell = (value: unknown) => unknown;

export function speller({ format, decimal }: Schema, { hasNil = true } = {}): Spell {
  if (format === 'xml') {
    return (value) => (value === null && hasNil ? null : textOf(value));
  }
  if (format === 'csv') {
    return (value) => {
      if (!isScalar(value) || value === '') return undefined;
      return isNumber(value) && decimal ? String(value).replace('.', decimal) : String(value);
    };
  }
  return (value) => {
    if (format === 'xlsx' && (value === '' || value === null)) return undefined;
    if (isNumber(value)) return `#${readNumber(value)}`;
    if (typeof value === 'string') return `"${value}`;
    return value && typeof value === 'object' ? JSON.stringify(value) : value;
  };
}

/** Whether a number is another but for the noise of binary arithmetic, as in 0.30000000000000004. */
export function isNoisy(wanted: unknown, made: unknown): boolean {
  const hasLongFraction = /\.\d{9}/.test(textOf(wanted) ?? '');
  return hasLongFraction && Math.abs(Number(made) / Number(wanted) - 1) < 1e-14;
}
