import { hasOwn, lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { setMember } from '../../formats/values/value';
import type { Get } from '../program/flow';
import type { Scope } from '../program/scope';
import { type Spot, objectOf, stepInto } from '../spot';
import { ITEM, KEY, OTHER } from '../program/term';
import { isNothing } from '../values/convert';
import { refuse } from '../values/fault';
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

function fieldOf(writing: Writing, spot: Spot, tree: WiredTree, scope: Scope): Field {
  const name = lastOf(spot.path)!;
  const isXmlRoot = spot.schema.format === 'xml' && spot.path.length === 1;
  const keyed = name === OTHER || tree.next.has(KEY);
  const { reads } = writing.connectors.compiler;
  const readBefore = reads.length;
  const get = keyed ? undefined : writing.compileNode(spot, tree, scope);
  const put = keyed ? keyedField(writing, spot, tree, scope) : undefined;
  return {
    name: String(name),
    required: spot.member?.required || isXmlRoot,
    nullable: Boolean((name === '#text' ? spot.parent! : spot).member?.nullable),
    isConstant: reads.length === readBefore,
    get,
    put,
  };
}

/** XML has no empty list, and null only as nil. */
const isNothingInXml = (value: unknown, { nullable }: Field): boolean =>
  value === null ? !nullable : Array.isArray(value) && value.length === 0;

/**
 * An element whose text is missing is not worth writing for a constant attribute such as a currency,
 * and cannot be written if its type needs a text.
 */
function unlessTextless(writing: Writing, spot: Spot, fields: Field[], get: Get): Get {
  const text = fields.find(({ name }) => name === '#text');
  const others = fields.filter((field) => field !== text);
  const isAttribute = ({ name }: Field): boolean => name.startsWith('@');
  const needsText =
    text &&
    !text.isConstant &&
    others.every((field) => isAttribute(field) && (field.isConstant || text.required));
  const isOptional = spot.type.kind === 'array' || (!spot.member?.required && spot.path.length > 1);
  return () => {
    const output = get() as Output;
    const value = output['#text'];
    const isNil = value === null && spot.member?.nullable;
    if (isNil) return output;
    const lacksText = isNothing(value) || (value === '' && others.length > 0);
    if (!needsText || !lacksText) return output;
    return isOptional && others.length > 0 ? undefined : asHollow(writing, output);
  };
}

/** Writes a field once for each name that its key gives. */
function keyedField(writing: Writing, spot: Spot, tree: WiredTree, scope: Scope): Put {
  const from = tree.next.get(KEY)?.from;
  if (!from) {
    const message = 'These fields need names. Wire their key.';
    writing.connectors.report(new SvgWireError('no-key', message), spot.path);
    return () => false;
  }
  const connector = writing.connectors.compile(from, stepInto(spot, KEY)!, scope, {
    kind: 'string',
  });
  if (!connector) return () => false;
  const isXmlAttribute = spot.schema.format === 'xml' && String(lastOf(spot.path)).startsWith('@');
  let output: Output;
  let written: boolean;
  const run = writing.connectors.loop(connector, scope, (inner) => {
    const getKey = writing.connectors.value(connector);
    const get = writing.compileNode(spot, tree, inner);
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
  return (into) => {
    output = into;
    written = false;
    run();
    // An object over an empty list is `{}`, as a list over one is `[]`.
    return (
      written || (spot.schema.format !== 'xml' && Boolean(writing.connectors.firstList(connector)))
    );
  };
}

/** Gives a new object each time. One with nothing written in it is marked as `hollow`. */
export function writeObject(writing: Writing, spot: Spot, { next }: WiredTree, scope: Scope): Get {
  const declared = objectOf(spot)!.members.map((member) => member.name);
  const fields = [...new Set([...declared, ...next.keys()])]
    .filter((name) => next.has(name) && isBeneath(name) && name !== ITEM)
    .map((name) => fieldOf(writing, stepInto(spot, name)!, next.get(name)!, scope));
  const hasKeys = fields.some(({ put }) => put);
  const hasProtoField = next.has('__proto__');
  // `new Plain()` makes a plain object. V8 learns from a constructor how many fields its objects get,
  // and makes them that large at once. It cannot for a `{}` that all objects share.
  const Plain = function () {} as unknown as { new (): Output; prototype: object };
  Plain.prototype = Object.prototype;
  const isXml = spot.schema.format === 'xml';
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
  return isXml && next.has('#text') ? unlessTextless(writing, spot, fields, write) : write;
}
