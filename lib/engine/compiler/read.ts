import { lastOf } from '../../base/built-ins';
import { kindOfValue } from '../../formats/schema/branches';
import type { ValueKind } from '../../formats/schema/value-kinds';
import { type Members, getMember, isMembers } from '../../formats/values/value';
import { isNilElement } from '../../formats/xml/layout';
import type { Cursor, Flow, Get, Items } from '../program/flow';
import type { SavedContainer } from '../saved/saved';
import type { Scope } from '../program/scope';
import { type SchemaNode, lineOf, locate, objectOf, stepInto } from '../schema-tree';
import { type FieldTerm, ITEM, KEY, OTHER, type Path, TermError, pathText } from '../program/term';
import { isNothing } from '../values/convert';
import { refuse } from '../values/fault';
import { type ReadSteps, descend, isPlainName } from './descent';

export function memberOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) refuse(value, `is where the schema has one object with "${name}"`);
  if (isMembers(value)) return getMember(value, name);
  return name === '#text' ? value : undefined;
}

export const itemsOf = (value: unknown): Items =>
  Array.isArray(value) || isNothing(value) ? value : [value];

export const ifOfKind = (value: unknown, kind: ValueKind | undefined): unknown =>
  kindOfValue(value) === kind ? value : undefined;

export function entriesBut(value: unknown, named: Set<string>): Items {
  if (!isMembers(value)) return undefined;
  return Object.entries(value).filter(([name]) => !named.has(name));
}

function readMember(get: Get, path: Path, cursor?: Cursor): Get {
  const name = lastOf(path) as string;
  if (!isPlainName(name)) return () => memberOf(get(), name);
  return () => {
    const value = cursor ? cursor.item : get();
    const member = typeof value === 'object' && value ? (value as Members)[name] : undefined;
    return member === undefined ? memberOf(value, name) : member;
  };
}

const readingValues: ReadSteps = {
  item: (cursor) => () => cursor.item,
  member: readMember,
  ofKind: (get, kind) => () => ifOfKind(get(), kind),
  asList: (get) => () => itemsOf(get()),
  entriesBut(get, names) {
    const named = new Set(names);
    return () => entriesBut(get(), named);
  },
  halfOf: (entry, half) => () => (entry() as unknown[])[half],
};

/** A nil element is read into an object only so that its attributes can be read. */
const nilAsNull =
  (get: Get): Get =>
  () => {
    const value = get();
    return isNilElement(value) ? null : value;
  };

export const notInSource = (path: Path): string =>
  `The source has no ${pathText(path)}. Repoint its connector, or remove it.`;

export function findNode(source: SavedContainer | undefined, term: FieldTerm): SchemaNode {
  const node = locate(source?.schema, term.path);
  // Of the nodes that lie beside a field, a source has only the key of its unnamed fields.
  const readable = (each: SchemaNode): boolean =>
    !each.of || (lastOf(each.of.path) === OTHER && lastOf(each.path) === KEY);
  if (node && lineOf(node).every(readable)) return node;
  throw new TermError('broken-connector', notInSource(term.path), term);
}

/** The type of the values that a read gives: those of a list's items, and `any` for a union. */
function typeRead(node: SchemaNode): string {
  const item = node.type.kind === 'array' ? (stepInto(node, ITEM) ?? node) : node;
  if (item.type.branches) return 'any';
  return objectOf(node) ? 'object' : item.type.kind;
}

export function readField(
  source: SavedContainer,
  node: SchemaNode,
  term: FieldTerm,
  scope: Scope,
): Flow {
  const flow = descend(source, node, term, scope, readingValues);
  const isElement = node.schema.format === 'xml' && objectOf(node);
  return { ...flow, get: isElement ? nilAsNull(flow.get) : flow.get, type: typeRead(node) };
}
