import { create, select } from 'd3-selection';
import type { Drawing } from '../../../drawing/load';
import { settleSize } from '../../../drawing/read/size';
import { addSheets } from '../../styles';
import type { Stage } from '../contract';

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
export class DrawingStage implements Stage {
  readonly el = create('div').classed('sw-stage', true).node()!;
  readonly canvas = select(this.el).append('div').classed('sw-canvas', true).node()!;
  readonly root: SVGSVGElement;
  readonly layer: SVGGElement;
  size?: [number, number];
  private readonly removeSheets: () => void;
  /** Each measures, and gives the function that uses the result. */
  private readonly measurements: (() => () => void)[] = [];

  constructor({ root, sheets }: Drawing, host: Element) {
    this.root = root;
    this.settle();
    for (const [name, value] of Object.entries(FILL)) {
      root.style?.setProperty(name, value, 'important');
    }
    this.removeSheets = addSheets(sheets, this.el, host);
    this.canvas.append(root);
    this.layer = select(this.layerParent()).append('g').classed('sw-layer', true).node()!;
  }

  remove(): void {
    this.removeSheets();
    this.el.remove();
  }

  /** Puts an element above all that was drawn, and below the fields. */
  addOnTop(element: Element): void {
    const { root, layer } = this;
    const next = layer.parentNode === root ? layer : null;
    select(root)
      .insert('g', () => next)
      .classed('sw-added', true)
      .append(() => element);
    this.exposeContents();
  }

  /** What is inside an image is hidden from screen readers. */
  exposeContents(): void {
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
    this.measurements.push(() => {
      const result = measure();
      return () => use(result);
    });
  }

  measureAll(): void {
    const waiting = this.measurements.splice(0);
    if (waiting.length === 0) return;
    const uses = this.whileLaidOut(() => waiting.map((measure) => measure()));
    for (const use of uses) use();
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

  /** The root, unless fields inside it would be filtered with it, or be part of a button. */
  private layerParent(): SVGSVGElement {
    const { root } = this;
    const isFiltered = root.hasAttribute('filter') || root.style?.filter;
    if (!isFiltered && !root.matches('[role=button]')) return root;
    return select(this.canvas)
      .append('svg')
      .classed('sw-overlay', true)
      .attr('viewBox', root.getAttribute('viewBox'))
      .attr('preserveAspectRatio', root.getAttribute('preserveAspectRatio'))
      .node()!;
  }
}
