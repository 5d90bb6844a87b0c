import type { SchemaOptions } from '../options';
import type { Schema } from '../schema/schema';

/** Versions of a standard differ in their namespaces, so a schema of several ignores those. */
export function withNamespaceRule(schema: Schema, options: SchemaOptions): Schema {
  const { versions = [], ignoreNamespaces = versions.length > 0 } = options;
  return ignoreNamespaces ? { ...schema, ignoreNamespaces } : schema;
}
