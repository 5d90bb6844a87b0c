import { select } from 'd3-selection';
import { addTo } from '../../../base/add-to';
import { centreOf, invert, transformPoint, type Point } from '../../../base/geometry';
import { screenMatrix } from '../../../base/screen-matrix';
import { pointOf, slipOf } from '../../../gestures/presses';
import type { Press, Stage } from '../contract';
import { firstReached, fullStackAt, isText, lineNear, stackAt } from './aim';
import type { ShapeEvents } from './shape-events';

type Handler = (press: Press) => void;

/** In milliseconds. A hold comes just before the menu's long press, so that it can take its place. */
const HOLD = 500;
const DOUBLE_TAP = 400;

/** A point of the window in the drawing's own coordinates. */
function toDrawing({ layer }: Stage, point: Point): Point {
  const toScreen = 'getScreenCTM' in layer && screenMatrix(layer);
  return toScreen ? transformPoint(point, invert(toScreen)) : point;
}

const distance = (one: MouseEvent, other: MouseEvent): number =>
  Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

/** A key, a screen reader and a script click an element, not a place. */
const hasPlace = (event: MouseEvent): boolean => event.detail > 0 || event.clientX !== 0;

/** Sends clicks and keys to the shapes that are controls, and has the page told of all shapes. */
export class Presses {
  private readonly handlers = new Map<Element, Handler[]>();
  private down?: PointerEvent;
  private holdTimer?: number;
  /** Whether the page took the latest press as a hold. It is then no click, and opens no menu. */
  private isTaken = false;
  private lastTap?: MouseEvent;
  private hovered?: Element;

  constructor(
    private readonly stage: Stage,
    private readonly events: ShapeEvents,
  ) {
    select(stage.canvas)
      .on('click.press', (event: MouseEvent) => this.onClick(event))
      .on('dblclick.press', (event: MouseEvent) => this.isTouch || this.tell('dblclick', event))
      .on('keydown.press', (event: KeyboardEvent) => this.onKey(event))
      .on('pointerdown.press', (event: PointerEvent) => this.onDown(event), true)
      .on('pointermove.press', (event: PointerEvent) => this.onMove(event))
      .on('pointerover.press pointerleave.press', (event: PointerEvent) => this.hover(event))
      .on('pointerup.hold pointerleave.hold', () => this.stopWaiting(), true)
      .on('contextmenu.press', (event: Event) => this.onMenu(event));
  }

  get isEmpty(): boolean {
    return this.handlers.size === 0;
  }

  add(element: Element, handler: Handler): void {
    select(element).classed('sw-pressable', true);
    addTo(this.handlers, element, handler);
  }

  /** Presses the one that is meant of the elements under a point, which are given from the top. */
  pressTop(stack: Element[], press: Press): Element | undefined {
    return this.press(
      this.meantIn(stack, () => stack),
      press,
    );
  }

  controlAt(event: MouseEvent): Element | undefined {
    return this.controlAround(this.aim(event, { isThorough: false }));
  }

  stopWaiting(): void {
    clearTimeout(this.holdTimer);
  }

  private get isTouch(): boolean {
    return this.down?.pointerType === 'touch';
  }

  private press(element: Element | undefined, press: Press): Element | undefined {
    for (const handler of this.handlers.get(this.controlAround(element)!) ?? []) handler(press);
    this.events.tell('click', element, press);
    return element;
  }

  private controlAround(element?: Element | null): Element | undefined {
    let around = element;
    while (around && !this.handlers.has(around)) around = around.parentElement;
    // A draw.io cell may have no group around its parts.
    return around ?? this.events.elementsAround(element).find((each) => this.handlers.has(each));
  }

  /** A control or a shape that is listened to comes first. Text gives way to what it lies on. */
  private meantIn(
    stack: Element[],
    fullStack: () => Element[],
    click?: Point,
  ): Element | undefined {
    const isWanted = (each: Element): boolean =>
      Boolean(this.controlAround(each)) || this.events.isListenedTo(each);
    const found = firstReached(stack, isWanted);
    if (found) return found;
    const all = fullStack();
    return (
      firstReached(all, isWanted) ??
      (click && lineNear(this.stage, click, isWanted)) ??
      stack.find((each) => !isText(each)) ??
      all.find((each) => !isText(each) && this.events.describe(each)) ??
      stack[0]
    );
  }

  private aim(
    event: MouseEvent,
    { isThorough = true, target = event.target as Element } = {},
  ): Element | undefined {
    const { stage } = this;
    if (stage.layer.contains(target)) return undefined;
    const isInside = stage.root.contains(target);
    if (!hasPlace(event)) return isInside ? target : undefined;
    // The root is a box, and is hit where nothing is painted.
    const own = isInside && target !== stage.root ? [target] : [];
    const point = pointOf(event);
    const stack = [...own, ...stackAt(stage, point)];
    const click = event.type === 'click' ? point : undefined;
    return this.meantIn(stack, () => (isThorough ? fullStackAt(stage, point) : stack), click);
  }

  private pressOf(event: MouseEvent, target = event.target as Element): Press {
    const at = hasPlace(event) ? pointOf(event) : centreOf(target.getBoundingClientRect());
    return { ...toDrawing(this.stage, at), event };
  }

  private tell(type: string, event: MouseEvent): void {
    this.events.tell(type, this.aim(event), this.pressOf(event));
  }

  private onClick(event: MouseEvent): void {
    if (this.isTaken && hasPlace(event)) return;
    this.press(this.aim(event), this.pressOf(event));
    if (!this.isTouch || !hasPlace(event)) return;
    // Not every browser makes a double click of two taps.
    const { lastTap: last } = this;
    const isSoon = last && event.timeStamp - last.timeStamp < DOUBLE_TAP;
    const isSecond = isSoon && distance(event, last) < 3 * slipOf(this.down!);
    this.lastTap = isSecond ? undefined : event;
    if (isSecond) this.tell('dblclick', event);
  }

  private onDown(event: PointerEvent): void {
    // Inside a shadow root, an event forgets its target once it has been dispatched.
    const target = event.target as Element;
    this.stopWaiting();
    this.down = event;
    this.isTaken = false;
    if (event.button || (event.isTrusted && !event.isPrimary)) return;
    this.holdTimer = window.setTimeout(() => {
      const element = this.aim(event, { target });
      if (this.events.isHeard('hold', element)) event.preventDefault();
      this.events.tell('hold', element, this.pressOf(event, target));
      this.isTaken = event.defaultPrevented;
    }, HOLD);
  }

  private onMove(event: PointerEvent): void {
    const { down } = this;
    if (down && distance(event, down) > slipOf(down)) this.stopWaiting();
    // The browser does not tell when the pointer comes to a shape that it passes over.
    if (this.events.isHoverHeard()) this.hover(event);
  }

  private hover(event: PointerEvent): void {
    const { events, hovered: before } = this;
    const isThorough = events.isHoverHeard();
    const now = event.type === 'pointerleave' ? undefined : this.aim(event, { isThorough });
    if (now === before) return;
    this.hovered = now;
    const press = this.pressOf(event);
    events.tell('leave', before, press, now);
    events.tell('enter', now, press, before);
  }

  /** Android asks for a menu when a finger rests. */
  private onMenu(event: Event): void {
    if (this.isTouch && this.down?.defaultPrevented) event.preventDefault();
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
