// Turns an object into the children of its element. A copy follows its layout, and any other object
// the order of its type's members.

import { addTo } from '../../../base/add-to';
import { lastOf } from '../../../base/built-ins';
import { positionOf, unwrapLists } from '../../schema/schema';
import type { Member, ObjectType, Schema } from '../../schema/schema';
import { listedRecord } from '../../values/record-numbers';
import { Slot } from '../../values/slot';
import { getMember, isMembers, type Members, type Value } from '../../values/value';
import { layoutOf, type Part } from '../layout';
import { isAttribute } from '../names';
import type { Tag } from '../tag';
import { canBeNil, childOf, type Child } from './children';

/** The children of one member, or of the members of one repeated sequence, which take turns. */
interface Run {
  cycle?: number;
  lists: Child[][];
}

/** In place of a member's name: before all members, and after them. */
const FIRST = Symbol('first');
const LAST = Symbol('last');

/** XML has null only as nil. */
const isWritten = (member: Member, value: Value): boolean =>
  value === null ? canBeNil(member) : value !== undefined;

const verbatim = (tag: Tag): Child => ({
  name: '',
  label: tag.name,
  namespace: tag.namespace,
  value: undefined,
  tag,
});

const asUnnamed = (child: Child): Child => ({ ...child, name: '', label: child.name });

export class Gatherer {
  constructor(
    private readonly schema: Schema,
    /** Hears of members whose order among each other is a guess. */
    private readonly onGuess: (names: string[], type: ObjectType) => void,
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
      else if (!member) children.push(verbatim(tag!));
      else if (isWritten(member, value)) children.push(childOf(member, value, undefined, tag));
    }
    return children;
  }

  private built(type: ObjectType, object: Members): Child[] {
    const unnamed = this.unnamedFields(type, object);
    const runs: Run[] = [{ lists: [unnamed.get(FIRST) ?? []] }];
    unnamed.delete(FIRST);
    for (const member of type.members) {
      const value = getMember(object, member.name);
      const children = value === undefined ? [] : this.ofMember(member, value);
      if (children.length === 0) continue;
      const last = lastOf(runs)!;
      if (member.cycle !== undefined && member.cycle === last.cycle) last.lists.push(children);
      else runs.push({ cycle: member.cycle, lists: [children] });
      if (unnamed.has(member.name)) runs.push({ lists: [unnamed.get(member.name)!] });
      unnamed.delete(member.name);
    }
    const children = runs.flatMap(({ lists }) =>
      lists.length > 1 ? this.inTurns(lists, type) : lists[0]!,
    );
    return unnamed.size > 0 ? children.concat(...unnamed.values()) : children;
  }

  /** The children for the fields that the type does not name, by the member that they follow. */
  private unnamedFields(type: ObjectType, object: Members): Map<string | symbol, Child[]> {
    const following = new Map<string | symbol, Child[]>();
    let previous: string | symbol = FIRST;
    for (const name of Object.keys(object)) {
      if (positionOf(type, name) >= 0) {
        previous = name;
        continue;
      }
      const member: Member = { name, type: 'any', namespace: this.namespaceFor(name, type) };
      // What a wildcard takes comes last, unless the content model says otherwise.
      const after = type.values ? LAST : previous;
      for (const child of this.ofMember(member, object[name])) {
        addTo(following, after, name === '#text' ? child : asUnnamed(child));
      }
    }
    return following;
  }

  /** In a sample, an element whose name comes from data is in the namespace of its siblings. */
  private namespaceFor(name: string, { members }: ObjectType): string | undefined {
    if (!this.schema.sample || isAttribute({ name })) return undefined;
    return members.find((member) => !/^[@#]/.test(member.name))?.namespace;
  }

  private inTurns(lists: Child[][], type: ObjectType): Child[] {
    const longest = Math.max(...lists.map(({ length }) => length));
    const names = lists.map(([first]) => first!.name);
    if (lists.some(({ length }) => length < longest)) this.onGuess(names, type);
    const turns = Array.from({ length: longest }, (_, turn) =>
      lists.flatMap((list) => list[turn] ?? []),
    );
    return turns.flat();
  }

  /** XML has no list inside a list. */
  private ofMember(member: Member, value: Value): Child[] {
    if (!Array.isArray(value)) return this.ofItem(member, value);
    return value.flatMap((item, at) => {
      if (Array.isArray(item)) return this.ofMember(member, item);
      if (!(item instanceof Slot)) return this.ofItem(member, item, listedRecord(value, at));
      const later = (items: Value[]): Child[] => this.ofMember(member, items);
      return { ...childOf(member, item as never), later };
    });
  }

  private ofItem(member: Member, item: Value, record?: number): Child[] {
    const { view } = member;
    if (!view) return isWritten(member, item) ? [childOf(member, item, record)] : [];
    if (!isMembers(item)) return [];
    if (view === 'group' || view === 'content') {
      const [type] = unwrapLists(this.schema, member.type);
      const children = this.children(type as ObjectType, item);
      return children.map((child) => ({ ...child, record: child.record ?? record }));
    }
    const tag = layoutOf(item)?.tag;
    if (tag) return [verbatim(tag)];
    const name = (view === 'anyAttribute' ? '@' : '') + String(item.name ?? '');
    const foreign: Member = { name, namespace: String(item.namespace ?? ''), type: 'any' };
    return [asUnnamed(childOf(foreign, item['#text'] ?? '', record))];
  }
}
