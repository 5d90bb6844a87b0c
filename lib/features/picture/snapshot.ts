import { select } from 'd3-selection';
import type { Scene } from '../../views/diagram/feature';
import { drawField, lookOf, type Look } from './field-picture';

/** The shapes of controls and additions. The page's own rules may have decided how they look. */
const STATEFUL =
  ':is(.sw-pressable,.sw-added,.sw-pressable *,.sw-added *):not(foreignObject *,.sw-layer *)';
const STATE = [
  'fill',
  'stroke',
  'stroke-width',
  'opacity',
  'display',
  'visibility',
  'font',
  'translate',
];

function copyState(element: Element, copy: SVGElement): void {
  const style = getComputedStyle(element);
  for (const name of STATE) {
    // What a binding wrote must still outweigh the drawing's rules.
    copy.style.setProperty(
      name,
      style.getPropertyValue(name),
      copy.style.getPropertyPriority(name),
    );
  }
  // Engines differ on whether the computed transform holds the attribute's.
  if (element.hasAttribute('transform') || style.transform === 'none') return;
  for (const name of ['transform', 'transform-origin', 'transform-box']) {
    copy.style.setProperty(name, style.getPropertyValue(name));
  }
}

function drawFields(scene: Scene, copy: SVGSVGElement): void {
  const parent = select(copy).append('g').node()!;
  const looks = new Map<string, Look>();
  for (const box of scene.boxes()) {
    const { type, control } = box.field.attributes;
    const sort = `${type} ${control}`;
    // Fields of a sort look alike, so one that is drawn speaks for those that are not.
    if (box.isDrawn || !looks.has(sort)) {
      looks.set(sort, lookOf(box.element().querySelector('.sw-input,.sw-output,.sw-custom')!));
    }
    drawField(parent, box, looks.get(sort)!);
  }
}

/** A copy of the drawing as it looks now, with each box drawn as plain SVG. */
export function snapshot(scene: Scene): SVGSVGElement {
  const { root } = scene.stage;
  // A document with no window, so that the copy loads nothing.
  const copy = document.implementation.createDocument(null, '').importNode(root, true);
  const copies = copy.querySelectorAll<SVGElement>(STATEFUL);
  root.querySelectorAll(STATEFUL).forEach((element, index) => copyState(element, copies[index]!));
  select(copy).selectAll('.sw-layer,.sw-stand-in,.svg-drag-select-area-overlay').remove();
  for (const name of ['position', 'inset', 'width', 'height']) copy.style.removeProperty(name);
  for (const sheet of scene.drawing.sheets.slice(1)) select(copy).append('style').text(sheet);
  drawFields(scene, copy);
  select(copy).selectAll('.sw-state-marks').raise();
  return copy;
}
