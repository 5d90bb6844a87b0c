import type { Schema, TypeRef } from '../../formats/schema/schema';
import type { Field } from './field';

function typeOf(field: Field): TypeRef {
  const { type, multiple, states, options } = field.attributes;
  const kind = field.kind();
  if (type === 'output') return 'any';
  if (kind === 'choice' && multiple) return { kind: 'array', items: 'string' };
  if (kind === 'checkbox' || (kind === 'toggle' && !states)) return 'boolean';
  const isNumeric = options
    ? options.every(({ value }) => typeof value === 'number')
    : kind === 'number' || kind === 'range';
  if (isNumeric) return 'number';
  return kind === 'date' ? 'date' : 'string';
}

/** Fields as the nodes of a container. */
export function schemaOf(fields: Field[]): Schema {
  const members = fields
    .filter((field) => field.kind() !== 'button')
    .map((field) => ({ name: field.attributes.name, type: typeOf(field) }));
  return { format: 'json', root: { kind: 'object', members } };
}
