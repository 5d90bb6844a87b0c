import { lastOf } from '../../../base/built-ins';
import { hasChildren, rootOf, stepInto, type Spot } from '../../../engine/spot';
import type { Path } from '../../../engine/program/term';
import type { Container } from '../../../models/mapping/container';

export const keyOf = (path: Path): string => JSON.stringify(path);

/** A line of a container's tree. One with no spot stands for a wired node that is gone. */
export interface Row {
  path: Path;
  spot?: Spot;
  index: number;
  depth: number;
  parent?: Row;
  /** Unset for a row that has no children. */
  open?: boolean;
  /** Whether a connector ends at it. */
  wired?: boolean;
  /** Its place among its siblings, from 1, and their number. */
  place: number;
  siblings: number;
  /** The rows whose paths are one segment longer. */
  next?: Map<Path[number], Row>;
}

/** Which part of a schema's tree is listed. */
export interface Outline {
  isOpen(spot: Spot): boolean;
  shows?(spot: Spot): boolean;
}

/** The rows of a container from top to bottom, in view or not. They are plain data. */
export class Rows {
  readonly all: Row[] = [];
  private readonly root: Row | undefined;
  private readonly missing = new Map<string, Row>();

  constructor(container: Container, missing: Path[], { isOpen, shows }: Outline) {
    const { all } = this;
    const { schema, extras } = container.attributes;
    for (const path of missing) {
      if (this.missing.has(keyOf(path))) continue;
      all.push({ path, index: all.length, depth: 0, place: all.length + 1, siblings: -1 });
      this.missing.set(keyOf(path), lastOf(all)!);
    }
    if (!schema) return;

    const withExtras = (spot: Spot): Spot[] => [
      spot,
      ...container.extrasOf(spot.path).flatMap((segment) => stepInto(spot, segment) ?? []),
    ];

    function addBeneath(parent: Row, spots: Spot[]): void {
      const every = extras?.length ? spots.flatMap(withExtras) : spots;
      const listed = shows ? every.filter(shows) : every;
      const [depth, siblings] = [parent.depth + 1, listed.length];
      listed.forEach((spot, at) => {
        const { path, of } = spot;
        const index = all.length;
        const row: Row = {
          path,
          spot,
          index,
          depth,
          parent,
          place: at + 1,
          siblings,
          wired: false,
        };
        const before = (of && parent.next?.get(lastOf(of.path)!)) || parent;
        (before.next ??= new Map()).set(lastOf(path)!, row);
        add(row);
      });
    }

    function add(row: Row): void {
      const spot = row.spot!;
      all.push(row);
      if (!hasChildren(spot)) return;
      row.open = isOpen(spot);
      if (row.open) addBeneath(row, container.childrenOf(spot));
    }

    const spot = rootOf(schema);
    // An XML document is its root element, so nothing stands above that.
    if (schema.format === 'xml') {
      this.root = { path: [], spot, index: -1, depth: -1, place: 1, siblings: 1 };
      addBeneath(this.root, container.childrenOf(spot));
    } else
      add((this.root = { path: [], spot, index: all.length, depth: 0, place: 1, siblings: 1 }));
  }

  /** The row of a path or, if that is not listed, of its nearest ancestor that is. */
  nearest(path: Path): Row | undefined {
    const missing = this.missing.size > 0 && this.missing.get(keyOf(path));
    if (missing) return missing;
    let row = this.root;
    for (const segment of path) {
      const next = row?.next?.get(segment);
      if (!next) break;
      row = next;
    }
    return row;
  }
}
