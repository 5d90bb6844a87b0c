// A target's list has one entry, and any further ones that were added to it. Each entry is wired by
// itself, and its items follow those of the entry before.

import { type ArrayType, type Type, resolveType } from '../../formats/schema/schema';
import { setRecords } from '../../formats/values/record-numbers';
import type { Get } from '../program/flow';
import type { Scope } from '../program/scope';
import { ITEM } from '../program/term';
import type { End } from '../saved/saved';
import { type SchemaNode, stepInto } from '../schema-tree';
import { type WiredTree, isBuilt } from './wired-tree';
import { writeObject } from './write-object';
import { type Writing, asHollow, firstWritten } from './writing';

/** Adds an item to the list, unless it is missing, and tells whether it did. */
type Add = (item: unknown) => boolean;

/**
 * Adds an entry's items. It gives null or `undefined` where its source list is null or missing, and
 * something truthy where there is a list, even an empty one.
 */
type Fill = () => unknown;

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
  add: Add,
): Fill {
  const { connectors } = writing;
  const built = isBuilt(tree);
  const type = itemTypeOf(node);

  // With no loop, there is one item if anything is written in it.
  if (!tree.from) {
    if (!built) return () => undefined;
    const get = writeItem(writing, node, tree, scope);
    return () => {
      const item = get();
      return item !== writing.hollow && add(item) ? true : undefined;
    };
  }

  const kind = built || type.branches ? 'any' : type.kind;
  const connector = connectors.compile(tree.from, node, scope, { kind });
  if (!connector) return () => undefined;

  if (connector.flow.open.length > 0) {
    let hasAdded = false;
    const run = connectors.loop(connector, scope, (inner) => {
      const get = built ? writeItem(writing, node, tree, inner) : connectors.value(connector, type);
      return () => {
        if (add(get())) hasAdded = true;
      };
    });
    return () => {
      hasAdded = false;
      run();
      return hasAdded || connectors.firstList(connector);
    };
  }

  if (built) {
    const get = connectors.guard(connector, writeItem(writing, node, tree, scope));
    return () => {
      add(get() ?? undefined);
      return true;
    };
  }

  // With no open list, a value is a list of one, unless it is itself a list that no schema told of.
  const get = connectors.value(connector);
  return () => {
    const values = get() as unknown[] | null | undefined;
    values?.forEach(add);
    return values === null ? null : true;
  };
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

function writeEntries(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Get {
  // The XML writer names the record of an item that it refuses.
  const records: (number | undefined)[] | undefined = node.schema.format === 'xml' ? [] : undefined;
  // Items gather here and are copied out, since a list grown by `push` keeps room to spare.
  const items: unknown[] = [];
  let count = 0;
  const add: Add = (item) => {
    if (item === undefined) return false;
    if (records) records[count] = writing.connectors.compiler.record();
    items[count] = item;
    count++;
    return true;
  };

  const furtherNumbers = [...tree.next.keys()]
    .filter((segment): segment is number => typeof segment === 'number' && segment > ITEM)
    .sort((a, b) => a - b);
  const entries = [writeEntry(writing, node, tree, scope, add)];
  for (const number of furtherNumbers) {
    entries.push(writeEntry(writing, stepInto(node, number)!, tree.next.get(number)!, scope, add));
  }

  return () => {
    count = 0;
    // A list outranks null, and null outranks missing.
    let found: unknown;
    for (let at = 0; at < entries.length; at++) {
      const source = entries[at]!();
      if (!found && source !== undefined) found = source;
    }
    if (!found) return found;
    const list = items.slice(0, count);
    if (records) setRecords(list, records.splice(0));
    // A long list must not be kept alive until the next run.
    if (count > 100) items.length = 0;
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
