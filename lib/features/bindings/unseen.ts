// The reasons that a shape cannot be seen, whatever a binding does to it. None holds where another
// field may bring the shape into sight.

import type { Anatomy } from '../../drawing/anatomy/anatomy';
import { isSeen } from '../../drawing/anatomy/pieces';
import type { Scene } from '../../views/diagram/feature';

/** The controls and bindings that may show what is hidden, and those that may paint what is clear. */
const SHOWING = ['visible', 'class', 'toggle', 'choice'];
const PAINTING = [...SHOWING, 'fill', 'stroke', 'opacity'];

const drivers = new WeakMap<Scene, { count: number; byElement: Map<Element, string[]> }>();

/** The names of the controls and bindings on each element that has any. */
function driversIn(scene: Scene): Map<Element, string[]> {
  const known = drivers.get(scene);
  if (known?.count === scene.plans.size) return known.byElement;
  const byElement = new Map<Element, string[]>();
  for (const [{ attributes }, { shapes }] of scene.plans) {
    const names = [attributes.control ?? [], attributes.bind ?? []].flat();
    for (const { element } of shapes) {
      byElement.set(element, names.concat(byElement.get(element) ?? []));
    }
  }
  drivers.set(scene, { count: scene.plans.size, byElement });
  return byElement;
}

function isDrivenBy(names: string[], element: Element | undefined, scene: Scene): boolean {
  const byElement = driversIn(scene);
  for (let each = element; each; each = each.parentElement ?? undefined) {
    if (byElement.get(each)?.some((name) => names.includes(name))) return true;
  }
  return false;
}

/** Why nothing that a binding does to the shape would show, if that is so. */
export function whyHidden(binding: string, anatomy: Anatomy, scene: Scene): string | undefined {
  const { hiddenBy, clearedBy, pieces, isOutOfSight } = anatomy;
  const first = pieces[0]?.element;
  const isInvisible = first && pieces.every(({ isHidden }) => isHidden);
  const hiders = isInvisible ? [...hiddenBy, first] : hiddenBy;
  if (hiders.some((hider) => !isDrivenBy(SHOWING, hider, scene))) {
    return 'Its shape is hidden in the drawing. Show it there, or bind what hides it to “visible”.';
  }
  if (clearedBy.some((group) => !isDrivenBy([...SHOWING, 'opacity'], group, scene))) {
    return 'Its shape lies in a clear group. Give the opacity of 0 to the shape itself.';
  }
  if (isOutOfSight && !isDrivenBy(['move', 'rotate', 'slider', 'class'], first, scene)) {
    return 'Its shape lies outside the drawing, or outside its clip.';
  }
  if (binding === 'image' || binding === 'visible') return undefined;
  if (!pieces.some(isSeen) && !isDrivenBy(PAINTING, first, scene)) {
    return 'Its shape paints nothing. Give it a fill or a stroke.';
  }
  return undefined;
}

/** Why a shape cannot be moved, sized, cut or faded, if that is so. */
export function whyImmovable({ mounts, pieces, box }: Anatomy): string | undefined {
  const [first] = pieces;
  if (!first) return 'Its shape is empty.';
  if (mounts.length === 0) return 'Its shape is a part of a text. Bind the whole text.';
  const hasNoSize = 'getBBox' in first.element && !box.width && !box.height;
  // An empty text is there to be written into.
  if (hasNoSize && first.kind !== 'text') return 'Its shape has no size. Draw it at its largest.';
  return undefined;
}
