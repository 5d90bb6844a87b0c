// This folder knows what a shape is made of: the elements that paint it, here, and its text, in
// `labels.ts`. Exporters build the same look in many ways, and a feature asks here so that it need
// not know them.
//
// These functions read elements and attributes only. They measure nothing and ask for no computed
// style, so they work in a hidden host and cost no layout. Each answer is a new list.

import { PAINTED, type Shape } from '../names/shapes';

/**
 * The elements that give a shape its outline and colour, in document order. There is always one at
 * least: a shape with nothing painted inside it, such as a `rect` or a `text`, is its own part. Of a
 * draw.io cell, its shadow and the cells inside it are left out.
 */
export function paintedParts({ element, parts }: Shape): SVGGraphicsElement[] {
  const stated = parts?.();
  if (stated) return stated;
  const inside = [...element.querySelectorAll<SVGGraphicsElement>(PAINTED)];
  return inside.length > 0 ? inside : [element];
}
