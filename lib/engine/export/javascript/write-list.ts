// The twin of compiler/write-list.ts.

import { type WiredTree, isBuilt } from '../../compiler/wired-tree';
import { furtherEntries, itemTypeOf } from '../../compiler/write-list';
import type { Scope } from '../../program/scope';
import { ITEM } from '../../program/term';
import type { End } from '../../saved/saved';
import { type SchemaNode, stepInto } from '../../schema-tree';
import { nameFor } from './connectors';
import { writeObject } from './write-object';
import { type Writing, firstBranch } from './writing';

function writeItem(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): string {
  const own = tree.next.get(ITEM);
  const whole = own && writing.writeNode(stepInto(node, ITEM)!, own, scope);
  if (itemTypeOf(node).kind !== 'object') return whole!;
  const fields = writeObject(writing, node, tree, scope);
  return whole ? firstBranch([fields, whole]) : fields;
}

/** Its code gives an entry's items, or the null or missing in their place. */
function writeEntry(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): string {
  const { connectors } = writing;
  const built = isBuilt(tree);
  const itemIn = (place: Scope): string => writeItem(writing, node, tree, place);
  if (!tree.from) return built ? `listOfOne(unlessHollow(run, ${itemIn(scope)}))` : 'undefined';

  const connector = connectors.compile(tree.from, node, scope);
  if (connector.flow.open.length === 0) {
    if (!built) return `listOfCopies(${connectors.value(connector)})`;
    return `(listOfOne(${connectors.guard(connector, itemIn(scope))} ?? undefined) ?? [])`;
  }
  const list = connectors.list(connector, scope, (inner) =>
    built ? itemIn(inner) : connectors.value(connector, itemTypeOf(node)),
  );
  const body = connector.placing(list);
  return `${connectors.script.function(nameFor(node.path, 'list'), body, connector)}()`;
}

function copyUnion(
  { connectors }: Writing,
  node: SchemaNode,
  from: End,
  scope: Scope,
): string | undefined {
  const connector = connectors.compile(from, node, scope);
  const { open, steps, whole } = connector.flow;
  if (open.length === 0) return connectors.value(connector);
  if (!whole || open.length > 1 || steps.length > 0) return undefined;
  return connectors.value({ ...connector, flow: { ...connector.flow, get: whole } });
}

function writeEntries(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): string {
  const first = writeEntry(writing, node, tree, scope);
  const further = furtherEntries(tree).map((number) =>
    writeEntry(writing, stepInto(node, number)!, tree.next.get(number)!, scope),
  );
  return further.length > 0 ? `joinedEntries(${[first, ...further].join(', ')})` : first;
}

export function writeList(
  writing: Writing,
  node: SchemaNode,
  tree: WiredTree,
  scope: Scope,
): string {
  const { from, next } = tree;
  const isUnionCopy = (node.type.branches || node.type.loose) && from && next.size === 0;
  const copy = isUnionCopy ? copyUnion(writing, node, from, scope) : undefined;
  const code = copy ?? writeEntries(writing, node, tree, scope);
  return node.member?.required ? `requiredList(run, ${code})` : code;
}
