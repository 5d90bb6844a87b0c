// Reads XML as formats/xml/read.ts does. That also takes an element that has lost its namespace,
// or gained a default one. A stylesheet names each in its own, and stops on such a document.

import { unwrapLists, type LeafType, type Member } from '../../../../formats/schema/schema';
import { indexMembers, presetOf } from '../../../../formats/xml/member-index';
import { isAttribute, localName, typeAttribute } from '../../../../formats/xml/names';
import { normalised } from '../../../../formats/xml/simple/leaf';
import { isXmlName } from '../../../../formats/xml/write/escape';
import { objectOf, type SchemaNode } from '../../../schema-tree';
import { sequence } from '../markup';
import { unsupported } from '../unsupported';
import { call, MISSING, sequenceOf, textLiteral } from '../xpath';
import type { Located, Reader } from './reader';

function memberOf({ member }: SchemaNode): Member {
  if (!member || member.view) unsupported('content that the schema does not name one by one');
  if (member.name === typeAttribute) unsupported('the name of a derived type');
  return member;
}

/** The function that applies a type's rule for white space. */
export function spacingOf(type: LeafType): string | undefined {
  const spaced = type.xsd ? normalised('\ta', type) : '\ta';
  return { a: 'normalize-space', ' a': 'sw:one-line' }[spaced];
}

function readerOf(type: LeafType, isSample?: boolean): string {
  if (type.kind === 'any') return 'sw:read-anything';
  if (type.kind === 'boolean') return 'sw:read-boolean';
  if (/number|integer/.test(type.kind)) return isSample ? 'sw:read-number' : 'sw:read-xsd-number';
  if (type.kind !== 'string') return 'sw:read-word';
  const spacing = spacingOf(type);
  if (!spacing) return 'sw:read';
  return spacing === 'normalize-space' ? 'sw:read-token' : 'sw:read-line';
}

function isInAnyNamespace(node: SchemaNode): boolean {
  const namesakes = objectOf(node.parent!)!.members.filter(
    (other) =>
      localName(other) === localName(node.member!) &&
      isAttribute(other) === isAttribute(node.member!),
  );
  return Boolean(node.schema.ignoreNamespaces) && namesakes.length === 1;
}

/** Stops where a field repeats that should not, or has strayed from its namespace. */
function expectation({ node, parents, all }: Located): string[] {
  const member = memberOf(node);
  const { name, namespace = '' } = member;
  if (name === '#text') return [];
  const isOnce = node.type.kind !== 'array';
  if (isInAnyNamespace(node)) return isOnce ? [call('sw:expect-once', all)] : [];
  if (isAttribute(member) && !namespace) return [];
  const own = all.slice(`${parents}/`.length);
  const namesakes = `${isAttribute(member) ? '@' : ''}*:${localName(member)}`;
  const repeats = isOnce ? `${own}[2] ! sw:repeated(.)` : MISSING;
  const strays = `${namesakes} ! ${call('sw:strayed', '.', textLiteral(namespace))}`;
  return [`${parents} ! (if (${own}) then ${repeats} else ${strays})`];
}

/** The elements that the schema does not name, among those where the mapping looks for its fields. */
function strangersAmong(located: Located[]): string[] {
  const owners = new Map(located.map(({ node, parents }) => [parents, objectOf(node.parent!)!]));
  return [...owners].flatMap(([parents, { members, values }]) => {
    const names = textLiteral(members.map(localName).join(' '));
    return values ? [] : [call('sw:strangers', parents, names)];
  });
}

export const xmlReader = (prefixOf: (namespace: string) => string): Reader => ({
  member(node, parent) {
    const member = memberOf(node);
    if (member.name === '#text') return parent;
    const name = localName(member);
    if (!isXmlName(name)) unsupported(`the name "${name}"`);
    const own = member.namespace ? `${prefixOf(member.namespace)}:` : '';
    return `${parent}/${isAttribute(member) ? '@' : ''}${isInAnyNamespace(node) ? '*:' : own}${name}`;
  },

  list: (_, at, parent) => ({ items: at, state: call('sw:has-content', parent) }),

  value(node, at, parent) {
    const { schema } = node;
    const [type] = unwrapLists(schema, node.type);
    const member = node.member ?? node.parent!.member!;
    const isText = member.name === '#text';
    const preset = presetOf(isText ? node.parent!.member! : member);
    let found = at;
    if (isText) {
      const { takesElements, views } = indexMembers(schema, objectOf(node.parent!)!);
      if (takesElements && !views.includes('#content')) found = call('sw:with-own-text', at);
    }
    if (preset !== undefined && !isAttribute(member)) {
      found = call('sw:or-default', found, textLiteral(preset));
    } else if (preset !== undefined && !member.subtypes) {
      found = `(${at}, ${parent} ! ${textLiteral(preset)})[1]`;
    }
    const isOwnText = isText && type.kind === 'any';
    return call(isOwnText ? 'sw:read' : readerOf(type as LeafType, schema.sample), found);
  },

  presence: (at) => call('sw:presence', at),

  checks(located, mapped) {
    const members = located.filter(({ node }) => node.member);
    const keys = new Set(mapped.map((path) => JSON.stringify(path)));
    const read = members.filter(({ node }) => keys.has(JSON.stringify(node.path)));
    const found = sequenceOf(read.map(({ all }) => all));
    const isOther = call('sw:expect-fields', found, sequenceOf(strangersAmong(members)));
    return [...members.flatMap(expectation), ...(read.length > 0 ? [isOther] : [])].map(sequence);
  },
});
