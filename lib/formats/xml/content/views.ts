// An element's named members say nothing of order. A view is a further member that shows the same
// content as it stands in the document: each turn of a repeated group, text and elements in turn, or
// what a wildcard took. Views are read and wired as any list is.

import { addTo } from '../../../base/add-to';
import type { Member, ObjectType, TypeRef } from '../../schema/schema';
import { isAttribute } from '../names';
import { maxOf, minOf, type Particle } from './particle';

const listOf = (items: TypeRef): TypeRef => ({ kind: 'array', items });

const itemsOf = ({ type }: Member): TypeRef =>
  typeof type === 'object' && type.kind === 'array' ? type.items : type;

/** How often an element may come. */
interface Range {
  least: number;
  most: number;
}

/** Stands for a wildcard among the names of elements. */
const WILDCARD = '';

/** A member as one turn of a group has it. */
function inTurn(member: Member, { least, most }: Range): Member {
  const { name, namespace, nullable, fixed, default: fallback } = member;
  return {
    name,
    type: most > 1 ? listOf(itemsOf(member)) : itemsOf(member),
    ...(namespace !== undefined && { namespace }),
    ...(nullable && { nullable }),
    ...(fixed !== undefined && { fixed }),
    ...(fallback !== undefined && { default: fallback }),
    ...(least > 0 && { required: true }),
  };
}

/** How often each element may come in one turn of a particle. */
function rangesIn({ kind, name = WILDCARD, parts }: Particle): Map<string, Range> {
  if (!parts) return new Map([[name, { least: 1, most: 1 }]]);
  const byName = new Map<string, Range[]>();
  for (const part of parts) {
    for (const [element, { least, most }] of rangesIn(part)) {
      addTo(byName, element, { least: least * minOf(part), most: most * maxOf(part) });
    }
  }
  const ranges = new Map<string, Range>();
  for (const [element, inParts] of byName) {
    const range = inParts.reduce(kind === 'choice' ? eitherOf : bothOf);
    const isInEveryBranch = kind !== 'choice' || inParts.length === parts.length;
    ranges.set(element, isInEveryBranch ? range : { ...range, least: 0 });
  }
  return ranges;
}

function eitherOf(one: Range, other: Range): Range {
  return { least: Math.min(one.least, other.least), most: Math.max(one.most, other.most) };
}

function bothOf(one: Range, other: Range): Range {
  return { least: one.least + other.least, most: one.most + other.most };
}

function repeatedGroups(parts: Particle[]): Particle[] {
  return parts.flatMap((part) => {
    if (maxOf(part) > 1 && rangesIn(part).size > 1) return part;
    return repeatedGroups(part.parts ?? []);
  });
}

/** Puts a view of each repeated group before the first of its members, and names the group after it. */
export function withGroups(members: Member[], parts: Particle[]): Member[] {
  const all = [...members];
  repeatedGroups(parts).forEach((group, at) => {
    const ranges = rangesIn(group);
    const own = members.filter(({ name }) => ranges.has(name));
    const inner = own.map((member) => inTurn(member, ranges.get(member.name)!));
    const item = objectOf(withGroups(inner, group.parts!), { hasWildcard: ranges.has(WILDCARD) });
    group.name = at === 0 ? '#group' : `#group${at + 1}`;
    const place = own[0] ? all.indexOf(own[0]) : all.length;
    all.splice(place, 0, { name: group.name, type: listOf(item), view: 'group' });
  });
  return all;
}

function objectOf(members: Member[], { hasWildcard = false } = {}): ObjectType {
  return hasWildcard
    ? { kind: 'object', members: [...members, foreignView('any')], values: 'any' }
    : { kind: 'object', members };
}

/** Puts a view of mixed content, whose items each have a text or one element, before the text. */
export function withContent(members: Member[], { hasWildcard = false } = {}): Member[] {
  const elements = members.filter((member) => !isAttribute(member) && member.name !== '#text');
  const text: Member = { name: '#text', type: 'string' };
  const alternatives = elements.map((member) => inTurn(member, { least: 0, most: 1 }));
  const item = objectOf([text, ...alternatives], { hasWildcard });
  const view: Member = { name: '#content', type: listOf(item), view: 'content' };
  return [
    ...members.filter(isAttribute),
    view,
    ...members.filter((member) => !isAttribute(member)),
  ];
}

/** The elements, or the attributes, that the schema does not name. */
export function foreignView(view: 'any' | 'anyAttribute'): Member {
  const members = ['name', 'namespace', '#text'].map((name): Member => ({ name, type: 'string' }));
  return { name: `#${view}`, type: listOf({ kind: 'object', members }), view };
}

/** Whether text may stand between a type's elements, so that white space there is text too. */
export const isMixed = ({ members }: ObjectType): boolean =>
  members.some(({ view }) => view === 'content');
