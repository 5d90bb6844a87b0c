import { Model } from '../../../base/model';
import type { End, NodeEnd } from '../../../engine/saved/saved';
import { Connector } from '../../../models/mapping/connector';
import type { Operator } from '../../../models/mapping/operator';
import type { Edits } from './edits';

export type Selectable = Operator | Connector;

interface SelectionAttributes {
  items: Selectable[];
  node?: NodeEnd;
  hovered?: NodeEnd | Connector;
}

/** What is selected, which is some operators and connectors or else one node, and what is hovered. */
export class Selection extends Model<SelectionAttributes> {
  constructor(private readonly edits: Edits) {
    super({ items: [] });
    this.listenTo(edits, 'redrawn', this.dropRemoved);
  }

  get items(): Selectable[] {
    return this.attributes.items!;
  }

  get node(): NodeEnd | undefined {
    return this.attributes.node;
  }

  get operators(): Operator[] {
    return this.items.filter((item): item is Operator => !(item instanceof Connector));
  }

  get connectors(): Connector[] {
    return this.items.filter((item) => item instanceof Connector);
  }

  /** The selected connector, if it is all that is selected. */
  get soleConnector(): Connector | undefined {
    const [first] = this.items;
    return this.items.length === 1 && first instanceof Connector ? first : undefined;
  }

  select(items: Selectable[]): void {
    this.set({ items, node: undefined });
  }

  selectNode(node: NodeEnd): void {
    this.set({ items: [], node });
  }

  hover(hovered: SelectionAttributes['hovered']): void {
    this.set({ hovered });
  }

  /** Triggers `goTo`. The canvas then selects the node or operator, shows it and focuses it. */
  goTo(end: End): void {
    this.trigger('goTo', end);
  }

  private dropRemoved(): void {
    const { node } = this;
    const isNodeThere = node && this.edits.mapping.operators.get(node.operator);
    this.set({
      items: this.items.filter((item) => item.collection),
      node: isNodeThere ? node : undefined,
    });
  }
}
