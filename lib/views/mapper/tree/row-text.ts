// What a row says of its node.

import { itemAt, lastOf } from '../../../base/built-ins';
import { ITEM, KEY, OTHER, branchKind, isBranch, pathText } from '../../../engine/program/term';
import { objectOf, type SchemaNode } from '../../../engine/schema-tree';
import { unwrapLists, type Type } from '../../../formats/schema/schema';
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

export const isList = ({ node }: Row): boolean => node?.type.kind === 'array';

/** Whether the node is one of the elements of an XML choice, which exclude each other. */
export const isAlternative = ({ node }: Row): boolean => !!node?.member?.choice;

/** That a sample has a field does not make it required. Nor is an alternative, until it is taken. */
export function isRequired(row: Row): boolean {
  const { node } = row;
  return !!node?.member?.required && !node.schema.sample && !isAlternative(row);
}

/** Whether a node's value, or each of its items, can be of several types. */
export function isUnion({ schema, type }: SchemaNode): boolean {
  const [inner] = unwrapLists(schema, type);
  const isPooled = inner.kind === 'object' && inner.pooled;
  return !!(type.branches ?? inner.branches ?? isPooled);
}

/** The kind of a list is that of its items. */
export function kindOf({ node }: Row): Kind {
  if (!node) return 'any';
  const [inner] = unwrapLists(node.schema, node.type);
  return inner.kind;
}

export function markOf(row: Row): string {
  return row.node && isUnion(row.node) ? UNION_MARK : kindMarks[kindOf(row)];
}

/** The name of the node that stands for the fields which its parent does not name. */
function unnamedFields({ parent }: SchemaNode, say: Say): string {
  return say(objectOf(parent!)?.values ? 'otherFields' : 'everyField');
}

export function nameOf(row: Row, say: Say): string {
  const { path, node } = row;
  const last = lastOf(path);
  if (last === undefined) return node?.schema.title ?? say(isList(row) ? 'records' : 'root');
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
export function traitsOf(row: Row, say: Say): string[] {
  const traits = [];
  if (!row.node) traits.push(say('missing'));
  else traits.push(isUnion(row.node) ? say('union') : say(`type.${kindOf(row)}`));
  if (isList(row)) traits.push(say('list'));
  if (isRequired(row)) traits.push(say('required'));
  if (isAlternative(row)) traits.push(say('alternative'));
  const view = row.node?.member?.view;
  if (view === 'group' || view === 'content') traits.push(say('inOrder'));
  if (row.isConnected) traits.push(say('wired'));
  return traits;
}
