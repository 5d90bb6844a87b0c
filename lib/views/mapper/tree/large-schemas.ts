// Which rows of a large standard to open. Most of it is optional, so if all its top levels were
// open, the parts that matter would be hundreds of rows apart.

import { lastOf } from '../../../base/built-ins';
import type { Path } from '../../../engine/program/term';
import { childrenOf, isLeaf, lineOf, locate, nodesBeneath } from '../../../engine/schema-tree';
import { rootOf, type SchemaNode } from '../../../engine/schema-tree';
import type { Container } from '../../../models/mapping/container';
import {
  collapse,
  expand,
  foldedOutline,
  isInsideItself,
  openAtFirst,
  openUpTo,
  opensAtFirst,
} from './outline';
import { mustBeGiven } from './row-text';
import { pathKey } from './rows';

/** A schema of so many nodes is large, and so many rows are enough to begin with. */
const MANY = 200;
/** About how many rows are open after "Expand all". */
const ALL_ROWS = 10_000;

const isText = ({ path }: SchemaNode): boolean => lastOf(path) === '#text';

/** An element that is a text with optional attributes is as good as a plain field. */
const isPlainField = (children: SchemaNode[]): boolean =>
  children.length === 0 ||
  (children.some(isText) && children.every((each) => isText(each) || !mustBeGiven(each)));

/** The root, what it alone holds, and all that a document must have, nearest the root first. */
function neededBranches(root: SchemaNode): SchemaNode[] {
  const branches = [root];
  let rows = 0;
  // The loop also visits what it adds.
  for (const branch of branches) {
    const children = childrenOf(branch);
    const isLone = children.length === 1 && branch === lastOf(branches);
    for (const child of children) {
      if (!isLone && (!mustBeGiven(child) || rows >= MANY)) continue;
      const inner = childrenOf(child);
      if (!opensAtFirst(child) || isPlainField(inner) || isInsideItself(child)) continue;
      branches.push(child);
      rows += inner.length;
    }
  }
  return branches;
}

/** Opens some nodes and closes others. The container is told only of those that change. */
function setOpen(container: Container, opened: SchemaNode[], closed: SchemaNode[] = []): void {
  const { isOpen } = foldedOutline(container, openAtFirst(container.get('schema')!, []));
  const pathsOf = (nodes: SchemaNode[]): Path[] => [
    ...new Map(nodes.map(({ path }) => [pathKey(path), path])).values(),
  ];
  const toOpen = pathsOf(opened.filter((node) => !isOpen(node)));
  const toClose = pathsOf(closed.filter(isOpen));
  if (toOpen.length > 0) expand(container, toOpen);
  if (toClose.length > 0) collapse(container, toClose);
}

/** Leaves only the required branches of a large schema open. A sample does not tell which they are. */
export function foldToRequired(container: Container): void {
  const schema = container.get('schema')!;
  const root = rootOf(schema);
  if (schema.sample || nodesBeneath(root, MANY).length < MANY) return;
  const needed = neededBranches(root);
  const keys = new Set(needed.map(({ path }) => pathKey(path)));
  const others = needed.flatMap((node) => childrenOf(node));
  setOpen(
    container,
    needed,
    others.filter(({ path }) => !keys.has(pathKey(path))),
  );
}

export function expandAll(container: Container, top: SchemaNode): void {
  const paths = openUpTo(top, ALL_ROWS, ({ type }) => !isLeaf(type));
  expand(container, paths);
}

/** Opens what hides some fields. The row of an element stands for its text. */
export function uncoverFields(container: Container, paths: Path[]): void {
  const fields = paths.flatMap((path) => locate(container.get('schema'), path) ?? []);
  const above = fields.flatMap((node) => lineOf(node).slice(0, isText(node) ? -2 : -1));
  if (above.length > 0) setOpen(container, above);
}
