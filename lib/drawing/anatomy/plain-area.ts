// Most shapes of a map are one filled figure in plain sight. To fill such a shape needs no anatomy,
// which for thousands of them would take several times as long as all else.

import { invert, overlaps, transformBox, type Box } from '../../base/geometry';
import type { Shape } from '../names/shapes';
import { viewBoxOf } from '../read/size';
import { isClear } from './paint';
import { DrawingSpace, writtenTransform } from './space';

interface Ground {
  readonly root: SVGSVGElement;
  readonly layer: SVGGraphicsElement;
}

const AREAS = /^(path|rect|circle|ellipse|polygon)$/;

/** For a group, the part of its coordinates that can be seen, if that can be told. */
const sights = /* @__PURE__ */ new WeakMap<Element, Box | undefined>();

const isShown = ({ display, opacity }: CSSStyleDeclaration): boolean =>
  display !== 'none' && !isClear(opacity);

function sightIn(group: SVGGraphicsElement, { root, layer }: Ground): Box | undefined {
  for (let each: Element = group; each !== root; each = each.parentElement!) {
    if (!each.matches('g,a') || !isShown(getComputedStyle(each))) return undefined;
  }
  const space = new DrawingSpace(layer);
  const view = viewBoxOf(root);
  const sight = view && space.clipped(view, group);
  return sight && group !== root ? transformBox(sight, invert(space.matrixOf(group))) : sight;
}

/** Whether a shape is surely one area of one colour that can be seen. It measures. */
export function isPlainArea(shape: Shape, ground: Ground): boolean {
  const { element, members, label, parts, isReused } = shape;
  if (!AREAS.test(element.localName) || members || label || parts || isReused) return false;
  const group = element.parentNode as SVGGraphicsElement;
  if (!element.getBBox || !group) return false;
  if (!sights.has(group)) sights.set(group, sightIn(group, ground));
  const sight = sights.get(group);
  const style = getComputedStyle(element);
  const isFilled = style.fill.startsWith('rgb(') && !isClear(style.fillOpacity);
  const isSeen = isShown(style) && style.visibility === 'visible' && style.clipPath === 'none';
  if (!sight || !isFilled || !isSeen) return false;
  // A stroke that is not closed may be a line, though it has a fill.
  const mayBeLine = element.localName === 'path' && style.stroke !== 'none';
  if (mayBeLine && !/z\s*$/i.test(element.getAttribute('d') ?? '')) return false;
  const { x, y, width, height } = element.getBBox();
  // A thick stroke may hide the fill.
  const stroke = style.stroke === 'none' ? 0 : parseFloat(style.strokeWidth);
  if (stroke * 8 > Math.min(width, height)) return false;
  const own = { x, y, width, height };
  const box = element.hasAttribute('transform')
    ? transformBox(own, writtenTransform(element))
    : own;
  return width > 0 && height > 0 && overlaps(box, sight);
}
