// Turns an object into the attributes and the content of its element, in the order to write them.

import { lastOf } from '../../../base/built-ins';
import { addTo } from '../../../base/add-to';
import { listedRecord } from '../../values/record-numbers';
import {
  positionOf,
  unwrapLists,
  type Member,
  type ObjectType,
  type Schema,
} from '../../schema/schema';
import { Slot } from '../../values/slot';
import { getMember, isMembers, type Members, type Value } from '../../values/value';
import type { Named } from '../content/match';
import { layoutOf, type Part } from '../layout';
import { isAttribute } from '../names';
import type { Tag } from '../tag';

/** One thing to write. What a wildcard takes has no name, and a `label` for messages. */
export interface Child extends Named {
  label?: string;
  /** A foreign tag has none. */
  member?: Member;
  value: Value;
  /** What it is a copy of. */
  tag?: Tag;
  /** The source's record that it was made from. */
  record?: number;
  /** For a slot: the children for items that come later. */
  later?(items: Value[]): Child[];
}

export const childOf = (member: Member, value: Value, record?: number, tag?: Tag): Child => ({
  name: member.name,
  namespace: member.namespace ?? '',
  member,
  value,
  record,
  tag,
});

export const isAttributeChild = ({ name, label = name }: Child): boolean => label.startsWith('@');
export const isElement = (child: Child): boolean =>
  !isAttributeChild(child) && !child.name.startsWith('#');

/** Whether a value would be written as elements with no text and no attribute. */
function isEmpty(value: Value): boolean {
  if (Array.isArray(value)) return value.every(isEmpty);
  if (value instanceof Slot) return false;
  if (!isMembers(value)) return !String(value ?? '').trim();
  const hasForeign = layoutOf(value)?.parts?.some(({ name }) => !name);
  const isNothing = ([name, inner]: [string, Value]): boolean =>
    isAttribute({ name }) ? inner == null : isEmpty(inner);
  return !hasForeign && Object.entries(value).every(isNothing);
}

const foreignTag = (tag: Tag): Child => ({
  name: '',
  label: tag.name,
  namespace: tag.namespace,
  value: undefined,
  tag,
});

/** A child whose name comes from data. */
function unnamed(
  name: string,
  namespace: string | undefined,
  value: Value,
  record?: number,
): Child {
  return { ...childOf({ name, namespace, type: 'any' }, value, record), name: '', label: name };
}

export class Gatherer {
  constructor(
    private readonly schema: Schema,
    private readonly omitsEmpty: boolean,
    /** Hears of members whose order among each other is a guess. */
    private readonly guessed: (names: string[], type: ObjectType) => void,
  ) {}

  children(type: ObjectType, object: Members): Child[] {
    const parts = layoutOf(object)?.parts;
    return parts ? this.copied(type, parts) : this.built(type, object);
  }

  private copied(type: ObjectType, parts: Part[]): Child[] {
    const children: Child[] = [];
    for (const { name, value, tag } of parts) {
      const member = type.members[positionOf(type, name)];
      if (!tag && name.startsWith('#')) children.push({ name, namespace: '', member, value });
      else if (!member) children.push(foreignTag(tag!));
      else if (this.isWritten(member, value)) children.push(childOf(member, value, undefined, tag));
    }
    return children;
  }

  private built(type: ObjectType, object: Members): Child[] {
    const keyed = this.keyed(type, object);
    /** Each holds the children of one member, or of those that take turns. */
    const runs: { cycle?: number; lists: Child[][] }[] = [{ lists: [keyed.get('') ?? []] }];
    for (const member of type.members) {
      const value = getMember(object, member.name);
      const children = value === undefined ? [] : this.ofMember(member, value);
      const last = lastOf(runs)!;
      if (children.length === 0) continue;
      if (member.cycle !== undefined && member.cycle === last.cycle) last.lists.push(children);
      else runs.push({ cycle: member.cycle, lists: [children] });
      if (keyed.has(member.name)) runs.push({ lists: [keyed.get(member.name)!] });
      keyed.delete(member.name);
    }
    keyed.delete('');
    const children = runs.flatMap(({ lists }) =>
      lists.length > 1 ? this.inTurns(lists, type) : lists[0]!,
    );
    return keyed.size > 0 ? children.concat(...keyed.values()) : children;
  }

  /** The fields that the type does not name, each under the named one that it follows. */
  private keyed(type: ObjectType, object: Members): Map<string, Child[]> {
    const following = new Map<string, Child[]>();
    let before = '';
    for (const name of Object.keys(object)) {
      if (positionOf(type, name) >= 0) {
        before = name;
        continue;
      }
      const sibling =
        this.schema.sample &&
        !isAttribute({ name }) &&
        type.members.find((each) => !/^[@#]/.test(each.name));
      const children = this.ofMember(
        { name, type: 'any', namespace: sibling ? sibling.namespace : undefined },
        object[name],
      );
      const foreign =
        name === '#text'
          ? children
          : children.map((child) => ({ ...child, name: '', label: name }));
      // What a wildcard takes comes last, unless the content model says otherwise.
      const after = type.values ? '\0' : before;
      for (const child of foreign) addTo(following, after, child);
    }
    return following;
  }

  private inTurns(lists: Child[][], type: ObjectType): Child[] {
    const longest = Math.max(...lists.map(({ length }) => length));
    if (lists.some(({ length }) => length < longest))
      this.guessed(
        lists.map(([first]) => first!.name),
        type,
      );
    return Array.from({ length: longest }, (_, turn) =>
      lists.flatMap((list) => list[turn] ?? []),
    ).flat();
  }

  /** XML has no list inside a list, and null only as nil. */
  private ofMember(member: Member, value: Value): Child[] {
    if (!Array.isArray(value)) return this.ofItem(member, value);
    return value.flatMap((item, at) => {
      if (item instanceof Slot) {
        return {
          ...childOf(member, item as never),
          later: (items: Value[]) => this.ofMember(member, items),
        };
      }
      return Array.isArray(item)
        ? this.ofMember(member, item)
        : this.ofItem(member, item, listedRecord(value, at));
    });
  }

  private ofItem(member: Member, item: Value, record?: number): Child[] {
    const { view } = member;
    if (!view) return this.isWritten(member, item) ? [childOf(member, item, record)] : [];
    if (!isMembers(item)) return [];
    if (view === 'group' || view === 'content') {
      const [type] = unwrapLists(this.schema, member.type);
      return this.children(type as ObjectType, item).map((child) => ({
        ...child,
        record: child.record ?? record,
      }));
    }
    const tag = layoutOf(item)?.tag;
    if (tag) return [foreignTag(tag)];
    const name = (view === 'anyAttribute' ? '@' : '') + String(item.name ?? '');
    return [unnamed(name, String(item.namespace ?? ''), item['#text'] ?? '', record)];
  }

  private isWritten(member: Member, value: Value): boolean {
    const isTag = !/^[@#]/.test(member.name);
    if (value == null) return value === null && isTag && Boolean(member.nullable);
    return !(this.omitsEmpty && isTag && !member.required && isEmpty(value));
  }
}
