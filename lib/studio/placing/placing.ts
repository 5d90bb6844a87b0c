// Draws, moves and resizes places. While a drag lasts only its frame moves; the work changes at its end.

import { View } from '../../base/view';
import { screenBoxOf } from '../finding/hits';
import { isOpenLine } from '../finding/lines';
import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { nameIn, type Work } from '../models/work';
import type { Gesture } from '../stage/follow-press';
import type { Stage } from '../stage/stage';
import { dragged, tidied, WHOLE, type Box, type Grip, type Snapping } from './boxes';
import { withPlace } from './edits';
import { Handles } from './handles';
import { inkAt } from './ink';
import { TOOLS } from './tools';

/** In pixels. */
const [REACH, GAP] = [6, 28];
/** Among more shapes than this, every point is near some edge, so only places are snapped to. */
const MOST_TARGETS = 300;

/** A shape that covers more of the page is a backdrop, and counts as empty space. */
const LARGEST_BOX = 1 / 8;

/**
 * It triggers `placed` with the tool, once a new place is shown and selected. A click with a field's
 * tool on a drawn shape makes no place, and triggers `pick` with the tool and the shape's name.
 */
export class Placing extends View {
  readonly handles: Handles;

  constructor(
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly selection: Selection,
    private readonly session: Session,
  ) {
    super();
    this.handles = new Handles(stage);
    this.listenTo(selection, 'select', this.render);
    this.listenTo(stage, 'show', this.render);
  }

  /** The names of the places that are selected. */
  get selected(): string[] {
    const names = Object.keys(this.work.state.places);
    return this.selection.shapes.filter((name) => names.includes(name));
  }

  override render(): this {
    this.handles.show(this.selected.map((name) => this.work.state.places[name]!));
    return this;
  }

  /** What a press does, if it is on a place or a tool is in hand. */
  claim(press: PointerEvent, click: Gesture['click']): Gesture | undefined {
    if (this.session.get('tool') !== 'select') return this.drawing(press);
    if (this.selection.get('request')?.prompt) return undefined;
    const { grip } = (press.target as HTMLElement).dataset;
    if (grip) return this.dragging(press, this.selected, grip);
    const placed = Object.keys(this.work.state.places);
    const shape = placed.length > 0 && this.stage.shapeAt(press.clientX, press.clientY);
    if (!shape || !placed.includes(shape)) return undefined;
    const names = this.selected.includes(shape) ? this.selected : [];
    return { ...this.dragging(press, [...new Set([shape, ...names])], WHOLE), click };
  }

  /** Moves or resizes the selected places by some pixels. */
  nudge(dx: number, dy: number, { resizes }: { resizes: boolean }): void {
    const { pixel } = this.stage;
    const boxes = this.selected.map((name) => {
      const place = this.work.state.places[name]!;
      return dragged(place, resizes ? 'se' : WHOLE, { x: dx * pixel, y: dy * pixel }).box;
    });
    this.put(this.selected, boxes, `nudge ${this.selected.join()}`);
  }

  /** Uses the tool in hand with no pointer: under the last place or the page, or else in mid-view. */
  placeInView(): void {
    if (this.session.get('tool') === 'select') return;
    const { stage } = this;
    const last = Object.values(this.work.state.places).pop();
    const view = stage.toDrawing(stage.el.getBoundingClientRect());
    const middle = this.centredOn(view.x + view.width / 2, view.y + view.height / 2);
    const above = last ?? { ...stage.page, x: middle.x };
    const under = { ...middle, x: above.x, y: above.y + above.height + GAP * stage.pixel };
    void this.add(last || under.y < view.bottom ? under : middle);
  }

  private get isFieldTool(): boolean {
    return ['input', 'output'].includes(this.session.get('tool')!);
  }

  /** A field is as large as the one before it. */
  private usualSize(): Pick<Box, 'width' | 'height'> {
    const places = Object.values(this.work.state.places);
    const last = places.filter(({ text, legend }) => text === undefined && !legend).pop();
    if (last && this.isFieldTool) return { width: last.width, height: last.height };
    const [width, height] = TOOLS.get(this.session.get('tool')!)!.size;
    return { width: width * this.stage.pixel, height: height * this.stage.pixel };
  }

  private centredOn(x: number, y: number): Box {
    const { width, height } = this.usualSize();
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  private drawing(press: PointerEvent): Gesture {
    const snapping = this.snappingFor([]);
    const point = this.stage.toDrawing(new DOMRect(press.clientX, press.clientY));
    const settle = (box: Box): Box => dragged(box, WHOLE, { x: 0, y: 0 }, snapping(press)).box;
    const start = settle(point);
    const to = (event: PointerEvent): ReturnType<typeof dragged> => {
      const { x, y } = this.stage.toDrawing(new DOMRect(event.clientX, event.clientY));
      return dragged(start, 'se', { x: x - start.x, y: y - start.y }, snapping(event));
    };
    return {
      click: () => this.pickAt(press) || this.add(settle(this.centredOn(point.x, point.y))),
      move: (event) => this.handles.show([to(event).box], to(event).guides),
      drop: (event) => this.add(to(event).box),
      end: () => this.render(),
    };
  }

  private pickAt({ clientX, clientY }: PointerEvent): boolean {
    const { stage, session } = this;
    const tool = session.get('tool');
    const name = stage.shapeAt(clientX, clientY);
    const layer = name && this.isFieldTool && stage.layers!.named(name);
    if (!layer || isOpenLine(layer) || stage.diagram.fieldAt(layer.shape.element)) return false;
    const [box, page] = [screenBoxOf(layer), stage.toScreen(stage.page)];
    if (box.width * box.height > page.width * page.height * LARGEST_BOX) return false;
    session.set({ tool: 'select' });
    this.trigger('pick', tool, name);
    return true;
  }

  /** The first of the places snaps, and the others keep their distance from it. */
  private dragging(press: PointerEvent, names: string[], grip: Grip): Gesture {
    const { pixel } = this.stage;
    const [lead, ...others] = names.map((name) => this.work.state.places[name]!) as [Box, ...Box[]];
    const snapping = this.snappingFor(names);
    const show = (event: PointerEvent): Box[] => {
      const [x, y] = [event.clientX - press.clientX, event.clientY - press.clientY];
      const { box, guides } = dragged(lead, grip, { x: x * pixel, y: y * pixel }, snapping(event));
      const shift = { x: box.x - lead.x, y: box.y - lead.y };
      const boxes = [box, ...others.map((other) => dragged(other, WHOLE, shift).box)];
      this.handles.show(boxes, guides);
      return boxes;
    };
    const drop = (event: PointerEvent): void => {
      this.put(names, show(event));
      this.selection.select(names);
    };
    return { move: show, drop, end: () => this.render() };
  }

  /** With Ctrl or ⌘ held, nothing snaps. */
  private snappingFor(moving: string[]): (event: PointerEvent) => Snapping {
    const { stage } = this;
    const layers = stage.layers!;
    const { places } = this.work.state;
    const leaves = layers.all.filter(({ children }) => children.length === 0);
    const wholes = leaves.length > MOST_TARGETS ? [] : leaves.map((each) => layers.wholeOf(each));
    const drawn = [...new Set(wholes)].filter((layer) => !places[layers.nameOf(layer)]);
    const placed = Object.entries(places).filter(([name]) => !moving.includes(name));
    const others = [stage.page, ...drawn.map((layer) => stage.toDrawing(screenBoxOf(layer)))];
    const preferred = placed.map(([, place]) => place);
    return ({ ctrlKey, metaKey }) => ({
      targets: [preferred, others],
      reach: ctrlKey || metaKey ? 0 : REACH * stage.pixel,
    });
  }

  private put(names: string[], boxes: Box[], topic?: string): void {
    const places = { ...this.work.state.places };
    names.forEach((name, at) => {
      places[name] = { ...places[name], ...tidied(boxes[at]!, this.stage.pixel) };
    });
    this.work.edit({ places }, topic);
    this.render();
  }

  private async add(box: Box): Promise<void> {
    const { work, stage, session } = this;
    const tool = session.get('tool')!;
    let count = 1;
    while (work.state.places[`place-${count}`] ?? stage.shape(`place-${count}`)) count++;
    const shape = `place-${count}`;
    const { x, y } = stage.toScreen(box);
    const color = inkAt(stage, x, y);
    const place = { ...tidied(box, stage.pixel), ...(color && { color }) };
    const taken = [
      ...stage.diagram.fields.pluck('name'),
      ...Object.keys(work.state.fields).map(nameIn),
    ];
    work.edit(withPlace(work.state, { tool, shape, place, taken }));
    session.set({ tool: 'select' });
    await stage.settled();
    this.selection.select([shape]);
    this.trigger('placed', tool);
  }
}
