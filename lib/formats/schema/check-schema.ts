import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { isText, listOf, type Check } from './checks';
import { checkDepth } from '../limits';
import { builtInDocumentFormats, leafKinds, type Schema } from './schema';
import { isMembers } from '../values/value';
import { isParticle, isWildcard } from '../xml/content/particle';
import { xsdRules } from '../xsd/get-rules';

type Checks = Record<string, Check>;

const isNumber: Check = (value) => typeof value === 'number';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isLeaf: Check = (value) => isText(value) || isNumber(value) || isBoolean(value);
const oneOf =
  (allowed: readonly unknown[]): Check =>
  (value) =>
    allowed.includes(value);

const isLeafKind = /* @__PURE__ */ oneOf(leafKinds);

const memberChecks = {
  description: isText,
  required: isBoolean,
  nullable: isBoolean,
  fixed: isLeaf,
  namespace: isText,
  choice: /* @__PURE__ */ listOf(isNumber),
  cycle: isNumber,
  default: isText,
  view: /* @__PURE__ */ oneOf(['group', 'content', 'any', 'anyAttribute']),
  subtypes: /* @__PURE__ */ listOf(isText),
};

const isVariant: Check = (value) =>
  isMembers(value) &&
  (value.content === undefined || isParticle(value.content)) &&
  (value.required === undefined || listOf(isText)(value.required));

const typeChecks = {
  enum: /* @__PURE__ */ listOf(isLeaf),
  min: isNumber,
  max: isNumber,
  xsd: (type: unknown) => xsdRules().isSimpleType(type),
  loose: isBoolean,
  open: isBoolean,
  pooled: isBoolean,
  anyAttribute: isWildcard,
  branches: Array.isArray,
  content: isParticle,
  variants: (all: unknown) => isMembers(all) && Object.values(all).every(isVariant),
};

const isPrefix: Check = (prefix) => typeof prefix === 'string' && !/[\s<>"'&=:/]/.test(prefix);

const schemaChecks: Checks = {
  feature: isText,
  types: isMembers,
  sample: isBoolean,
  delimiter: (text) => typeof text === 'string' && /^[^"\r\n]$/.test(text),
  decimal: /* @__PURE__ */ oneOf(['.', ',']),
  prefixes: (prefixes) => isMembers(prefixes) && Object.values(prefixes).every(isPrefix),
  ignoreNamespaces: isBoolean,
  header: isBoolean,
  quote: isBoolean,
  sheet: isText,
  title: isText,
  sheets: /* @__PURE__ */ listOf(isText),
  roots: /* @__PURE__ */ listOf(isText),
  warnings: /* @__PURE__ */ listOf(isText),
};

const isKind: Check = (kind) => isLeafKind(kind) || kind === 'object' || kind === 'array';

function damaged(place: string): SvgWireError {
  const message = `The schema is damaged at ${place}. Read it again with readSchema.`;
  return new SvgWireError('bad-schema', message);
}

/** Checks the keys that an object must have, and those that it may have. Any other is let through. */
function checkKeys(
  object: unknown,
  place: string,
  required: Checks,
  optional: Checks,
): Record<string, unknown> {
  if (!isMembers(object)) throw damaged(place);
  for (const key in required) {
    if (!required[key]!(object[key])) throw damaged(`${place}.${key}`);
  }
  for (const key in object) {
    const isGiven = hasOwn(optional, key) && object[key] !== undefined;
    if (isGiven && !optional[key]!(object[key])) throw damaged(`${place}.${key}`);
  }
  return object;
}

function checkTypes({ root, types = {} }: Schema): void {
  function checkRef(ref: unknown, place: string, depth: number): void {
    if (typeof ref !== 'string') return checkType(ref, place, depth);
    const exists = ref.startsWith('#') ? hasOwn(types, ref.slice(1)) : isLeafKind(ref);
    if (!exists) throw damaged(place);
  }

  function checkType(type: unknown, place: string, depth: number): void {
    // A level of XML may take two here: a list, and its item.
    checkDepth(depth / 2 - 2);
    const {
      kind,
      items,
      members,
      values,
      branches = [],
    } = checkKeys(type, place, { kind: isKind }, typeChecks);
    for (const branch of branches as unknown[]) checkRef(branch, `${place}.branches`, depth + 1);
    if (kind === 'array') checkRef(items, place, depth + 1);
    if (kind !== 'object') return;
    if (values !== undefined) checkRef(values, `${place}.values`, depth + 1);
    checkMembers(members, place, depth + 1);
  }

  function checkMembers(members: unknown, owner: string, depth: number): void {
    const place = `${owner}.members`;
    if (!Array.isArray(members)) throw damaged(place);
    const names = new Set<unknown>();
    const required: Checks = { name: (name) => isText(name) && !names.has(name) };
    for (const member of members) {
      const { name, type } = checkKeys(member, place, required, memberChecks);
      names.add(name);
      if (!isLeafKind(type)) checkRef(type, `${owner}.${name}`, depth);
    }
  }

  checkRef(root, 'root', 0);
  for (const [name, type] of Object.entries(types)) checkType(type, name, 0);
}

/** Checks a schema that comes from a saved file, and gives it back. */
export function checkSchema(value: unknown): Schema {
  const isCustom = isMembers(value) && value.feature !== undefined;
  const isFormat = isCustom ? isText : oneOf(builtInDocumentFormats);
  checkKeys(value, 'schema', { format: isFormat }, schemaChecks);
  const schema = value as Schema;
  checkTypes(schema);
  // A page that lacks the rules is to fetch them as the mapping opens, not in the middle of a run.
  if (schema.format === 'xml' && !schema.sample) xsdRules();
  return schema;
}
