import { hasOwn, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { setMember } from '../../formats/values/value';
import type { Get } from '../program/flow';
import type { Scope } from '../program/scope';
import { type SchemaNode, objectOf, stepInto } from '../schema-tree';
import { ITEM, KEY, OTHER } from '../program/term';
import { isNothing } from '../values/convert';
import { refuse } from '../values/fault';
import { Loop } from './loops';
import { type WiredTree, isBeneath } from './wired-tree';
import { type Writing, asHollow } from './writing';

type Output = Record<string, unknown>;

/** Writes fields into an object, and tells whether there were any. */
type Put = (output: Output) => boolean;

/** It has `get` if its value is stored under its name, and `put` if its names come from data. */
interface Field {
  name: string;
  required: boolean;
  get: Get | undefined;
  put: Put | undefined;
  /** Whether it reads nothing of a source. */
  isConstant: boolean;
  nullable: boolean;
}

function fieldOf(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Field {
  const name = lastOf(node.path)!;
  const isXmlRoot = node.schema.format === 'xml' && node.path.length === 1;
  const keyed = name === OTHER || tree.next.has(KEY);
  const { reads } = writing.connectors.compiler;
  const readBefore = reads.length;
  const get = keyed ? undefined : writing.compileNode(node, tree, scope);
  const put = keyed ? keyedField(writing, node, tree, scope) : undefined;
  return {
    name: String(name),
    required: node.member?.required || isXmlRoot,
    nullable: Boolean((name === '#text' ? node.parent! : node).member?.nullable),
    isConstant: reads.length === readBefore,
    get,
    put,
  };
}

/** XML has no empty list, and null only as nil. */
const isNothingInXml = (value: unknown, { nullable }: Field): boolean =>
  value === null ? !nullable : Array.isArray(value) && value.length === 0;

/**
 * An element whose text is missing is not worth writing for a constant attribute such as a
 * currency, and cannot be written if its type needs a text.
 */
function unlessTextless(writing: Writing, node: SchemaNode, fields: Field[], get: Get): Get {
  const text = fields.find(({ name }) => name === '#text');
  const others = fields.filter((field) => field !== text);
  const isAttribute = ({ name }: Field): boolean => name.startsWith('@');
  const needsText =
    text &&
    !text.isConstant &&
    others.every((field) => isAttribute(field) && (field.isConstant || text.required));
  const isOptional = node.type.kind === 'array' || (!node.member?.required && node.path.length > 1);
  return () => {
    const output = get() as Output;
    const value = output['#text'];
    const isNil = value === null && node.member?.nullable;
    if (isNil) return output;
    const lacksText = isNothing(value) || (value === '' && others.length > 0);
    if (!needsText || !lacksText) return output;
    return isOptional && others.length > 0 ? undefined : asHollow(writing, output);
  };
}

/** Writes a field once for each name that its key gives. */
function keyedField(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Put {
  const from = tree.next.get(KEY)?.from;
  if (!from) {
    const message = 'These fields need names. Wire their key.';
    writing.connectors.report(new SvgWireError('no-key', message), node.path);
    return () => false;
  }
  const connector = writing.connectors.compile(from, stepInto(node, KEY)!, scope, {
    kind: 'string',
  });
  if (!connector) return () => false;
  const isXmlAttribute = node.schema.format === 'xml' && String(lastOf(node.path)).startsWith('@');
  let output: Output;
  let written: boolean;
  const loop = new Loop(writing.connectors, connector, scope, (inner) => {
    const getKey = writing.connectors.value(connector);
    const get = writing.compileNode(node, tree, inner);
    return () => {
      const key = getKey() as string | undefined;
      const name = key && isXmlAttribute && !key.startsWith('@') ? `@${key}` : key;
      const value = isNothing(name) ? undefined : get();
      if (value === undefined || value === writing.hollow) return;
      if (hasOwn(output, name!)) refuse(name, 'is a key twice. Put GROUP between');
      setMember<unknown>(output, name!, value);
      written = true;
    };
  });
  const run = loop.each();
  return (into) => {
    output = into;
    written = false;
    run();
    // An object over an empty list is `{}`, as a list over one is `[]`.
    return written || (node.schema.format !== 'xml' && Boolean(loop.firstList()));
  };
}

/**
 * A constructor of plain objects. V8 learns from it how many fields its objects get, and makes them
 * that large at once, which it cannot for a `{}` that all objects share. It learns from `model`
 * that a field may hold anything, and so stores a number as it is handed over, with no copy.
 */
function constructorFor(fields: Field[]): new () => Output {
  const Plain = function () {} as unknown as { new (): Output; prototype: object; model: Output };
  Plain.prototype = Object.prototype;
  Plain.model = new Plain();
  for (const { name } of fields) setMember<unknown>(Plain.model, name, null);
  return Plain;
}

/** Gives a new object each time. One with nothing written in it is marked as `hollow`. */
export function writeObject(
  writing: Writing,
  node: SchemaNode,
  { next }: WiredTree,
  scope: Scope,
): Get {
  const declared = objectOf(node)!.members.map((member) => member.name);
  const fields = [...new Set([...declared, ...next.keys()])]
    .filter((name) => next.has(name) && isBeneath(name) && name !== ITEM)
    .map((name) => fieldOf(writing, stepInto(node, name)!, next.get(name)!, scope));
  const hasKeys = fields.some(({ put }) => put);
  const hasProtoField = next.has('__proto__');
  const Plain = constructorFor(fields);
  const isXml = node.schema.format === 'xml';
  const write = (): Output => {
    const output = new Plain();
    let written = false;
    for (let at = 0; at < fields.length; at++) {
      const { name, required, get, put } = fields[at]!;
      if (put?.(output)) written = true;
      const value = get?.();
      if (value === undefined) continue;
      if (hasKeys && hasOwn(output, name)) refuse(name, 'is a key, and also a field that is wired');
      const isHollow = typeof value === 'object' && value === writing.hollow;
      if (isHollow && !required) continue;
      if (!isHollow && !(isXml && isNothingInXml(value, fields[at]!))) written = true;
      if (hasProtoField) setMember<unknown>(output, name, value);
      else output[name] = value;
    }
    if (!written) writing.hollow = output;
    return output;
  };
  return isXml && next.has('#text') ? unlessTextless(writing, node, fields, write) : write;
}
