// Reads the everyday record by a plan that is made once, and leaves out the fields that are not
// mapped. On whatever is rare or amiss it gives up, and ../read.ts reads that record.

import { unwrapLists, type Member, type ObjectType, type Schema } from '../../schema/schema';
import { follow, type Trail } from '../../values/trail';
import type { Members, Value } from '../../values/value';
import { indexMembers, presetOf } from '../member-index';
import { readLeaf } from '../read-leaf';
import { hasElements, type Tag } from '../tag';

/** Gives nothing where it gives up. */
export type QuickRead = (tag: Tag) => Value;

interface Field {
  member: Member;
  namespace: string;
  isList: boolean;
  /** Made on first use, since a type may hold itself. */
  read?: QuickRead;
}

const giveUp: QuickRead = () => undefined;

export function quickReader(schema: Schema, member: Member, trail: Trail | undefined): QuickRead {
  const [type] = unwrapLists(schema, member.type);
  const hasPreset = presetOf(member) !== undefined;
  const read =
    type.kind === 'object'
      ? objectReader(schema, type, trail)
      : (tag: Tag) => (tag.children.length > 0 ? undefined : leafOf(tag));
  const leafOf = ({ text }: Tag): Value =>
    type.kind === 'any' ? text : readLeaf(text, type as never, schema);
  return (tag) => (tag.xsi || (hasPreset && !tag.text) ? undefined : read(tag));
}

function objectReader(schema: Schema, type: ObjectType, trail: Trail | undefined): QuickRead {
  const { byName, lists, views, presets } = indexMembers(schema, type);
  const isMapped = ({ name }: Member): boolean => follow(trail, name) !== undefined;
  const isTakenWhole = trail?.size === 0 || views.some((name) => trail?.has(name));
  const hasOddName = type.members.some(({ name }) => name in {});
  const hasNamesakes = [...byName.values()].some(({ length }) => length > 1);
  if (isTakenWhole || hasOddName || hasNamesakes || type.values) return giveUp;

  const fields = new Map<string, Field>();
  for (const [name, [member]] of byName as Map<string, [Member]>) {
    // An object that is not mapped may still be counted or walked.
    if (!isMapped(member) && unwrapLists(schema, member.type)[0].kind !== 'object') continue;
    fields.set(name, { member, namespace: member.namespace ?? '', isList: lists.has(member.name) });
  }
  const textMember = fields.get('#text')?.member;
  const textType = textMember && unwrapLists(schema, textMember.type)[0];
  const listNames = [...fields.values()].flatMap(({ member, isList }) =>
    isList ? member.name : [],
  );
  const presetNames = presets.filter(isMapped).map(({ name }) => name);
  // V8 learns from a constructor how many fields its objects get.
  const Plain = function () {} as unknown as { new (): Members; prototype: object };
  Plain.prototype = Object.prototype;

  return (tag) => {
    const object = new Plain();
    if (textType) {
      if (hasElements(tag)) return undefined;
      object['#text'] = readLeaf(tag.text, textType as never, schema);
    }
    for (const child of tag.children) {
      const field = fields.get(child.name);
      if (!field) continue;
      const { name } = field.member;
      field.read ??= quickReader(schema, field.member, follow(trail, name));
      const value = child.namespace === field.namespace ? field.read(child) : undefined;
      if (value === undefined) return undefined;
      const earlier = object[name];
      if (earlier === undefined) object[name] = field.isList ? [value] : value;
      else if (field.isList) (earlier as Value[]).push(value);
      else return undefined;
    }
    for (const name of listNames) object[name] ??= [];
    for (const name of presetNames) if (object[name] === undefined) return undefined;
    return object;
  };
}
