import { clientBox } from '../../base/css-box';
import type { Box } from '../../base/geometry';
import { adoptSheet, joinPageSheet, type RemoveSheet } from '../../base/stylesheets';

const CLASS = 'svg-drag-select-area-overlay';
// Any rule of the page's outweighs `:where`.
const LOOK = `:where(.${CLASS}){z-index:2147483647;border:1px solid #2563eb;background:#2563eb22}`;

/** The band as it is seen. */
export interface Overlay {
  element: HTMLDivElement;
  /** `view` stands for the state of the page's scrolling: it is another object when that differs. */
  show(area: Box, view: object): void;
  hide(): void;
  remove(): void;
}

export function createOverlay(svg: SVGSVGElement): Overlay {
  const page = svg.ownerDocument;
  const element = page.createElement('div');
  const { style } = element;
  element.className = CLASS;
  // On a layer of its own, it moves without the drawing being painted again.
  style.cssText =
    'position:fixed;display:none;box-sizing:border-box;pointer-events:none;will-change:transform';
  const home = page.body ?? page.documentElement;
  home.append(element);

  const removeLook = addLook(page);

  function place(left: number, top: number, width: number, height: number): void {
    for (const [name, length] of Object.entries({ left, top, width, height }))
      style.setProperty(name, `${length}px`);
  }

  /** Where a square of 100 at the origin is drawn: a transform or zoom on the body displaces it. */
  let square: Box;
  let squareView: object | undefined;

  return {
    element,
    show({ x, y, width, height }, view) {
      if (view !== squareView) {
        // Nothing outside the top layer can be seen above it.
        const layer = svg.closest('dialog, [popover], :fullscreen:not(svg)') ?? home;
        if (element.parentNode !== layer) layer.append(element);
        style.display = '';
        place(0, 0, 100, 100);
        square = clientBox(element);
        squareView = view;
      }
      const [kx, ky] = [100 / square.width, 100 / square.height];
      place((x - square.x) * kx, (y - square.y) * ky, width * kx, height * ky);
    },
    hide() {
      style.display = 'none';
    },
    remove() {
      element.remove();
      removeLook();
    },
  };
}

/** A `style` element comes last, since a content security policy may refuse it. */
function addLook(page: Document): RemoveSheet {
  const remove = adoptSheet(page, LOOK) ?? joinPageSheet(page, LOOK, 'first');
  if (remove) return remove;
  const style = page.createElement('style');
  style.textContent = LOOK;
  (page.head ?? page.documentElement).prepend(style);
  return () => style.remove();
}
