import { lastOf } from '../../../base/built-ins';
import type { Path } from '../../../engine/program/term';
import { hasChildren, rootOf, type SchemaNode } from '../../../engine/schema-tree';
import type { Container } from '../../../models/mapping/container';

export const pathKey = (path: Path): string => JSON.stringify(path);

/** A node's place in the list. One with no node stands for a connector's node that is gone. */
export interface Row {
  path: Path;
  node?: SchemaNode;
  index: number;
  depth: number;
  parent?: Row;
  /** Unset for a row that has no children. */
  isOpen?: boolean;
  isConnected: boolean;
  /** Its place among its siblings, from 1, and their number. That is -1 where it is not known. */
  position: number;
  siblings: number;
  /** The rows whose paths are one segment longer, by that segment. */
  bySegment?: Map<Path[number], Row>;
}

/** Which part of a schema's tree is listed. */
export interface Outline {
  isOpen(node: SchemaNode): boolean;
  /** By default, every child of an open node shows. */
  shows?(node: SchemaNode): boolean;
}

/** The rows of a container from top to bottom. They are plain data, and cheap to list. */
export class Rows {
  readonly all: Row[] = [];
  private readonly root: Row | undefined;
  private readonly missing = new Map<string, Row>();

  /** The `missing` paths are those of nodes that are gone. Their rows come first. */
  constructor(
    private readonly container: Container,
    missing: Path[],
    private readonly outline: Outline,
  ) {
    for (const path of missing) this.addMissing(path);
    const schema = container.get('schema');
    if (!schema) return;

    const node = rootOf(schema);
    const top = { path: [], node, isConnected: false, position: 1, siblings: 1 };
    if (schema.format === 'xml') {
      // An XML document is its root element, so no row stands above that.
      this.root = { ...top, index: -1, depth: -1 };
      this.addChildren(this.root, node);
    } else {
      this.root = { ...top, index: this.all.length, depth: 0 };
      this.add(this.root, node);
    }
  }

  /** The row of a path or, if that is not listed, of its nearest ancestor that is. */
  nearest(path: Path): Row | undefined {
    const missing = this.missing.size > 0 && this.missing.get(pathKey(path));
    if (missing) return missing;
    let row = this.root;
    for (const segment of path) {
      const next = row?.bySegment?.get(segment);
      if (!next) break;
      row = next;
    }
    return row && row.index >= 0 ? row : undefined;
  }

  private addMissing(path: Path): void {
    if (this.missing.has(pathKey(path))) return;
    const index = this.all.length;
    const row = { path, index, depth: 0, isConnected: false, position: index + 1, siblings: -1 };
    this.all.push(row);
    this.missing.set(pathKey(path), row);
  }

  private add(row: Row, node: SchemaNode): void {
    this.all.push(row);
    if (!hasChildren(node)) return;
    row.isOpen = this.outline.isOpen(node);
    if (row.isOpen) this.addChildren(row, node);
  }

  private addChildren(parent: Row, parentNode: SchemaNode): void {
    const nodes = this.listedChildren(parentNode);
    nodes.forEach((node, at) => {
      const row: Row = {
        path: node.path,
        node,
        index: this.all.length,
        depth: parent.depth + 1,
        parent,
        isConnected: false,
        position: at + 1,
        siblings: nodes.length,
      };
      // An extra shows beside the field that it is of, but its path leads through that field.
      const field = node.of && parent.bySegment?.get(lastOf(node.of.path)!);
      const before = field ?? parent;
      before.bySegment ??= new Map();
      before.bySegment.set(lastOf(node.path)!, row);
      this.add(row, node);
    });
  }

  private listedChildren(parent: SchemaNode): SchemaNode[] {
    const { shows } = this.outline;
    const nodes = this.container.childrenOf(parent);
    return shows ? nodes.filter(shows) : nodes;
  }
}
