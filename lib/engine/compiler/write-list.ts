// A target's list has one entry, and any further ones that were added to it. Each entry is wired by
// itself, and its items follow those of the entry before.

import { type ArrayType, type Type, resolveType } from '../../formats/schema/schema';
import { setRecords } from '../../formats/values/record-numbers';
import type { Get, Items } from '../program/flow';
import type { Scope } from '../program/scope';
import { ITEM } from '../program/term';
import type { End } from '../saved/saved';
import { type SchemaNode, stepInto } from '../schema-tree';
import { isNothing } from '../values/convert';
import { Loop } from './loops';
import { type WiredTree, isBuilt } from './wired-tree';
import { writeObject } from './write-object';
import { type Writing, asHollow, firstWritten } from './writing';

/** Gives an entry's items, or the null or missing that its source has in place of a list. */
type Entry = () => Items;

/** The record that each item was made from, which the XML writer names if it refuses one. */
type Records = (number | undefined)[];

export const listOfOne = (item: unknown): Items => (item === undefined ? undefined : [item]);

export const listOfCopies = (items: Items): Items =>
  items === null ? null : (items ?? []).filter((item) => item !== undefined);

/** The items of all a list's entries. A list outranks null, and null outranks missing. */
export function joinedEntries(...entries: Items[]): Items {
  const lists = entries.filter((entry) => !isNothing(entry));
  if (lists.length > 0) return lists.flat();
  return entries.includes(null) ? null : undefined;
}

export const itemTypeOf = ({ schema, type }: SchemaNode): Type =>
  resolveType(schema, (type as ArrayType).items);

/** An item that is built from what is wired beneath the list. */
function writeItem(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Get {
  const own = tree.next.get(ITEM);
  const whole = own && writing.compileNode(stepInto(node, ITEM)!, own, scope);
  if (itemTypeOf(node).kind !== 'object') return whole!;
  const fields = writeObject(writing, node, tree, scope);
  return whole ? firstWritten(writing, fields, [whole]) : fields;
}

function writeEntry(
  writing: Writing,
  node: SchemaNode,
  tree: WiredTree,
  scope: Scope,
  records?: Records,
): Entry {
  const { connectors } = writing;
  const built = isBuilt(tree);
  const type = itemTypeOf(node);
  const note = (): unknown => records?.push(connectors.compiler.record());
  const noted = (items: Items): Items => {
    if (records) items?.forEach(note);
    return items;
  };

  // With no loop, there is one item if anything is written in it.
  if (!tree.from) {
    if (!built) return () => undefined;
    const get = writeItem(writing, node, tree, scope);
    return () => {
      const item = get();
      return item === writing.hollow ? undefined : noted(listOfOne(item));
    };
  }

  const kind = built || type.branches ? 'any' : type.kind;
  const connector = connectors.compile(tree.from, node, scope, { kind });
  if (!connector) return () => undefined;

  if (connector.flow.open.length > 0) {
    const itemIn = (inner: Scope): Get => {
      const get = built ? writeItem(writing, node, tree, inner) : connectors.value(connector, type);
      if (!records) return get;
      return () => {
        const item = get();
        if (item !== undefined) note();
        return item;
      };
    };
    return new Loop(connectors, connector, scope, itemIn).list();
  }

  if (built) {
    const get = connectors.guard(connector, writeItem(writing, node, tree, scope));
    return () => noted(listOfOne(get() ?? undefined) ?? []);
  }

  // With no open list, a value is a list of one, unless it is itself a list that no schema told of.
  const get = connectors.value(connector);
  return () => noted(listOfCopies(get() as Items));
}

/** What is a list only in some documents is copied as whatever it is, unless a loop is needed. */
function copyUnion(
  { connectors }: Writing,
  node: SchemaNode,
  from: End,
  scope: Scope,
): Get | undefined {
  const connector = connectors.compile(from, node, scope, { kind: 'any' });
  if (!connector) return () => undefined;
  const { open, steps, whole } = connector.flow;
  if (open.length === 0) return connectors.value(connector);
  if (!whole || open.length > 1 || steps.length > 0) return undefined;
  return connectors.value({ ...connector, flow: { ...connector.flow, get: whole } });
}

/** The numbers of a list's further entries, in order. */
export const furtherEntries = ({ next }: WiredTree): number[] =>
  [...next.keys()]
    .filter((segment): segment is number => typeof segment === 'number' && segment > ITEM)
    .sort((a, b) => a - b);

function writeEntries(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Get {
  const records: Records | undefined = node.schema.format === 'xml' ? [] : undefined;
  const first = writeEntry(writing, node, tree, scope, records);
  const further = furtherEntries(tree).map((number) =>
    writeEntry(writing, stepInto(node, number)!, tree.next.get(number)!, scope, records),
  );
  const get =
    further.length > 0 ? () => joinedEntries(first(), ...further.map((entry) => entry())) : first;
  if (!records) return get;
  return () => {
    records.length = 0;
    const list = get();
    if (list) setRecords(list, records.splice(0));
    return list;
  };
}

/** Gives the items of all a list's entries, in order. */
export function writeList(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Get {
  const { from, next } = tree;
  const isUnionCopy = (node.type.branches || node.type.loose) && from && next.size === 0;
  const copy = isUnionCopy ? copyUnion(writing, node, from, scope) : undefined;
  const get = copy ?? writeEntries(writing, node, tree, scope);
  if (!node.member?.required) return get;
  return () => {
    const list = get();
    return list === undefined ? asHollow(writing, []) : list;
  };
}
