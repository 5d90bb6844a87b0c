import { boxAround, cornersOf, padBox, type Box } from '../../base/geometry';
import { viewBoxOf } from '../../drawing/read/size';
import type { Scene } from '../../views/diagram/feature';

const [ACROSS, DOWN] = [
  ['x', 'x1', 'x2', 'cx', 'rx', 'width'],
  ['y', 'y1', 'y2', 'cy', 'ry', 'height'],
];
const PERCENTAGE = /^\s*([-+\d.]+)%\s*$/;
/** The margin around a box beyond the edge, as a share of the box's lesser side. */
const MARGIN = 0.3;

const holds = (view: Box, { x, y, width, height }: Box): boolean =>
  x >= view.x &&
  y >= view.y &&
  x + width <= view.x + view.width &&
  y + height <= view.y + view.height;

/** A length in percent is a share of the viewBox, so it is fixed before that grows. */
function fixPercentages(root: SVGSVGElement, { width, height }: Box): void {
  const wholes = [
    ...ACROSS.map((name) => [name, width] as const),
    ...DOWN.map((name) => [name, height] as const),
    ['r', Math.hypot(width, height) / Math.SQRT2] as const,
  ];
  for (const [name, whole] of wholes) {
    for (const element of root.querySelectorAll<SVGElement>(`[${name}*="%"]`)) {
      const isOwn = element.parentElement?.closest('svg,symbol,pattern,marker,filter') === root;
      const isDrawn = !element.matches('linearGradient,radialGradient,pattern,filter,mask');
      const share = PERCENTAGE.exec(element.getAttribute(name)!)?.[1];
      if (share && isOwn && isDrawn) element.setAttribute(name, `${(Number(share) * whole) / 100}`);
    }
  }
}

/** Widens the drawing's view to hold these boxes. Its own size grows in step. */
export function makeRoomFor(boxes: readonly Box[], { stage, drawing }: Scene): void {
  const { el, root, layer } = stage;
  const size = stage.size ?? stage.whileLaidOut(() => stage.size);
  const view = viewBoxOf(root);
  const beyond = boxes.filter((box) => view && !holds(view, box));
  if (!view || !size || beyond.length === 0) return;
  const padded = beyond.map((box) => padBox(box, Math.min(box.width, box.height) * MARGIN));
  const { x, y, width, height } = boxAround([view, ...padded].flatMap(cornersOf));

  // Names that are made from geometry are worked out at the first need. It must be as it was drawn.
  drawing.shapes.named('@');
  fixPercentages(root, view);
  for (const svg of [root, layer.ownerSVGElement]) {
    svg?.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
  }
  size[0] *= width / view.width;
  size[1] *= height / view.height;
  el.style.aspectRatio = `${size[0]} / ${size[1]}`;
  el.style.setProperty('--sw-width', `${size[0]}px`);
}
