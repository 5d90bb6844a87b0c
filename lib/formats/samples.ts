// A schema is saved without the sample that it was read from. Auto-map goes by the sample's values
// too, so it is remembered for as long as that schema is in memory.

import { isBytes } from '../base/decode';
import type { SchemaInput } from './given-file';
import type { Schema } from './schema/schema';

interface Sample {
  input: SchemaInput;
  encoding?: string;
}

/** In characters or bytes. A larger file is not worth the memory. */
const largestKept = 8_000_000;

const samples = /* @__PURE__ */ new WeakMap<Schema, Sample>();

export function rememberSample(schema: Schema, input: SchemaInput, encoding?: string): void {
  const size = typeof input === 'string' ? input.length : isBytes(input) && input.byteLength;
  if (schema.sample && Number(size) <= largestKept) samples.set(schema, { input, encoding });
}

export const sampleOf = (schema: Schema): Sample | undefined => samples.get(schema);
