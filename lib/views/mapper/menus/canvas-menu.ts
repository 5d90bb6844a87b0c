import type { Point } from '../../../base/geometry';
import type { End } from '../../../engine/saved/saved';
import type { Connector } from '../../../models/mapping/connector';
import type { MenuEntry } from '../../menu/menu';
import type { CanvasView } from '../canvas/canvas';
import { commandEntries, type CommandName, type Commands } from '../commands/command';
import { hitOf } from '../input/hit';
import type { Folds } from '../state/folds';
import type { Say } from '../texts';
import type { BoxMenus } from './box-menus';
import type { ConnectorMenus } from './connector-menus';
import { offerEntries } from './offer';

/** How near the selected connector a menu must open to be about it, in pixels. */
const REACH = 15;

const ON_OPERATOR: CommandName[][] = [['editNamed'], ['cut', 'copy', 'delete']];
const ON_CONNECTOR: CommandName[][] = [['insertOperator', 'delete']];
const ON_CANVAS: CommandName[][] = [
  ['insertOperator', 'addSource'],
  ['cut', 'copy', 'paste', 'delete', 'selectAll'],
  ['autoMap', 'tidy', 'fit'],
];

interface EntrySources {
  commands: Commands;
  folds: Folds;
  boxes: BoxMenus;
  connectors: ConnectorMenus;
}

/** Picks the menu for whatever is at a place of the canvas. */
export class CanvasMenu {
  constructor(
    private readonly canvas: CanvasView,
    private readonly say: Say,
    private readonly sources: EntrySources,
  ) {}

  entriesAt(target: Element, at: Point): MenuEntry[] {
    const { canvas, say } = this;
    const { commands, boxes, connectors } = this.sources;
    const { box, container, row, anchor } = hitOf(target);
    if (container && row) {
      return [
        ...connectors.ofAnchor(container.anchorOf(row), canvas.el),
        ...this.foldEntries(container.endOf(row)),
        ...offerEntries(say, boxes.ofRow(container, row.node)),
      ];
    }
    if (container) return offerEntries(say, boxes.ofContainer(container));
    if (anchor) return connectors.ofAnchor(anchor, canvas.el);
    if (box) {
      const folding = this.foldEntries({ operator: box.model.id, port: 0 });
      return [...commandEntries(say, commands, ON_OPERATOR), ...folding];
    }
    const connector = this.connectorMeant(target, at);
    if (!connector) return [...commandEntries(say, commands, ON_CANVAS), ...this.foldAllEntries()];
    return [...connectors.ofConnector(connector), ...commandEntries(say, commands, ON_CONNECTOR)];
  }

  private foldEntries(end: End): MenuEntry[] {
    const { folds } = this.sources;
    const group = folds.groupAt(end);
    if (!group) return [];
    const label = group.isFolded ? 'unfold' : 'fold';
    const when = group.isFolded || folds.mayFold(group);
    return offerEntries(this.say, [
      [{ label, when, action: () => this.canvas.navigation.toggleFold(end) }],
    ]);
  }

  private foldAllEntries(): MenuEntry[] {
    const { folds } = this.sources;
    const when = folds.groups.some((group) => folds.mayFold(group));
    const action = (): void => this.canvas.arrangement.fold(folds.groups);
    return offerEntries(this.say, [[{ label: 'foldAll', when, action }]]);
  }

  private connectorMeant(target: Element, at: Point): Connector | undefined {
    const { canvas } = this;
    const connector = canvas.handledConnector;
    // The keys open the menu on the canvas itself, where the focus is while a connector is selected.
    const isMeant =
      target.matches('.sw-board, .sw-handle') || canvas.connectorAt(at, REACH) === connector;
    return isMeant ? connector : undefined;
  }
}
