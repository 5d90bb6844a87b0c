import { addTo } from '../../base/add-to';
import { unwrapLists, type Member, type ObjectType, type Schema } from '../schema/schema';
import { isAttribute, localName, typeAttribute } from './names';

/** What the reader asks of a type for each of its elements, worked out once. */
export interface MemberIndex {
  type: ObjectType;
  /** Its members by their names as tags have them, with no prefix. */
  byName: Map<string, Member[]>;
  /** The names of the members that are lists, and of those that are views. */
  lists: Set<string>;
  views: string[];
  /** The attributes that have a value even where they are absent. */
  presets: Member[];
  /** Whether the type has a place for elements, named or not. */
  takesElements: boolean;
}

/** The text that an absent attribute or an empty element is read as. */
export const presetOf = (member: Member): string | undefined =>
  (member.default ?? member.fixed)?.toString();

function tagName(member: Member): string {
  if (member.name === typeAttribute) return typeAttribute;
  return (isAttribute(member) ? '@' : '') + localName(member);
}

export function indexMembers(schema: Schema, type: ObjectType): MemberIndex {
  const named = type.members.filter(({ view }) => !view);
  const byName = new Map<string, Member[]>();
  for (const member of named) addTo(byName, tagName(member), member);
  const lists = named.filter((member) => unwrapLists(schema, member.type)[1] > 0);
  const attributes = named.filter(isAttribute);
  return {
    type,
    byName,
    lists: new Set(lists.map(({ name }) => name)),
    views: type.members.filter(({ view }) => view).map(({ name }) => name),
    presets: attributes.filter((member) => presetOf(member) !== undefined && !member.subtypes),
    takesElements: Boolean(type.values) || named.some(({ name }) => !/^[@#]/.test(name)),
  };
}
