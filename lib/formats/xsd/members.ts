// Combines lists of members as an XSD combines the definitions that they come from.

import { gatherByName } from '../values/member-order';
import type { Member } from '../schema/schema';
import type { Definition } from './definition';

export const keyOf = ({ name, namespace }: Member): string => `${name} ${namespace}`;

const keyed = (member: Member): [string, Member] => [keyOf(member), member];

/** A copy of a member. A change to `undefined` removes that key. */
function changed(member: Member, changes: Partial<Member>): Member {
  const entries = Object.entries({ ...member, ...changes });
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined),
  ) as unknown as Member;
}

function isList({ type }: Member): boolean {
  return typeof type === 'object' && type.kind === 'array';
}

function asList(member: Member): Member {
  const type = isList(member) ? member.type : { kind: 'array' as const, items: member.type };
  return changed(member, { type, choice: undefined });
}

/** Members one after another. An element that is named twice becomes a list. */
export function sequenceOf(members: Member[], twice: (name: string) => void): Member[] {
  return gatherByName([members.map(keyed)]).map(([, [member, again]]) => {
    if (again) twice(member!.name);
    return again ? asList(member!) : member!;
  });
}

/** The members of all branches, each marked with its branch unless others have it too. */
export function choiceOf(branches: Member[][], id: number): Member[] {
  if (branches.length < 2) return branches.flat();
  const marked = branches.map((members, branch) =>
    members.map((member) => keyed({ ...member, choice: [id, branch] })),
  );
  return gatherByName(marked).map(([, uses]) => {
    const always = uses.length === branches.length && uses.every(({ required }) => required);
    const member = uses.find(isList) ?? uses[0]!;
    return changed(member, {
      required: always || undefined,
      choice: uses.length > 1 ? undefined : member.choice,
    });
  });
}

/** A type's members, and those that its derived types add, each marked with the types that do. */
export function pooled(own: Member[], subtypes: Map<string, Member[]>): Member[] {
  const marked = [...subtypes].map(([name, members]) =>
    members.map((member) => keyed({ ...member, subtypes: [name] })),
  );
  return gatherByName([own.map(keyed), ...marked]).map(([, uses]) => {
    const [first] = uses as [Member];
    if (!first.subtypes) return first;
    const agree = uses.every(({ type }) => JSON.stringify(type) === JSON.stringify(first.type));
    const member = changed(first, {
      type: agree ? first.type : 'any',
      required: undefined,
      subtypes: uses.flatMap((use) => use.subtypes!),
    });
    return uses.some(isList) && !agree ? asList(member) : member;
  });
}

/** Applies `minOccurs` and `maxOccurs`. Members that repeat together get the number `cycle`. */
export function occurring(members: Member[], { attributes }: Definition, cycle?: number): Member[] {
  const { minOccurs = '1', maxOccurs = '1' } = attributes;
  if (Number(maxOccurs) === 0) return [];
  const counted =
    Number(minOccurs) === 0
      ? members.map((member) => changed(member, { required: undefined }))
      : members;
  if (Number(maxOccurs) === 1) return counted;
  return counted.map((member) => changed(asList(member), { cycle: cycle ?? member.cycle }));
}

/** A type's members on top of its base's: one of the same name takes the base's place. */
export function overlay(base: Member[], own: Member[]): Member[] {
  return [...new Map([...base, ...own].map(keyed)).values()];
}
