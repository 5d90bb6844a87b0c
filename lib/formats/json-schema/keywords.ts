import { isMembers, type Members, type Value } from '../values/value';

export const referenceKeywords = ['$ref', '$dynamicRef', '$recursiveRef'];

/** Keywords that say which fields there are. */
export const shapingKeyword =
  /^(\$(r|dynamicR|recursiveR)ef|type|enum|const|(all|one|any)Of|then|else|(i|prefixI)tems|(p|(additional|pattern|unevaluated)P)roperties|dependen(cies|tSchemas)|required|nullable|format)$/;

/** Keywords that describe or restrict values, and leave the fields as they are. */
const otherKeyword =
  /^(\$.*|x-.*|id|title|(markdownD|d)escription|def(ault|initions)|examples?|deprecated|(read|write)Only|(exclusiveM|m)(in|ax)[a-z]*([A-Z]\w+)?|multipleOf|pattern|(unique|additional|unevaluated)Items|cont(ains|ent\w+)|propertyNames|dependentRequired|if|not|discriminator|xml|externalDocs)$/;

export function isKeyword(key: string): boolean {
  return shapingKeyword.test(key) || otherKeyword.test(key);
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

/** Tells a schema from a sample, which may well have a `type`, `properties` or a `$schema`. */
export function isJsonSchema(value: Value): boolean {
  if (!isMembers(value)) return false;
  const { $schema, type, properties, items } = value;
  if (isOpenApi(value) || (typeof $schema === 'string' && $schema.includes('json-schema.org/')))
    return true;
  const isSchema = (part: Value): boolean =>
    part === true || (isMembers(part) && Object.keys(part).some((key) => shapingKeyword.test(key)));
  const holdsSchemas = (map: Value): boolean =>
    entriesOf(map).some(([, part]) => isSchema(part) && part !== true);
  if (listOf(type).includes('object') && holdsSchemas(properties)) return true;
  if (listOf(type).includes('array') && isSchema(items)) return true;
  if ('id' in value || !Object.keys(value).every(isKeyword)) return false;
  if (type !== undefined)
    return (
      type === 'object' && entriesOf(properties ?? value.$defs).every(([, part]) => isMembers(part))
    );
  return (
    typeof value.$ref === 'string' ||
    [properties, value.$defs, value.definitions].some(holdsSchemas) ||
    [value.allOf, value.oneOf, value.anyOf].flatMap(listOf).some(isSchema)
  );
}
