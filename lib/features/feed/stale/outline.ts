import { boxAround, multiply, type Box, type Matrix } from '../../../base/geometry';
import { cornersIn, measuredParts, ownBox, type Space } from '../../../drawing/anatomy/frame';
import type { Shape } from '../../../drawing/names/shapes';

/** One piece of a shape, as an element that can be drawn over it. */
export interface Patch {
  tag: string;
  attributes: [string, string][];
  matrix: Matrix;
  /** Set for a line, which has no inside. */
  strokeWidth?: string;
}

export interface Outline {
  patches: Patch[];
  box: Box;
}

const GEOMETRY = 'path,rect,circle,ellipse,polygon,polyline,line';
const LEAVES = `:is(${GEOMETRY},text,use,image):not(:is(defs,clipPath,mask,marker,pattern,symbol,.sw-layer) *)`;
const MEASURES = 'd points x y width height cx cy r rx ry x1 y1 x2 y2'.split(' ');
/** A shape of more pieces is covered by one rectangle. */
const MOST_PATCHES = 40;

function patchOf(element: SVGGraphicsElement, { fromScreen }: Space): Patch[] {
  const toScreen = element.getScreenCTM();
  if (!toScreen) return [];
  const matrix = multiply(fromScreen, toScreen);
  if (!element.matches(GEOMETRY)) {
    const sides = Object.entries(ownBox(element));
    return [{ tag: 'rect', matrix, attributes: sides.map(([name, size]) => [name, `${size}`]) }];
  }
  const { fill, stroke, strokeWidth, fillRule } = getComputedStyle(element);
  const isLine = element.localName === 'line' || (fill === 'none' && stroke !== 'none');
  const attributes = MEASURES.filter((name) => element.hasAttribute(name)).map(
    (name): [string, string] => [name, element.getAttribute(name)!],
  );
  attributes.push(['fill-rule', fillRule]);
  return [
    { tag: element.localName, attributes, matrix, strokeWidth: isLine ? strokeWidth : undefined },
  ];
}

/** Measures a shape, in the coordinates of `space`. A shape that is hidden has no outline. */
export function outlineOf(
  shape: Shape,
  space: Space,
  isShown: (element: Element) => boolean,
): Outline | undefined {
  const parts = measuredParts(shape).filter(isShown);
  const corners = cornersIn(parts, space.fromScreen);
  if (!corners) return undefined;
  const leaves = parts.flatMap((part) => {
    const inside = [...part.querySelectorAll<SVGGraphicsElement>(LEAVES)];
    return inside.length > 0 && inside.length <= MOST_PATCHES ? inside.filter(isShown) : part;
  });
  return { box: boxAround(corners), patches: leaves.flatMap((leaf) => patchOf(leaf, space)) };
}
