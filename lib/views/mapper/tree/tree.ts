// A container shows its schema as a tree, with a row for each node whose parent is open. A schema
// can be vast or endless, so only those rows are made, and only the ones in view are drawn. An
// outline says which nodes are open: as a person has left them, or as a search needs them.
// A row that is drawn shows its `Node` model, which is made then.

import type { Path } from '../../../engine/program/term';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { Schema } from '../../../formats/schema/schema';
import type { Connector } from '../../../models/mapping/connector';
import type { Container, Node } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import { foldedOutline, openAtFirst, type FilterName } from './outline';
import { Rows, type Row } from './rows';
import type { SearchOutline } from './search';
import { searchPart } from './search-part';

/** The rows of one container, its search, and the row that the keys act on. It touches no DOM. */
export class Tree {
  /** The path that the keys act on. */
  cursor: Path = [];
  /** In lower case. It takes effect at the next `refresh`. */
  query = '';
  /** This takes effect then too. */
  filter: FilterName | undefined;
  private listed: Rows | undefined;
  private search: SearchOutline | undefined;
  /** What was open when the schema came. Connectors that are made later do not change it. */
  private atFirst: { schema?: Schema; open: Set<string> } = { open: new Set() };

  constructor(
    private readonly container: Container,
    private readonly mapping: Mapping,
  ) {}

  /** From top to bottom, in view or not. */
  get rows(): Row[] {
    return this.listed?.all ?? [];
  }

  /** Whether a search or a filter leaves rows out. */
  get isNarrowed(): boolean {
    return this.query !== '' || this.filter !== undefined;
  }

  get current(): Row | undefined {
    return this.nearest(this.cursor) ?? this.rows[0];
  }

  /** The row of the match that is nearest to the root. */
  get bestMatch(): Row | undefined {
    return this.nearest(this.search?.first ?? []);
  }

  /** The key of what there is to say of the search. */
  get note(): 'noMatch' | 'moreMatches' | undefined {
    if (!this.search) return undefined;
    if (!this.search.first) return 'noMatch';
    return this.search.isComplete ? undefined : 'moreMatches';
  }

  /** The row of a path or, if that is not listed, of its nearest ancestor that is. */
  nearest(path: Path): Row | undefined {
    return this.listed?.nearest(path);
  }

  isInClosedRow(path: Path): boolean {
    const row = this.nearest(path);
    return row?.isOpen === false && row.path.length < path.length;
  }

  modelOf({ node }: Row): Node | undefined {
    // Between a change of the schema and the next `refresh`, the rows are those of the old one.
    return node && node.schema === this.container.get('schema')
      ? this.container.nodeOf(node)
      : undefined;
  }

  /** The paths of the open rows, but for those at the top. */
  openPaths(): Path[] {
    return this.rows.filter(({ isOpen, depth }) => isOpen && depth > 0).map(({ path }) => path);
  }

  /** Lists the rows again. A search also shows the node at `kept`. `faulty` is for that filter. */
  refresh(kept: Path | undefined, faulty: Path[]): void {
    const { container, mapping, query, filter } = this;
    const schema = container.get('schema');
    const side = container.get('side') === 'source' ? 'from' : 'to';
    const pathOf = (connector: Connector): Path => (connector[side] as NodeEnd).path;
    const own = mapping.connectors.models.filter((each) => each[side].operator === container.id);
    if (schema && schema !== this.atFirst.schema) {
      this.atFirst = { schema, open: openAtFirst(schema, own.map(pathOf)) };
    }
    const stranded = own.filter((each) => each.attributes.broken && !mapping.nodeAt(each[side]));
    const filtering = filter && { name: filter, wired: own.map(pathOf), faulty };
    this.search =
      schema && this.isNarrowed
        ? searchPart.get().searchOutline(container, { query, filtering }, kept)
        : undefined;
    const outline = this.search ?? foldedOutline(container, this.atFirst.open);
    this.listed = new Rows(container, stranded.map(pathOf), outline);
  }
}
