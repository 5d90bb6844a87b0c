import { centreOf, clamp, overlaps, type Point } from '../../../base/geometry';
import { listOperators, type OperatorInfo } from '../../../engine/operators/reference';
import type { Connector } from '../../../models/mapping/connector';
import type { CanvasView } from '../canvas/canvas';
import { followDrag } from '../canvas/drag';
import { freeSpot } from '../canvas/layout';
import { DROP_REACH } from '../canvas/moving';
import { hueOf, OPERATOR_WIDTH } from '../canvas/operator';
import { add, addInput, setAttributes, type Drawn } from '../elements';
import { Panel } from '../panel';
import type { Workspace } from '../workspace';

/** The usual size of a new operator. */
const SIZE = { width: OPERATOR_WIDTH, height: 94 };

const around = ({ x, y }: Point): Point & typeof SIZE => ({
  x: Math.round(x - SIZE.width / 2),
  y: Math.round(y - SIZE.height / 2),
  ...SIZE,
});

/** The catalogue, to search and to add from. */
export class PaletteView extends Panel {
  private readonly search: Drawn<HTMLInputElement>;
  private readonly list: Drawn;
  private readonly help: Drawn;
  private found: OperatorInfo[] = [];
  private active = 0;

  constructor(
    workspace: Workspace,
    private readonly canvas: CanvasView,
  ) {
    super(workspace, 'sw-palette');
    const { say, token } = workspace;
    this.search = addInput(this.drawn.property('hidden', true), say('findOperator'))
      .attr('type', 'search')
      .attr('role', 'combobox')
      .attr('aria-expanded', true)
      .attr('aria-controls', `sw-${token}`)
      .attr('placeholder', say('findOperator'))
      .on('input', () => this.render())
      .on('keydown', (event: KeyboardEvent) => this.onKey(event));
    this.list = add(this.drawn, 'div')
      .attr('id', `sw-${token}`)
      .attr('aria-label', say('operators'))
      .attr('tabindex', -1);
    this.help = add(this.drawn, 'div', 'sw-help');
    this.listenTo(workspace, 'change:palette', () => {
      this.el.hidden = !workspace.get('palette');
      if (!this.el.hidden) this.render();
    });
    this.listenTo(workspace, 'palette', () => {
      workspace.set({ palette: true });
      this.search.node()!.focus();
      this.search.node()!.select();
    });
  }

  override render(): this {
    const { workspace, list } = this;
    const { say } = workspace;
    const query = this.search.node()!.value.trim().toLowerCase();
    const rankOf = ({ type, aliases, family, help }: OperatorInfo): number => {
      const names = [workspace.labelOf(type), type, ...aliases].map((name) => name.toLowerCase());
      const about = [...names, say(`family.${family}`), say(`help.${type}`, {}, help)].join('\n');
      const starts = names.some((name) => name.startsWith(query));
      const holds = names.some((name) => name.includes(query));
      return [names.includes(query), starts, holds, about.toLowerCase().includes(query)].indexOf(
        true,
      );
    };
    this.found = listOperators(workspace.mapping.catalogue);
    if (query) {
      const ranks = new Map(this.found.map((info) => [info, rankOf(info)]));
      this.found = this.found
        .filter((info) => ranks.get(info)! >= 0)
        .sort((a, b) => ranks.get(a)! - ranks.get(b)!);
    }
    list.attr('role', 'listbox').text('');
    this.found.forEach((info, at) => {
      const { type, family } = info;
      if (!query && family !== this.found[at - 1]?.family) {
        add(list, 'div', 'sw-family')
          .attr('aria-hidden', true)
          .text(say(`family.${family}`));
      }
      add(list, 'div', 'sw-choice sw-cut')
        .attr('role', 'option')
        .attr('id', `sw-${workspace.token}-${type}`)
        .attr('data-type', type)
        .attr('title', say(`help.${type}`, {}, info.help))
        .style('--sw-hue', hueOf(family))
        .text(workspace.labelOf(type))
        .on('pointerenter', () => this.activate(at))
        .on('pointerdown', (event: PointerEvent) => event.button || this.drag(event, type))
        .on('click', () => this.insert(type));
    });
    this.activate(0);
    if (!query || this.found.length === 0) this.help.text(say(query ? 'noMatch' : 'paletteHint'));
    return this;
  }

  private activate(at: number): HTMLElement | undefined {
    const info = this.found[(this.active = at)];
    const choices = this.list.selectAll<HTMLElement, unknown>('.sw-choice');
    const choice = choices.attr('aria-selected', (_, each) => each === at).nodes()[at];
    this.search.attr('aria-activedescendant', choice?.id ?? null);
    if (info) this.help.text(choice!.title).append('div').text(info.example);
    return choice;
  }

  private onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = this.found[this.active];
    if (step) {
      event.preventDefault();
      this.activate(clamp(this.active + step, 0, this.found.length - 1))?.scrollIntoView({
        block: 'nearest',
      });
    } else if (event.key === 'Enter' && chosen && !event.isComposing) this.insert(chosen.type);
  }

  private drag(press: PointerEvent, type: string): void {
    const { workspace, canvas } = this;
    const isOverCanvas = (client: Point): boolean => {
      const isOver = ({ el }: Panel): boolean =>
        overlaps(el.getBoundingClientRect(), { ...client, width: 0, height: 0 });
      return isOver(canvas) && !isOver(this);
    };
    let ghost: Drawn | undefined;
    followDrag(workspace.root, press, {
      start: () => (ghost = add(canvas.overlay, 'rect', 'sw-ghost').attr('rx', 8)),
      move(client) {
        setAttributes(ghost!.node()!, { ...around(canvas.toPlane(client)) });
        workspace.set({ hovered: canvas.connectorAt(client, DROP_REACH) });
      },
      end: (client) => {
        ghost!.remove();
        workspace.set({ hovered: undefined });
        if (!client || !isOverCanvas(client)) return;
        this.place(type, around(canvas.toPlane(client)), canvas.connectorAt(client, DROP_REACH));
      },
    });
  }

  /** Into the selected connector, or else in the middle of the view. */
  private insert(type: string): void {
    const { workspace, canvas } = this;
    const route = canvas.selectedRoute();
    const view = canvas.zoom.visibleBox();
    const centre = route
      ? { x: (route.x1 + route.x2) / 2, y: (route.y1 + route.y2) / 2 }
      : centreOf(view);
    this.place(type, freeSpot(around(centre), canvas.boxes, view), workspace.connector);
  }

  /** With no point, the layout makes room for it. */
  private place(type: string, point: Point | undefined, connector?: Connector): void {
    const { workspace } = this;
    const { mapping } = workspace;
    const added = workspace.attempt(() => {
      if (point) this.canvas.arrangement.fix();
      const operator = mapping.addOperator(type, { x: point?.x, y: point?.y });
      return connector ? mapping.splice(connector, operator) : operator;
    });
    // In a narrow editor the palette lies over the canvas.
    if (getComputedStyle(this.el).position === 'absolute') workspace.set({ palette: false });
    if (added) this.canvas.goTo({ operator: added.id, port: 0 });
  }
}
