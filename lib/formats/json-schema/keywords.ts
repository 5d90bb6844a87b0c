import { isMembers, type Members, type Value } from '../values/value';

export const referenceKeywords = ['$ref', '$dynamicRef', '$recursiveRef'];

const shapingKeywords = /* @__PURE__ */ new Set([
  '$ref',
  '$dynamicRef',
  '$recursiveRef',
  'allOf',
  'oneOf',
  'anyOf',
  'then',
  'else',
  'type',
  'enum',
  'const',
  'nullable',
  'format',
  'items',
  'prefixItems',
  'required',
  'properties',
  'additionalProperties',
  'patternProperties',
  'unevaluatedProperties',
  'dependencies',
  'dependentSchemas',
]);

const otherKeywords = /* @__PURE__ */ new Set([
  'id',
  'title',
  'description',
  'markdownDescription',
  'default',
  'definitions',
  'example',
  'examples',
  'deprecated',
  'readOnly',
  'writeOnly',
  'externalDocs',
  'multipleOf',
  'pattern',
  'uniqueItems',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'propertyNames',
  'dependentRequired',
  'if',
  'not',
  'discriminator',
  'xml',
]);

/** Such as `$id`, `x-order`, `contentEncoding`, `minLength` and `exclusiveMaximum`. */
const otherFamilies =
  /^(\$.*|x-.*|content\w+|(min|max|exclusiveMin|exclusiveMax)[a-z]*([A-Z]\w+)?)$/;

/** Whether a keyword says which fields there are. The others only describe or restrict values. */
export const isShaping = (key: string): boolean => shapingKeywords.has(key);

export function isKeyword(key: string): boolean {
  return isShaping(key) || otherKeywords.has(key) || otherFamilies.test(key);
}

export function listOf(value: Value): Value[] {
  if (value == null) return [];
  return Array.isArray(value) ? value : [value];
}

export function entriesOf(value: Value): [string, Value][] {
  return isMembers(value) ? Object.entries(value) : [];
}

export function isOpenApi({ openapi, swagger, info, components, paths }: Members): boolean {
  return typeof (openapi ?? swagger) === 'string' && [info, components, paths].some(isMembers);
}

const isShaped = (value: Value): boolean => isMembers(value) && Object.keys(value).some(isShaping);

const isSchema = (value: Value): boolean => value === true || isShaped(value);

const holdsSchemas = (map: Value): boolean => entriesOf(map).some(([, each]) => isShaped(each));

/** Tells a schema from a sample, which may well have a `type`, `properties` or a `$schema`. */
export function isJsonSchema(value: Value): boolean {
  if (!isMembers(value)) return false;
  const { $schema, $ref, $defs, type, properties, items } = value;
  const namesDraft = typeof $schema === 'string' && $schema.includes('json-schema.org/');
  if (namesDraft || isOpenApi(value)) return true;
  if (listOf(type).includes('object') && holdsSchemas(properties)) return true;
  if (listOf(type).includes('array') && isSchema(items)) return true;

  // With no such sign, it must have nothing but keywords. An `id` is more likely a record's.
  if ('id' in value || !Object.keys(value).every(isKeyword)) return false;
  if (type !== undefined) {
    return type === 'object' && entriesOf(properties ?? $defs).every(([, each]) => isMembers(each));
  }
  return (
    typeof $ref === 'string' ||
    [properties, $defs, value.definitions].some(holdsSchemas) ||
    [value.allOf, value.oneOf, value.anyOf].flatMap(listOf).some(isSchema)
  );
}
