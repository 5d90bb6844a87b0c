import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from 'd3-zoom';
import { boxMatrix, clientBox } from '../../base/css-box';
import { centreOf, clamp, invert, transformBox, type Box, type Point } from '../../base/geometry';
import { followFocus, listenToKeys, listenToPointers } from './controls';
import { CLICK_SLIP } from '../presses';
import { zoomInput } from './zoom-input';

/** Content at `p` is shown at `p * k + (x, y)`, in the surface's own CSS pixels. */
export interface ViewTransform extends Point {
  k: number;
}

export interface PanZoomOptions {
  /** The HTML element or outer `svg` that is looked through. It listens, and must itself stay put. */
  surface: Element;
  /** Moves the content. It must do so at once, since elements are measured through it. */
  onChange(transform: ViewTransform): void;
  /** What `fit` shows. By default, what the surface shows with no transform. */
  content?(): Box;
  /** What the view may not leave. By default the content; `false` for no limit. */
  limits?: (() => Box) | false;
  /** The least and the greatest scale. By default 1 and 16. */
  scaleExtent?: [number, number];
  /**
   * What a plain wheel does; with Ctrl or ⌘ it always zooms. By default it scrolls the `'page'`,
   * as `'pan'` and `'zoom'` also do once the view can go no further.
   */
  wheel?: 'page' | 'pan' | 'zoom';
  /**
   * Whether a `mousedown` or a first finger's `touchstart` begins a pan. By default the main button
   * and a finger do. A press in a control never does, and two fingers always do.
   */
  filter?(event: MouseEvent | TouchEvent): boolean;
  /** Whether the surface takes the focus, the arrows, `+`, `-` and `0`. True by default. */
  keys?: boolean;
  /** Whether an element that takes the focus is brought into view. True by default. */
  followFocus?: boolean;
}

/** A box is in the content's coordinates; a margin, a shift or a point is in the surface's. */
export interface PanZoom {
  transform(): ViewTransform;
  /** Goes as near to this as the limits allow. With no argument, applies limits that changed. */
  set(transform?: Partial<ViewTransform>): void;
  /** Moves the view as scrolling would, and says whether it moved. */
  scrollBy(dx: number, dy: number): boolean;
  /** Zooms about a point, by default the centre. */
  zoomBy(factor: number, about?: Point): void;
  /** Shows all the content. */
  fit(options?: Framing): void;
  /** Fills the view with a box or an element. */
  zoomTo(target: Box | Element, options?: Framing): void;
  /** Pans just far enough to show a box or an element. */
  reveal(target: Box | Element, margin?: number): void;
  /** The part of the content's plane that is in view. */
  visibleBox(): Box;
  /** Stops listening, and leaves the content where it is. */
  remove(): void;
}

export interface Framing {
  margin?: number;
  maxScale?: number;
}

const MARGIN = 16;

/** The power of two to zoom by. A pinch on a trackpad sends small steps, a mouse large ones. */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  return clamp(-deltaY * (deltaMode ? 0.1 : 0.003) * (ctrlKey ? 5 : 1), -0.4, 0.4);
}

/** The offset nearest to `offset` that keeps a stretch within the view, or the view within it. */
function keepTogether(offset: number, start: number, length: number, view: number): number {
  const slack = view - length;
  return clamp(offset, Math.min(0, slack) - start, Math.max(0, slack) - start);
}

/** Pan and zoom by wheel, drag, pinch and keys. It only reports: `onChange` moves the content. */
export function panZoom(options: PanZoomOptions): PanZoom {
  const { surface, scaleExtent = [1, 16] } = options;
  const frame = (): Box => ({
    x: 0,
    y: 0,
    width: surface.clientWidth,
    height: surface.clientHeight,
  });
  const { content = frame, limits = content } = options;
  const current = (): ZoomTransform => zoomTransform(input.selection.node()!);

  function constrain({ x, y, k }: ViewTransform): ZoomTransform {
    if (limits) {
      const [box, { width, height }] = [limits(), frame()];
      x = keepTogether(x, box.x * k, box.width * k, width);
      y = keepTogether(y, box.y * k, box.height * k, height);
    }
    return zoomIdentity.translate(x, y).scale(k);
  }

  function toContent(box: Box): Box {
    const { x, y, k } = current();
    return transformBox(box, invert({ a: k, b: 0, c: 0, d: k, e: x, f: y }));
  }

  function boxOf(target: Box | Element): Box {
    if (!('nodeType' in target)) return target;
    return toContent(transformBox(clientBox(target), invert(boxMatrix(surface))));
  }

  /** Shows a point of the content at a point of the surface. */
  function place(point: Point, at: Point, scale: number): void {
    const k = clamp(scale, ...scaleExtent);
    view.set({ x: at.x - point.x * k, y: at.y - point.y * k, k });
  }

  function canScrollBy(dx: number, dy: number): boolean {
    const { x, y, k } = current();
    const next = constrain({ x: x - dx, y: y - dy, k });
    return Math.hypot(next.x - x, next.y - y) > 0.01;
  }

  const behaviour = zoom()
    .extent(() => [
      [0, 0],
      [surface.clientWidth, surface.clientHeight],
    ])
    .scaleExtent(scaleExtent)
    .constrain(constrain)
    .wheelDelta(wheelDelta)
    .clickDistance(CLICK_SLIP)
    .filter(() => true)
    .touchable(true);
  const input = zoomInput(surface, behaviour);
  const listening = new AbortController();

  let reported: ViewTransform = zoomIdentity;
  behaviour.on('zoom', () => {
    const { x, y, k } = current();
    if (x === reported.x && y === reported.y && k === reported.k) return;
    reported = current();
    options.onChange({ x, y, k });
  });

  const view: PanZoom = {
    transform: () => ({ ...current() }),
    set(transform) {
      const { x, y, k } = { ...current(), ...transform };
      const next = constrain({ x, y, k: clamp(k, ...scaleExtent) });
      // A hidden surface or an empty box gives nothing to go by.
      if (Number.isFinite(next.x + next.y + next.k)) behaviour.transform(input.selection, next);
    },
    scrollBy(dx, dy) {
      const { x, y } = current();
      const moves = canScrollBy(dx, dy);
      if (moves) view.set({ x: x - dx, y: y - dy });
      return moves;
    },
    zoomBy(factor, about = centreOf(frame())) {
      const point = toContent({ ...frame(), x: about.x, y: about.y });
      place(point, about, current().k * factor);
    },
    fit: (framing) => view.zoomTo(content(), { margin: 0, ...framing }),
    zoomTo(target, { margin = MARGIN, maxScale = Infinity } = {}) {
      const [box, { width, height }] = [boxOf(target), frame()];
      if (!width || !height) return;
      const scales = [(width - 2 * margin) / box.width, (height - 2 * margin) / box.height];
      place(centreOf(box), centreOf(frame()), Math.min(maxScale, ...scales));
    },
    reveal(target, margin = MARGIN) {
      const [box, { width, height }, { x, y, k }] = [boxOf(target), frame(), current()];
      view.set({
        x: keepTogether(x, box.x * k - margin, box.width * k + 2 * margin, width),
        y: keepTogether(y, box.y * k - margin, box.height * k + 2 * margin, height),
      });
    },
    visibleBox: () => toContent(frame()),
    remove() {
      listening.abort();
      behaviour.on('zoom', null);
      input.release();
    },
  };

  const controlled = { view, forward: input.forward, canScrollBy, signal: listening.signal };
  listenToPointers(options, controlled);
  if (options.keys ?? true) listenToKeys(surface, controlled);
  if (options.followFocus ?? true) followFocus(surface, controlled);
  return view;
}
