import type { Field } from './field';

type FieldsByName = Record<'input' | 'output', (name: string) => Field | undefined>;

/** No field has a longer name, and a document that holds itself must end somewhere. */
const LONGEST_PATH = 500;

/** Pairs each value of a document with the field that its path names, as `tank.level` does. */
export function valuesByField(document: unknown, fields: FieldsByName): Map<Field, unknown> {
  const found = new Map<Field, unknown>();
  const visit = (value: unknown, path: string): void => {
    const field = path ? (fields.output(path) ?? fields.input(path)) : undefined;
    if (field) {
      if (!field.attributes.formula) found.set(field, value);
    } else if (typeof value === 'object' && value && path.length < LONGEST_PATH) {
      for (const [key, inner] of Object.entries(value)) visit(inner, path ? `${path}.${key}` : key);
    }
  };
  visit(document, '');
  return found;
}
