import { isOpaque } from '../defaults/measure';
import { bodyOf, drawnIn, lineOf, type Layer, type Layers } from './layers';
import { isOpenLine, linesNear } from './lines';

/** How near the pointer must be to a line or a letter, in pixels. */
const REACH = 4;
const AROUND = [-1, 1].flatMap((way) => [
  [way * REACH, 0],
  [0, way * REACH],
]) as [number, number][];

const linesOf = new WeakMap<Layers, Layer[]>();

export function screenBoxOf({ shape }: Layer): DOMRect {
  const boxes = bodyOf(shape).map((element) => element.getBoundingClientRect());
  const x = Math.min(...boxes.map(({ left }) => left));
  const y = Math.min(...boxes.map(({ top }) => top));
  const right = Math.max(...boxes.map((box) => box.right));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  return new DOMRect(x, y, right - x, bottom - y);
}

function areaOf(layer: Layer): number {
  const { width, height } = screenBoxOf(layer);
  return Math.round(width) * Math.round(height);
}

/** The frames around an HTML label may be as large as the drawing. Only its words count. */
const isDrawn = (element: Element): boolean =>
  element instanceof SVGElement
    ? !element.matches('svg,foreignObject')
    : [...element.childNodes].some((node) => node instanceof Text && node.data.trim());

/** The layers that are painted at a point of the window, from the top. */
function paintedAt(layers: Layers, x: number, y: number): Layer[] {
  const { diagram } = layers;
  return document.elementsFromPoint(x, y).flatMap((element) => {
    const field = element.matches('.sw-field') && diagram.fieldAt(element);
    if (field) return layers.around(diagram.shapesOf(field)[0] ?? null) ?? [];
    const isOfDrawing = diagram.svg?.contains(element) && !element.closest('.sw-layer');
    return (isOfDrawing && isDrawn(element) && layers.around(element)) || [];
  });
}

/**
 * What one click after another at a point of the window selects: the smallest shape that can be seen
 * there, and then from small to large those beneath it and the groups around it. The parts of a text
 * or a field come last.
 */
export function layersAt(layers: Layers, x: number, y: number): Layer[] {
  const isLetter = ({ parent }: Layer): boolean => Boolean(parent && layers.isLettering(parent));
  const isSlight = (layer: Layer): boolean => {
    const { width, height } = screenBoxOf(layer);
    return isLetter(layer) || Math.min(width, height) < REACH * 2;
  };
  const bySize = (some: Layer[]): Layer[] =>
    [...new Set(some)]
      .map((layer) => ({ layer, area: areaOf(layer) }))
      .sort((one, other) => one.area - other.area)
      .map(({ layer }) => layer);

  const painted = paintedAt(layers, x, y);
  const cover = painted.find(({ shape }) => isOpaque(drawnIn(shape)))?.shape.element;
  const isBuried = ({ shape: { element } }: Layer): boolean =>
    Boolean(cover && element.compareDocumentPosition(cover) === Node.DOCUMENT_POSITION_FOLLOWING);
  const [smallest] = bySize(painted.filter((layer) => !isBuried(layer)));
  // Among small shapes, the one that is hit is the one that is meant.
  const isPrecise = smallest && areaOf(smallest) < (REACH * 12) ** 2;
  const near = isPrecise ? [] : AROUND.flatMap(([dx, dy]) => paintedAt(layers, x + dx, y + dy));
  if (!linesOf.has(layers)) linesOf.set(layers, layers.all.filter(isOpenLine));
  const lines = isPrecise ? [] : linesNear(linesOf.get(layers)!, layers.scene, { x, y }, REACH);
  const hit = bySize([...painted, ...near.filter(isSlight), ...lines]);
  if (!hit[0]) return [];
  const first = layers.wholeOf(hit.find((layer) => !isBuried(layer)) ?? hit[0]);
  const all = bySize([...hit, ...hit.flatMap(lineOf)]);
  const isPart = (layer: Layer): boolean => isLetter(layer) || lineOf(layer).includes(first);
  return [...new Set([first, ...all.filter((layer) => !isPart(layer)), ...all])];
}
