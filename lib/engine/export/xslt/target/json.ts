import { lastOf } from '../../../../base/built-ins';
import { unwrapLists, type LeafKind } from '../../../../formats/schema/schema';
import type { SchemaNode } from '../../../schema-tree';
import { sequence, tag, withoutTemplates, type Attributes } from '../markup';
import { call, textLiteral } from '../xpath';
import type { Writer } from './writer';

function converted(kind: LeafKind, code: string, isSample?: boolean): string {
  if (kind === 'any') return code;
  if (kind === 'string') return call('sw:text', code);
  if (kind === 'number' || kind === 'integer') {
    return call(`sw:as-${kind}`, call('sw:without-zeros', code));
  }
  return call(isSample && kind !== 'boolean' ? 'sw:as-written-date' : `sw:as-${kind}`, code);
}

function nameOf({ path }: SchemaNode): Attributes {
  const name = lastOf(path);
  if (typeof name !== 'string') return {};
  // This refuses a character that a stylesheet cannot hold.
  textLiteral(name);
  return { name: withoutTemplates(name) };
}

/** The name of a list is not that of its items. */
const ownName = (node: SchemaNode): Attributes => (node.type.kind === 'array' ? {} : nameOf(node));

export const jsonWriter: Writer = {
  leaf(node, code, marks) {
    const [{ kind }] = unwrapLists(node.schema, node.type);
    const value = converted(kind as LeafKind, code, node.schema.sample);
    return tag('value', { ...ownName(node), ...marks }, sequence(call('sw:put-json', value)));
  },
  nothing: (node, code) => tag('value', ownName(node), sequence(call('sw:put-json', code))),
  object: (node, { drafts }, marks) =>
    tag('object', { ...ownName(node), ...marks }, ...[...drafts.values()].flat()),
  list: (node, entries, marks) => [tag('list', { ...nameOf(node), ...marks }, ...entries)],
  state: (_, code) => [sequence(call('sw:put-state', code))],
};
