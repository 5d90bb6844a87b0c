import { clientBox } from '../../base/css-box';
import type { Box } from '../../base/geometry';
import { adoptSheet, joinPageSheet, type RemoveSheet } from '../../base/stylesheets';

const CLASS = 'svg-drag-select-area-overlay';
// Any rule of the page's outweighs `:where`.
const LOOK = `:where(.${CLASS}){z-index:2147483647;border:1px solid #2563eb;background:#2563eb22}`;

/** Nothing outside these can be seen above them. Within `:is`, an unknown name does no harm. */
const TOP_LAYER = ':is(dialog, [popover], :fullscreen, :-webkit-full-screen):not(svg)';

/** The overlay is put here for a moment, to see where the page really draws it. */
const TRIAL = { x: 0, y: 0, width: 100, height: 100 };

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

  let placed: Partial<Box> = {};

  /** One corner stays where it is, so most moves change only two of these. */
  function place(box: Box): void {
    if (box.x !== placed.x) style.left = `${box.x}px`;
    if (box.y !== placed.y) style.top = `${box.y}px`;
    style.width = `${box.width}px`;
    style.height = `${box.height}px`;
    placed = box;
  }

  /** Where the trial box is drawn. A transform or a zoom on the body displaces it. */
  let drawn: Box = TRIAL;
  let measuredView: object | undefined;

  return {
    element,
    show({ x, y, width, height }, view) {
      if (view !== measuredView) {
        const layer = svg.closest(TOP_LAYER) ?? home;
        if (element.parentNode !== layer) layer.append(element);
        style.display = '';
        place(TRIAL);
        drawn = clientBox(element);
        measuredView = view;
      }
      const scaleX = TRIAL.width / drawn.width;
      const scaleY = TRIAL.height / drawn.height;
      place({
        x: (x - drawn.x) * scaleX,
        y: (y - drawn.y) * scaleY,
        width: width * scaleX,
        height: height * scaleY,
      });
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
