import { select } from 'd3-selection';
import { addTo } from '../../../base/add-to';
import { centreOf, invert, transformPoint, type Point } from '../../../base/geometry';
import { screenMatrix } from '../../../base/screen-matrix';
import type { Press, Stage } from '../contract';

type Handler = (press: Press) => void;

/** A point of the window in the drawing's own coordinates. */
function toDrawing({ layer }: Stage, point: Point): Point {
  const toScreen = 'getScreenCTM' in layer && screenMatrix(layer);
  return toScreen ? transformPoint(point, invert(toScreen)) : point;
}

/** Sends clicks and keys to the shapes that are controls. One listener serves them all. */
export class Presses {
  private readonly handlers = new Map<Element, Handler[]>();

  constructor(
    private readonly stage: Stage,
    /** Hears of every click, on a control or not. */
    private readonly onAny: (element: Element, press: Press) => void,
  ) {
    select(stage.canvas)
      .on('click.press', (event: MouseEvent) => this.onClick(event))
      .on('keydown.press', (event: KeyboardEvent) => this.onKey(event));
  }

  get isEmpty(): boolean {
    return this.handlers.size === 0;
  }

  add(element: Element, handler: Handler): void {
    select(element).classed('sw-pressable', true);
    addTo(this.handlers, element, handler);
  }

  /**
   * Presses the first of the elements under a point, from the top. Text lets the press through,
   * since a label is often not grouped with the shape that it lies on.
   */
  pressTop(stack: Element[], press: Press): Element | undefined {
    const top =
      stack.find((each) => this.controlAround(each) || !each.closest('text,foreignObject')) ??
      stack[0];
    if (!top) return undefined;
    for (const handler of this.handlers.get(this.controlAround(top)!) ?? []) handler(press);
    this.onAny(top, press);
    return top;
  }

  private controlAround(element: Element | null): Element | undefined {
    while (element && !this.handlers.has(element)) element = element.parentElement;
    return element ?? undefined;
  }

  private onClick(event: MouseEvent): void {
    const { root, layer } = this.stage;
    const target = event.target as Element;
    if (!root.contains(target) || layer.contains(target)) return;
    // A key, a screen reader and a script click an element, not a place.
    const pointed = event.detail > 0 || event.clientX !== 0;
    const at = pointed
      ? { x: event.clientX, y: event.clientY }
      : centreOf(target.getBoundingClientRect());
    // The root is a box, and is hit where nothing is painted.
    if (event.detail > 0 && target === root) return;
    const below = pointed ? (root.getRootNode() as Document).elementsFromPoint?.(at.x, at.y) : [];
    const stack = [target, ...(below ?? []).filter((each) => each !== root && root.contains(each))];
    this.pressTop(stack, { ...toDrawing(this.stage, at), event });
  }

  private onKey(event: KeyboardEvent): void {
    const { key, repeat } = event;
    const target = event.target as Element;
    if (!this.handlers.has(target) || (key !== ' ' && key !== 'Enter')) return;
    event.preventDefault();
    // A real click, so that an animation that begins on one runs too.
    if (!repeat) target.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  }
}
