import { screenBoxOf } from './hits';
import { drawnIn, type Layer, type Layers } from './layers';
import { kindOf } from './titles';

/** By how much two sizes may differ, as a share. */
const SLACK = 0.03;

function lookOf(layer: Layer): string {
  if (layer.children.length > 0) return `(${layer.children.map(lookOf).join()})`;
  const painted = drawnIn(layer.shape);
  const { fill, stroke, fontSize, fontWeight } = getComputedStyle(painted);
  const font = painted.matches('text,tspan') ? [fontSize, fontWeight] : [];
  return [painted.localName, fill, stroke, painted.getAttribute('href'), ...font].join();
}

const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= one * SLACK;

/** The layers of the same kind as these, with the same paint, or beside them with the same size. */
export function similarTo(models: readonly Layer[], layers: Layers): Layer[] {
  const kind = (layer: Layer): string => (layers.isLettering(layer) ? 'Text' : kindOf(layer)[0]);
  const look = (layer: Layer): string => (layers.isLettering(layer) ? 'letters' : lookOf(layer));
  const byLook = new Map(models.map((layer) => [look(layer), layer]));
  const twins = [...byLook.values()].map((layer) => ({ layer, box: screenBoxOf(layer) }));
  const kinds = new Set(models.map(kind));
  return layers.all.filter((layer) => {
    if (!kinds.has(kind(layer))) return false;
    const { width, height } = screenBoxOf(layer);
    const isTwin = ({ layer: model, box }: (typeof twins)[number]): boolean =>
      model.parent === layer.parent && isNear(box.width, width) && isNear(box.height, height);
    return width + height > 0 && (byLook.has(look(layer)) || twins.some(isTwin));
  });
}
