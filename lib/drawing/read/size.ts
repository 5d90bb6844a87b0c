import type { Box } from '../../base/geometry';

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

function lengthOf(root: SVGSVGElement, name: 'width' | 'height'): number {
  const lengths = [root.getAttribute(name) ?? '', root.style?.[name] ?? ''].map((text) => {
    const [, number, unit = '?'] = /^\s*\+?([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(text) ?? [];
    return Number(number) * (PIXELS[unit.toLowerCase()] ?? 0);
  });
  return lengths.find((length) => length > 0) ?? 0;
}

export function viewBoxOf(root: SVGSVGElement): Box | undefined {
  const numbers = (root.getAttribute('viewBox') ?? '').trim().split(/[\s,]+/);
  const [x = 0, y = 0, width = 0, height = 0] = numbers.map(Number);
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/**
 * Gives the drawing a viewBox, so that it scales, and tells its own size in pixels. A drawing
 * that states no size is measured, which gives nothing until it is shown.
 */
export function settleSize(root: SVGSVGElement): [number, number] | undefined {
  const [width, height] = [lengthOf(root, 'width'), lengthOf(root, 'height')];
  let box = viewBoxOf(root);
  if (!box) {
    box = width && height ? { x: 0, y: 0, width, height } : measure(root);
    if (!box) return undefined;
    box = { ...box, width: width || box.width, height: height || box.height };
    root.setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
  }
  const ratio = box.width / box.height;
  const natural = width || height * ratio || box.width;
  return [natural, height || natural / ratio];
}

function measure(root: SVGSVGElement): Box | undefined {
  const drawn = root.ownerDocument === document ? root.getBBox?.() : undefined;
  if (!drawn?.width || !drawn.height) return undefined;
  // The margin that the drawing leaves before it is left after it too, with room for a stroke.
  const span = (start: number, size: number): [number, number] =>
    start < 0 ? [start - 2, size + 4] : [0, start + size + Math.min(Math.max(start, 2), 20)];
  const [[x, width], [y, height]] = [span(drawn.x, drawn.width), span(drawn.y, drawn.height)];
  return { x, y, width, height };
}
