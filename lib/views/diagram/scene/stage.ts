import { create, select } from 'd3-selection';
import type { Drawing } from '../../../drawing/load';
import { settleSize } from '../../../drawing/read/size';
import { addSheets } from '../../styles';

/** The root's own size and place give way to the host's. */
const FILL = {
  position: 'absolute',
  inset: '0',
  width: '100%',
  height: '100%',
  margin: '0',
  'max-width': 'none',
  'max-height': 'none',
  'min-width': '0',
  'min-height': '0',
};

/** The box that shows one drawing, with a layer above it for what we add. */
export class Stage {
  readonly el = create('div').classed('sw-stage', true).node()!;
  /** Holds the drawing. It is larger than the stage while zoomed in. */
  readonly canvas = select(this.el).append('div').classed('sw-canvas', true).node()!;
  readonly root: SVGSVGElement;
  readonly layer: SVGGElement;
  /** The drawing's own width and height in pixels, once they are known. */
  size?: [number, number];
  private readonly removeSheets: () => void;
  private readonly measurements: (() => () => void)[] = [];

  constructor({ root, sheets }: Drawing, host: Element, hasFields: boolean) {
    this.root = root;
    this.settle();
    for (const [name, value] of Object.entries(FILL))
      root.style?.setProperty(name, value, 'important');
    this.removeSheets = addSheets(sheets, this.el, host);
    this.canvas.append(root);

    // Inside the root, fields would be filtered with it, or be part of a button.
    const apart =
      root.hasAttribute('filter') || root.style?.filter || root.matches('[role=button]');
    const overlay = apart && select(this.canvas).append('svg').classed('sw-overlay', true);
    for (const name of overlay ? ['viewBox', 'preserveAspectRatio'] : []) {
      if (overlay) overlay.attr(name, root.getAttribute(name));
    }
    this.layer = select((overlay && overlay.node()) || root)
      .append('g')
      .classed('sw-layer', true)
      .node()!;
    if (hasFields) this.exposeFields();
  }

  remove(): void {
    this.removeSheets();
    this.el.remove();
  }

  /** What is inside an image is hidden from screen readers. */
  exposeFields(): void {
    if (this.root.getAttribute('role') === 'img') this.root.setAttribute('role', 'group');
    this.root.removeAttribute('aria-hidden');
  }

  /** Takes the drawing's proportions. One that states no size must be shown for that. */
  settle(): void {
    if (this.size) return;
    this.size = settleSize(this.root);
    const [width, height] = this.size ?? [300, 150];
    this.el.style.aspectRatio = `${width} / ${height}`;
    this.el.style.setProperty('--sw-width', `${width}px`);
  }

  /** Puts a measurement off until `measureAll`, since a write before each would cost a layout. */
  measureLater<T>(measure: () => T, use: (result: T) => void): void {
    this.measurements.push(() => use.bind(undefined, measure()));
  }

  measureAll(): void {
    const waiting = this.measurements.splice(0);
    if (waiting.length === 0) return;
    for (const use of this.whileLaidOut(() => waiting.map((measure) => measure()))) use();
  }

  /** Runs a measurement even while the host is hidden or out of the page. */
  whileLaidOut<T>(measure: () => T): T {
    const { el } = this;
    if (el.clientWidth > 0) return measure();
    const { parentNode, nextSibling } = el;
    const box = select(document.body).append('div');
    box.node()!.style.cssText = `position:fixed;top:0;opacity:0;width:${this.size?.[0] ?? 800}px`;
    box.node()?.append(el);
    try {
      this.settle();
      return measure();
    } finally {
      parentNode?.insertBefore(el, nextSibling);
      box.remove();
    }
  }
}
