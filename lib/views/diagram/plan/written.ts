// The settings that an author writes on shapes: `data-*` attributes, and draw.io's Edit Data.

import type { Drawing } from '../../../drawing/load';
import type { Shape } from '../../../drawing/names/shapes';
import { isSetting } from '../../../models/diagram/settings';
import type { Vocabulary } from '../../../models/diagram/vocabulary';
import { findName } from '../../../models/diagram/written';

type Written = [name: string, value: string | null];

const PREFIX = 'data-';

/** Other programs give these names meanings of their own, so only such values are settings. */
const OURS = new Map([
  ['type', /^(input|output)$/],
  ['from', /^(bottom|top|left|right)$/i],
]);

/** A shape's settings, the weaker first. Edit Data outranks the attribute that draw.io makes of it. */
export function writtenOn({ element, properties }: Shape, vocabulary: Vocabulary): Written[] {
  const attributes = element.getAttributeNames().filter((key) => key.startsWith(PREFIX));
  const written: Written[] = [];
  if (!properties && attributes.length === 0) return written;
  const add = (key: string, value: string | null): void => {
    const name = key.toLowerCase().replace(/^data-/, '');
    const isForeign = OURS.get(name)?.test(value ?? '') === false;
    if (isSetting(name, vocabulary) && !isForeign) written.push([name, value]);
  };
  for (const [key, value] of properties ?? []) if (!key.startsWith(PREFIX)) add(key, value);
  for (const [key, value] of properties ?? []) if (key.startsWith(PREFIX)) add(key, value);
  for (const key of attributes) {
    if (!properties?.has(key.slice(PREFIX.length))) add(key, element.getAttribute(key));
  }
  return written;
}

/** Whether the drawing itself marks an element as a toggle, as ARIA has it. */
export const isToggle = (element: Element): boolean =>
  element.hasAttribute('aria-pressed') && element.getAttribute('role') === 'button';

/** Whether a shape's settings make it a field, whatever its name. */
export function declaresField(shape: Shape, vocabulary: Vocabulary): boolean {
  return writtenOn(shape, vocabulary).some(([name, value]) => {
    if (name === 'control') return findName(vocabulary.controls.keys(), value ?? '');
    return name === 'formula' && value !== '';
  });
}

/** The few shapes that may be toggles or declare a field, found without asking each of thousands. */
export function markedShapes({ root, shapes }: Drawing): Shape[] {
  const marked = new Set([
    root,
    ...root.querySelectorAll('[aria-pressed],[data-control],[data-formula]'),
  ]);
  return shapes.all.filter((shape) => shape.properties || marked.has(shape.element));
}
