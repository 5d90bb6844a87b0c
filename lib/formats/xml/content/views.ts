// An element's named members say nothing of order. A view is a further member that shows the same
// content as it stands in the document: each turn of a repeated group, text and elements in turn, or
// what a wildcard took. Views are read and wired as any list is.

import type { Member, ObjectType, TypeRef } from '../../schema/schema';
import { isAttribute } from '../names';
import { maxOf, minOf, type Particle } from './particle';

const listOf = (items: TypeRef): TypeRef => ({ kind: 'array', items });

const itemsOf = ({ type }: Member): TypeRef =>
  typeof type === 'object' && type.kind === 'array' ? type.items : type;

/** A member as one turn has it. */
function inTurn(member: Member, [least, most]: Range): Member {
  const { name, namespace, nullable, fixed, default: fallback } = member;
  const type = most > 1 ? listOf(itemsOf(member)) : itemsOf(member);
  const all = {
    name,
    type,
    namespace,
    nullable,
    fixed,
    default: fallback,
    required: least > 0 || undefined,
  };
  return JSON.parse(JSON.stringify(all)) as Member;
}

type Range = [least: number, most: number];

/** How often each element may come in one turn of a particle. A wildcard has the name `''`. */
function rangesIn({ kind, name = '', parts }: Particle): Map<string, Range> {
  if (!parts) return new Map([[name, [1, 1]]]);
  const ranges = new Map<string, Range>();
  const branches = new Map<string, number>();
  for (const part of parts) {
    for (const [each, [once, often]] of rangesIn(part)) {
      const [least, most] = [once * minOf(part), often * maxOf(part)];
      const [low, high] = ranges.get(each) ?? [kind === 'choice' ? Infinity : 0, 0];
      ranges.set(
        each,
        kind === 'choice'
          ? [Math.min(low, least), Math.max(high, most)]
          : [low + least, high + most],
      );
      branches.set(each, (branches.get(each) ?? 0) + 1);
    }
  }
  for (const [each, range] of ranges) {
    if (kind === 'choice' && branches.get(each)! < parts.length) range[0] = 0;
  }
  return ranges;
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
    const item = objectOf(withGroups(inner, group.parts!), ranges.has(''));
    group.name = at === 0 ? '#group' : `#group${at + 1}`;
    const place = own[0] ? all.indexOf(own[0]) : all.length;
    all.splice(place, 0, { name: group.name, type: listOf(item), view: 'group' });
  });
  return all;
}

function objectOf(members: Member[], hasWildcard: boolean): ObjectType {
  return hasWildcard
    ? { kind: 'object', members: [...members, foreignView('any')], values: 'any' }
    : { kind: 'object', members };
}

/** Puts a view of mixed content, whose items each have a text or one element, before the text. */
export function withContent(members: Member[], hasWildcard: boolean): Member[] {
  const elements = members.filter((member) => !isAttribute(member) && member.name !== '#text');
  const text: Member = { name: '#text', type: 'string' };
  const item = objectOf([text, ...elements.map((member) => inTurn(member, [0, 1]))], hasWildcard);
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
