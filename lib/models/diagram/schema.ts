import type { Schema, TypeRef } from '../../formats/schema/schema';
import type { Field } from './field';

function typeOf({ attributes: { type, control, multiple, states, options } }: Field): TypeRef {
  if (type === 'output') return 'any';
  if (control === 'choice' && multiple) return { kind: 'array', items: 'string' };
  if (control === 'checkbox' || (control === 'toggle' && !states)) return 'boolean';
  const numeric = options
    ? options.every(({ value }) => typeof value === 'number')
    : /number|range/.test(control ?? '');
  if (numeric) return 'number';
  return control === 'date' ? 'date' : 'string';
}

/** Fields as the nodes of a container. */
export function schemaOf(fields: Field[]): Schema {
  const members = fields
    .filter(({ attributes }) => attributes.control !== 'button')
    .map((field) => ({ name: field.attributes.name, type: typeOf(field) }));
  return { format: 'json', root: { kind: 'object', members } };
}
