import { clamp, type Box } from '../../base/geometry';

/** How many pixels each unit of length is, in a file of its own. */
const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

const STROKE_ROOM = 2;
const WIDEST_MARGIN = 20;

const LENGTH = /^\s*\+?([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i;

/** The root's viewBox, if it has one with an area. */
export function viewBoxOf(root: SVGSVGElement): Box | undefined {
  const numbers = (root.getAttribute('viewBox') ?? '').trim().split(/[\s,]+/);
  const [x = 0, y = 0, width = 0, height = 0] = numbers.map(Number);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/**
 * Gives the drawing a viewBox, so that it scales, and tells its own size in pixels. A drawing
 * that states no size is measured, which gives nothing until it is shown.
 */
export function settleSize(root: SVGSVGElement): [width: number, height: number] | undefined {
  const statedWidth = statedLength(root, 'width');
  const statedHeight = statedLength(root, 'height');
  const box = viewBoxOf(root) ?? addViewBox(root, statedWidth, statedHeight);
  if (!box) return undefined;
  const ratio = box.width / box.height;
  const width = statedWidth ?? (statedHeight ? statedHeight * ratio : box.width);
  const height = statedHeight ?? width / ratio;
  // A drawing that its own size does not stretch is not meant to be stretched by its host.
  const isUnstretched = Math.abs(width / height / ratio - 1) < 0.02;
  if (isUnstretched && root.getAttribute('preserveAspectRatio') === 'none') {
    root.removeAttribute('preserveAspectRatio');
  }
  return [width, height];
}

function statedLength(root: SVGSVGElement, name: 'width' | 'height'): number | undefined {
  return inPixels(root.getAttribute(name)) ?? inPixels(root.style?.[name]);
}

/** Gives nothing for a length such as `100%`, `auto` or `0`. */
function inPixels(length: string | null | undefined): number | undefined {
  const [, number, unit = ''] = LENGTH.exec(length ?? '') ?? [];
  const pixels = Number(number) * (PIXELS[unit.toLowerCase()] ?? 0);
  return pixels > 0 ? pixels : undefined;
}

function addViewBox(root: SVGSVGElement, width?: number, height?: number): Box | undefined {
  const extent = width && height ? { x: 0, y: 0, width, height } : measure(root);
  if (!extent) return undefined;
  const box = { ...extent, width: width ?? extent.width, height: height ?? extent.height };
  root.setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
  return box;
}

function measure(root: SVGSVGElement): Box | undefined {
  const drawn = root.ownerDocument === document ? root.getBBox?.() : undefined;
  if (!drawn?.width || !drawn.height) return undefined;
  const across = withMargins(drawn.x, drawn.width);
  const down = withMargins(drawn.y, drawn.height);
  return { x: across.start, y: down.start, width: across.size, height: down.size };
}

/** The margin that a drawing leaves before it is left after it too, with room for a stroke. */
function withMargins(start: number, size: number): { start: number; size: number } {
  if (start < 0) return { start: start - STROKE_ROOM, size: size + 2 * STROKE_ROOM };
  return { start: 0, size: start + size + clamp(start, STROKE_ROOM, WIDEST_MARGIN) };
}
