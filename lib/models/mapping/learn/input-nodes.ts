// Lists the places of the input that hold something. It follows the document and not the schema,
// which may be vast or recursive.

import { addTo } from '../../../base/add-to';
import { ITEM, KEY, OTHER, type Path } from '../../../engine/program/term';
import { type SchemaNode, isLeaf, objectOf, rootOf, stepInto } from '../../../engine/schema-tree';
import type { Schema } from '../../../formats/schema/schema';
import { type Value, isMembers } from '../../../formats/values/value';
import { isScalar, textOf } from './example';

export interface InputNodes {
  /** The paths that give single values. A list of values is among them. */
  leaves: Path[];
  /** The paths that a loop can walk, with `*` for the fields of an object. */
  lists: Path[];
  /** How many of the leaves the schema names. */
  fields: number;
  /** Every value, as text. */
  texts: Set<string>;
}

/** An XML element that has only its text is read as that text. */
export function membersIn(value: Value, { format }: Schema): [string, Value][] {
  if (isMembers(value)) return Object.entries(value);
  return format === 'xml' && isScalar(value) && value !== '' ? [['#text', value]] : [];
}

export function inputNodes(schema: Schema, input: Value): InputNodes {
  const found: InputNodes = { leaves: [], lists: [], fields: 0, texts: new Set() };

  function addLeaf(path: Path, values: Value[]): void {
    found.leaves.push(path);
    if (!path.includes(OTHER)) found.fields++;
    for (const value of values) found.texts.add(textOf(value) ?? '');
  }

  function visitFields(node: SchemaNode, objects: Value[]): void {
    const byName = new Map<string, Value[]>();
    for (const object of objects) {
      for (const [name, value] of membersIn(object, schema)) addTo(byName, name, value);
    }
    for (const [name, values] of byName) {
      const child = stepInto(node, name);
      if (child) visit(child, values);
    }
    const isInKeys = node.path.filter((segment) => segment === OTHER).length > 1;
    const each = isInKeys || schema.format === 'xml' ? undefined : stepInto(node, OTHER);
    if (!each || byName.size === 0) return;
    found.lists.push(each.path);
    found.leaves.push([...each.path, KEY]);
    visit(each, [...byName.values()].flat());
  }

  function visit(node: SchemaNode, values: Value[]): void {
    if (isLeaf(node.type)) return addLeaf(node.path, values);
    if (node.type.kind === 'object') return visitFields(node, values);
    const items = (values as unknown[]).flat() as Value[];
    const item = stepInto(node, ITEM);
    found.lists.push(node.path);
    if (objectOf(node)) visitFields(node, items);
    else if (item && isLeaf(item.type)) addLeaf(node.path, items);
    else if (item) visit(item, items);
  }

  visit(rootOf(schema), [input]);
  return found;
}
