// What a row says of its node. Where that is gone from the schema, there is none.

import { itemAt, lastOf } from '../../../base/built-ins';
import { ITEM, KEY, OTHER, branchKind, isBranch, pathText } from '../../../engine/program/term';
import { objectOf, type SchemaNode } from '../../../engine/schema-tree';
import { unwrapLists, type Type } from '../../../formats/schema/schema';
import type { Node } from '../../../models/mapping/container';
import type { Say } from '../texts';
import type { Row } from './rows';

type Kind = Exclude<Type['kind'], 'array'>;

const kindMarks: Record<Kind, string> = {
  string: 'abc',
  number: '1.5',
  integer: '123',
  boolean: 'y/n',
  date: 'd/m',
  datetime: 'd:h',
  time: 'h:m',
  any: '?',
  object: '{ }',
};
const UNION_MARK = 'a|b';

export const isList = (node?: Node): boolean => node?.get('kind') === 'array';

/** Whether the node is one of the elements of an XML choice, which exclude each other. */
export const isAlternative = (node?: Node): boolean => !!node?.schemaNode.member?.choice;

/** That a sample has a field does not make it required. Nor is an alternative, until it is taken. */
export function mustBeGiven({ member, schema }: SchemaNode): boolean {
  return !!member?.required && !schema.sample && !member.choice;
}

export const isRequired = (node?: Node): boolean => !!node && mustBeGiven(node.schemaNode);

/** Whether a node's value, or each of its items, can be of several types. */
export function isUnion({ schema, type }: SchemaNode): boolean {
  const [inner] = unwrapLists(schema, type);
  const isPooled = inner.kind === 'object' && inner.pooled;
  return !!(type.branches ?? inner.branches ?? isPooled);
}

/** The kind of a list is that of its items. */
export function kindOf(node?: Node): Kind {
  if (!node) return 'any';
  const [inner] = unwrapLists(node.schemaNode.schema, node.schemaNode.type);
  return inner.kind;
}

export function markOf(node?: Node): string {
  return node && isUnion(node.schemaNode) ? UNION_MARK : kindMarks[kindOf(node)];
}

/** The name of the node that stands for the fields which its parent does not name. */
function unnamedFields({ parent }: SchemaNode, say: Say): string {
  return say(objectOf(parent!)?.values ? 'otherFields' : 'everyField');
}

export function nameOf({ path }: Row, model: Node | undefined, say: Say): string {
  const node = model?.schemaNode;
  const last = lastOf(path);
  if (last === undefined) return node?.schema.title ?? say(isList(model) ? 'records' : 'root');
  if (!node) return pathText(path);
  if (typeof last === 'string') return last || '""';
  if (isBranch(last)) return say('asKind', { kind: say(`type.${branchKind(last)}`) });
  if (last === OTHER) return unnamedFields(node, say);
  if (last === ITEM) return say('item');
  // What is left is an extra, which is named for the field that it is of.
  const field = itemAt(path, -2);
  if (last === KEY) return say('key', { name: field === OTHER ? unnamedFields(node, say) : field });
  return `${field ?? say('records')} (${last + 1})`;
}

/** What the marks of a row say, in words. */
export function traitsOf(row: Row, node: Node | undefined, say: Say): string[] {
  const traits = [];
  if (!node) traits.push(say('missing'));
  else traits.push(isUnion(node.schemaNode) ? say('union') : say(`type.${kindOf(node)}`));
  if (isList(node)) traits.push(say('list'));
  if (isRequired(node)) traits.push(say('required'));
  if (isAlternative(node)) traits.push(say('alternative'));
  const view = node?.schemaNode.member?.view;
  if (view === 'group' || view === 'content') traits.push(say('inOrder'));
  if (row.isConnected) traits.push(say('wired'));
  return traits;
}
