import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { isText, listOf, type Check } from './checks';
import { checkDepth } from '../limits';
import { builtInDocumentFormats, leafKinds, type Schema } from './schema';
import { isMembers } from '../values/value';
import { isParticle, isWildcard } from '../xml/content/particle';
import { xsdRules } from '../xsd/get-rules';

const isNumber: Check = (value) => typeof value === 'number';
const isBoolean: Check = (value) => typeof value === 'boolean';
const isLeaf: Check = (value) => isText(value) || isNumber(value) || isBoolean(value);
const oneOf =
  (allowed: readonly unknown[]): Check =>
  (value) =>
    allowed.includes(value);

const isLeafKind = /* @__PURE__ */ oneOf(leafKinds);

const memberChecks = {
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
  anyAttribute: isWildcard,
  branches: Array.isArray,
  content: isParticle,
  variants: (all: unknown) => isMembers(all) && Object.values(all).every(isVariant),
};

/** Checks a schema that comes from a saved file, and gives it back. */
export function checkSchema(value: unknown): Schema {
  const fail = (place: string): never => {
    const message = `The schema is damaged at ${place}. Read it again with readSchema.`;
    throw new SvgWireError('bad-schema', message);
  };
  const check = (
    object: unknown,
    place: string,
    required: Record<string, Check>,
    optional: Record<string, Check>,
  ): Record<string, unknown> => {
    if (!isMembers(object)) return fail(place);
    for (const key in required) if (!required[key]!(object[key])) fail(`${place}.${key}`);
    for (const key in object) {
      const isGiven = hasOwn(optional, key) && object[key] !== undefined;
      if (isGiven && !optional[key]!(object[key])) fail(`${place}.${key}`);
    }
    return object;
  };

  const isCustom = isMembers(value) && value.feature !== undefined;
  const { root, types = {} } = check(
    value,
    'schema',
    { format: isCustom ? isText : oneOf(builtInDocumentFormats) },
    {
      feature: isText,
      types: isMembers,
      sample: isBoolean,
      delimiter: (text) => isText(text) && /^[^"\r\n]$/.test(text as string),
      decimal: oneOf(['.', ',']),
      prefixes: (map) =>
        isMembers(map) &&
        Object.values(map).every(
          (prefix) => typeof prefix === 'string' && !/[\s<>"'&=:/]/.test(prefix),
        ),
      ignoreNamespaces: isBoolean,
      header: isBoolean,
      quote: isBoolean,
      sheet: isText,
      sheets: listOf(isText),
      roots: listOf(isText),
      warnings: listOf(isText),
    },
  ) as Partial<Schema>;

  const checkRef = (ref: unknown, place: string, depth: number): void => {
    if (typeof ref !== 'string') return checkType(ref, place, depth);
    if (!(ref.startsWith('#') ? hasOwn(types, ref.slice(1)) : isLeafKind(ref))) fail(place);
  };

  const checkType = (type: unknown, place: string, depth: number): void => {
    // A level of XML may take two here: a list, and its item.
    checkDepth(depth / 2 - 2);
    const {
      kind,
      items,
      members,
      values,
      branches = [],
    } = check(type, place, { kind: oneOf([...leafKinds, 'object', 'array']) }, typeChecks);
    for (const branch of branches as unknown[]) checkRef(branch, `${place}.branches`, depth + 1);
    if (kind === 'array') checkRef(items, place, depth + 1);
    if (kind !== 'object') return;
    if (values !== undefined) checkRef(values, `${place}.values`, depth + 1);
    if (!Array.isArray(members)) return fail(`${place}.members`);
    const names = new Set<unknown>();
    const required = { name: (text: unknown) => isText(text) && !names.has(text) };
    const among = `${place}.members`;
    for (const member of members) {
      const { name, type } = check(member, among, required, memberChecks);
      names.add(name);
      if (!isLeafKind(type)) checkRef(type, `${place}.${name}`, depth + 1);
    }
  };

  checkRef(root, 'root', 0);
  for (const [name, type] of Object.entries(types)) checkType(type, name, 0);
  const schema = value as Schema;
  // A page that lacks the rules is to fetch them as the mapping opens, not in the middle of a run.
  if (schema.format === 'xml' && !schema.sample) xsdRules();
  return schema;
}
