// Copies of shapes' outlines, in the drawing's coordinates.

import { create } from 'd3-selection';
import type { Scene, Shape } from '../api';
import { bodyOf } from '../finding/layers';

const GEOMETRY = 'x y width height rx ry cx cy r x1 y1 x2 y2 points d'.split(' ');
const FIGURES = 'rect,circle,ellipse,line,polyline,polygon,path';
const LEAVES = `:is(${FIGURES},use,image,text,foreignObject):not(:is(defs,symbol,clipPath,mask,pattern,marker,.sw-layer) *)`;
/** A group with more parts than this has only a box around it. */
const MOST_PARTS = 150;

function leavesOf(element: SVGGraphicsElement): SVGGraphicsElement[] {
  return element.matches(LEAVES)
    ? [element]
    : [...element.querySelectorAll<SVGGraphicsElement>(LEAVES)];
}

function placed(copy: SVGElement, original: SVGGraphicsElement, fromScreen: DOMMatrix): SVGElement {
  const { a, b, c, d, e, f } = fromScreen.multiply(original.getScreenCTM() ?? undefined);
  copy.setAttribute('transform', `matrix(${[a, b, c, d, e, f].join(' ')})`);
  return copy;
}

function copyOf(figure: SVGGraphicsElement): SVGElement {
  const copy = create<SVGElement>(`svg:${figure.localName}`);
  for (const name of GEOMETRY) copy.attr(name, figure.getAttribute(name));
  return copy.node()!;
}

const pathOf = (data: string): SVGElement => create<SVGElement>('svg:path').attr('d', data).node()!;

const boxPath = ({ x, y, width, height }: Pick<DOMRect, 'x' | 'y' | 'width' | 'height'>): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

/** What a symbol, a text or an image covers is known to its anatomy. */
function traced(element: SVGGraphicsElement, scene: Scene): SVGElement {
  const { pieces } = SvgWire.anatomyOf({ element, id: '', names: [] }, scene.stage);
  const data = pieces.flatMap(({ kind, contours, box }) =>
    kind === 'figure' && contours.length > 0
      ? contours.map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`)
      : boxPath(box),
  );
  return pathOf(data.join(''));
}

/** This only measures, so outline all shapes before putting any of the copies in the page. */
export function outlinesOf(shape: Shape, scene: Scene): SVGElement[] {
  const fromScreen = scene.stage.layer.getScreenCTM()?.inverse();
  if (!fromScreen) return [];
  const body = bodyOf(shape);
  const leaves = body.flatMap(leavesOf).filter((leaf) => !leaf.matches('switch > * ~ text'));
  const outlines = (leaves.length > MOST_PARTS ? [] : leaves).flatMap((leaf) => {
    const { width, height } = leaf.getBoundingClientRect();
    if (width + height === 0) return [];
    return leaf.matches(FIGURES) ? placed(copyOf(leaf), leaf, fromScreen) : traced(leaf, scene);
  });
  if (leaves.length < 2 || shape.properties) return outlines;
  const frame = placed(pathOf(boxPath(shape.element.getBBox())), shape.element, fromScreen);
  frame.classList.add('around');
  return [frame, ...outlines];
}
