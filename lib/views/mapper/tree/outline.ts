import type { Path } from '../../../engine/program/term';
import {
  childrenOf,
  isLeaf,
  lineOf,
  objectOf,
  rootOf,
  type SchemaNode,
} from '../../../engine/schema-tree';
import type { Schema } from '../../../formats/schema/schema';
import type { Container } from '../../../models/mapping/container';
import { isUnion } from './row-text';
import { pathKey, type Outline } from './rows';

/** The filters that a tree has beside its search. */
export const filterNames = ['wired', 'unwired', 'required', 'faulty'] as const;
export type FilterName = (typeof filterNames)[number];

/** About how many rows are open at first. */
const FIRST_ROWS = 200;

/** Whether a node has the type of one of its ancestors, so that opening it would never end. */
export function isInsideItself(node: SchemaNode): boolean {
  const typeOf = (each: SchemaNode): unknown => objectOf(each) ?? each.type;
  const type = typeOf(node);
  return lineOf(node).some((each) => each !== node && typeOf(each) === type);
}

/** The paths to open, level by level, until there are about `most` rows. */
export function openUpTo(
  top: SchemaNode,
  most: number,
  mayOpen: (node: SchemaNode) => boolean,
): Path[] {
  const queue = [top];
  const paths: Path[] = [];
  let rows = 0;
  for (const node of queue) {
    if (node !== top && isInsideItself(node)) continue;
    const size = objectOf(node)?.members.length ?? 1;
    // A lone branch is opened however large it is.
    const isLone = queue.length <= paths.length + 1;
    if (rows + size > most && !isLone) continue;
    paths.push(node.path);
    rows += size;
    if (rows < most) queue.push(...childrenOf(node).filter(mayOpen));
  }
  return paths;
}

/** A view would show the fields beside it a second time, and a union every form that it can take. */
export function opensAtFirst(node: SchemaNode): boolean {
  return !isLeaf(node.type) && !node.member?.view && !isUnion(node);
}

/** The keys of what is open in a schema that has just come: the top, and all that is connected. */
export function openAtFirst(schema: Schema, connected: Path[]): Set<string> {
  const open = new Set(openUpTo(rootOf(schema), FIRST_ROWS, opensAtFirst).map(pathKey));
  for (const path of connected) {
    for (let length = 1; length < path.length; length++) open.add(pathKey(path.slice(0, length)));
  }
  return open;
}

/** The tree as it was opened and closed by hand. */
export function foldedOutline({ attributes }: Container, atFirst: Set<string>): Outline {
  const expanded = new Set(attributes.expanded?.map(pathKey));
  const collapsed = new Set(attributes.collapsed?.map(pathKey));
  return {
    isOpen({ path }) {
      const key = pathKey(path);
      return expanded.has(key) || (atFirst.has(key) && !collapsed.has(key));
    },
  };
}

/** What a container has been told to open and to close, but for these paths. */
function foldsWithout(
  { attributes }: Container,
  paths: Path[],
): Record<'expanded' | 'collapsed', Path[]> {
  const { expanded = [], collapsed = [] } = attributes;
  const keys = new Set(paths.map(pathKey));
  const stays = (path: Path): boolean => !keys.has(pathKey(path));
  return { expanded: expanded.filter(stays), collapsed: collapsed.filter(stays) };
}

/** All that must be open for these paths to show, each once. */
export function ancestorsOf(paths: Path[]): Path[] {
  const all = paths.flatMap((path) => path.map((_, length) => path.slice(0, length)));
  return [...new Map(all.map((path) => [pathKey(path), path])).values()];
}

export function expand(container: Container, paths: Path[]): void {
  const { expanded, collapsed } = foldsWithout(container, paths);
  container.set({ expanded: [...expanded, ...paths], collapsed });
}

export function collapse(container: Container, paths: Path[]): void {
  const { expanded, collapsed } = foldsWithout(container, paths);
  container.set({ expanded, collapsed: [...collapsed, ...paths] });
}
