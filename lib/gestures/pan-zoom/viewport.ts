import { boxMatrix, clientBox } from '../../base/css-box';
import { centreOf, clamp, invert, transformBox, transformPoint } from '../../base/geometry';
import type { Box, Point } from '../../base/geometry';

/** Content at `p` is shown at `p * k + (x, y)`, in the surface's own CSS pixels. */
export interface ViewTransform extends Point {
  k: number;
}

export interface Framing {
  margin?: number;
  maxScale?: number;
}

export interface ViewportOptions {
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
}

const MARGIN = 16;
/** A shift below this many pixels is a rounding error, and no movement. */
const LEAST_SHIFT = 0.01;

/** The offset nearest to `offset` that keeps a stretch within the view, or the view within it. */
function keepTogether(offset: number, start: number, length: number, view: number): number {
  const slack = view - length;
  return clamp(offset, Math.min(0, slack) - start, Math.max(0, slack) - start);
}

/**
 * Which part of some content a surface shows, kept within the limits. It listens to nothing.
 * Three kinds of coordinates meet here: the window's (`client`), the surface's and the content's.
 */
export class Viewport {
  readonly surface: Element;
  private current: ViewTransform = { x: 0, y: 0, k: 1 };

  constructor(private readonly options: ViewportOptions) {
    this.surface = options.surface;
  }

  transform(): ViewTransform {
    return { ...this.current };
  }

  set(transform?: Partial<ViewTransform>): void {
    const before = this.current;
    const { x, y, k } = this.withinLimits({ ...before, ...transform });
    // A hidden surface or an empty box gives nothing to go by.
    if (![x, y, k].every(Number.isFinite)) return;
    if (x === before.x && y === before.y && k === before.k) return;
    this.current = { x, y, k };
    this.options.onChange({ x, y, k });
  }

  canScrollBy(dx: number, dy: number): boolean {
    const { x, y, k } = this.current;
    const next = this.withinLimits({ x: x - dx, y: y - dy, k });
    return Math.hypot(next.x - x, next.y - y) > LEAST_SHIFT;
  }

  scrollBy(dx: number, dy: number): boolean {
    if (!this.canScrollBy(dx, dy)) return false;
    this.set({ x: this.current.x - dx, y: this.current.y - dy });
    return true;
  }

  /** Shows a point of the content at a point of the surface. */
  place(point: Point, at: Point, scale = this.current.k): void {
    const k = this.allowedScale(scale);
    this.set({ x: at.x - point.x * k, y: at.y - point.y * k, k });
  }

  zoomBy(factor: number, about = centreOf(this.frame())): void {
    this.place(this.toContent(about), about, this.current.k * factor);
  }

  fit(framing?: Framing): void {
    this.zoomTo(this.content(), { margin: 0, ...framing });
  }

  zoomTo(target: Box | Element, { margin = MARGIN, maxScale = Infinity }: Framing = {}): void {
    const box = this.boxOf(target);
    const frame = this.frame();
    if (!frame.width || !frame.height) return;
    const across = (frame.width - 2 * margin) / box.width;
    const down = (frame.height - 2 * margin) / box.height;
    this.place(centreOf(box), centreOf(frame), Math.min(maxScale, across, down));
  }

  reveal(target: Box | Element, margin = MARGIN): void {
    const box = this.boxOf(target);
    const { width, height } = this.frame();
    const { x, y, k } = this.current;
    this.set({
      x: keepTogether(x, box.x * k - margin, box.width * k + 2 * margin, width),
      y: keepTogether(y, box.y * k - margin, box.height * k + 2 * margin, height),
    });
  }

  visibleBox(): Box {
    return this.boxToContent(this.frame());
  }

  /** The point of the surface under a point of the window, whatever CSS does to the surface. */
  toSurface(client: Point): Point {
    return transformPoint(client, invert(boxMatrix(this.surface)));
  }

  /** The point of the content under a point of the surface. */
  toContent(at: Point): Point {
    const { x, y, k } = this.current;
    return { x: (at.x - x) / k, y: (at.y - y) / k };
  }

  private frame(): Box {
    return { x: 0, y: 0, width: this.surface.clientWidth, height: this.surface.clientHeight };
  }

  private content(): Box {
    return this.options.content?.() ?? this.frame();
  }

  private allowedScale(scale: number): number {
    const [least, greatest] = this.options.scaleExtent ?? [1, 16];
    return clamp(scale, least, greatest);
  }

  private withinLimits({ x, y, k: scale }: ViewTransform): ViewTransform {
    const { limits } = this.options;
    const k = this.allowedScale(scale);
    if (limits === false) return { x, y, k };
    const box = limits ? limits() : this.content();
    const { width, height } = this.frame();
    return {
      x: keepTogether(x, box.x * k, box.width * k, width),
      y: keepTogether(y, box.y * k, box.height * k, height),
      k,
    };
  }

  private boxToContent(box: Box): Box {
    const { k } = this.current;
    return { ...this.toContent(box), width: box.width / k, height: box.height / k };
  }

  private boxOf(target: Box | Element): Box {
    if (!('nodeType' in target)) return target;
    return this.boxToContent(transformBox(clientBox(target), invert(boxMatrix(this.surface))));
  }
}
