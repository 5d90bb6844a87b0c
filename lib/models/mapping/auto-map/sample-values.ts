import { isBytes } from '../../../base/decode';
import { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import type { SchemaNode } from '../../../engine/schema-tree';
import { readDocument } from '../../../formats/document';
import type { ReadOptions } from '../../../formats/options';
import { sampleOf } from '../../../formats/samples';
import type { Schema } from '../../../formats/schema/schema';
import { ExactNumber } from '../../../formats/values/exact-number';
import { type Value, getMember, isMembers } from '../../../formats/values/value';

const mostValues = 200;

/**
 * The data of the sample that is given, or else of the one that the schema was read from. One that
 * cannot be read leaves the names to go by.
 */
export function sampleData(schema: Schema, given: unknown, options: ReadOptions): Value {
  const { input, encoding } = given === undefined ? (sampleOf(schema) ?? {}) : { input: given };
  if (typeof input !== 'string' && !isBytes(input)) return input as Value;
  try {
    return readDocument(schema, input, { ...options, encoding }, () => {}).value;
  } catch (error) {
    if (error instanceof NotFetched || !(error instanceof SvgWireError)) throw error;
    return undefined;
  }
}

/** The first values of a node, as text. */
export function valuesAt(data: Value, { path }: SchemaNode): string[] {
  const names = path.filter((segment) => typeof segment === 'string');
  const texts: string[] = [];
  let visitsLeft = mostValues * 20;
  function visit(value: Value, depth: number): void {
    visitsLeft--;
    if (Array.isArray(value)) {
      for (const item of value) {
        if (texts.length >= mostValues || visitsLeft <= 0) return;
        visit(item, depth);
      }
    } else if (isMembers(value)) {
      if (depth < names.length) visit(getMember(value, names[depth]!), depth + 1);
    } else if (value != null && depth === names.length) {
      texts.push((value instanceof ExactNumber && value.spelling) || String(value));
    }
  }
  visit(data, 0);
  return texts;
}
