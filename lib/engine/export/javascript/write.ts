// The twin of compiler/write.ts.

import { type WiredTree, isBuilt } from '../../compiler/wired-tree';
import { emptyOf } from '../../compiler/write';
import type { Scope } from '../../program/scope';
import { isBranch } from '../../program/term';
import type { SavedMapping } from '../../saved/saved';
import { type SchemaNode, rootOf, stepInto } from '../../schema-tree';
import { wiredTarget } from '../wired-target';
import type { Connectors } from './connectors';
import { data } from './text';
import { writeList } from './write-list';
import { writeObject } from './write-object';
import { type Writing, firstBranch } from './writing';

function withoutBranches(
  writing: Writing,
  node: SchemaNode,
  tree: WiredTree,
  scope: Scope,
): string {
  if (node.type.kind === 'array') return writeList(writing, node, tree, scope);
  const { connectors } = writing;
  const connector = tree.from && connectors.compile(tree.from, node, scope);
  if (!isBuilt(tree)) return connector ? connectors.value(connector) : 'undefined';
  const object = writeObject(writing, node, tree, scope);
  return connector ? connectors.guard(connector, object) : object;
}

/** The code that gives the target's document. */
export function writeTarget(saved: SavedMapping, connectors: Connectors): string {
  const { schema = { format: 'json', root: 'any' } } = saved.target;
  const wired = wiredTarget(saved.connectors, schema);
  const writing: Writing = { connectors, writeNode };

  function writeNode(node: SchemaNode, tree: WiredTree, scope: Scope): string {
    const own = withoutBranches(writing, node, tree, scope);
    const branches = [...tree.next]
      .filter(([segment]) => isBranch(segment))
      .map(([segment, inner]) => writeNode(stepInto(node, segment)!, inner, scope));
    return branches.length > 0 ? firstBranch([own, ...branches]) : own;
  }

  const root = rootOf(schema);
  return `${writeNode(root, wired, connectors.root)} ?? ${data(emptyOf(root.type))}`;
}
