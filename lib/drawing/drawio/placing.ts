import { SVG } from '../../base/namespaces';
import type { Name } from '../names/names';
import type { Shape } from '../names/shapes';
import type { Cell } from './model';

/** The cells of the drawn page as shapes: those whose element was found, and the rest. */
export interface Placing {
  placed: Shape[];
  lost: Shape[];
}

export function cellShape(
  { id, properties }: Pick<Cell, 'id' | 'properties'>,
  element: SVGGraphicsElement,
): Shape {
  const names: Name[] = [{ value: id, attribute: 'id' }];
  const dataId = properties.get('data-id')?.trim();
  if (dataId) names.unshift({ value: dataId, attribute: 'data-id' });
  return { element, id, properties, names };
}

/** A cell with no element still has names for a pattern to match, so that it can be reported. */
export function lostShapes(cells: Cell[], root: SVGSVGElement): Shape[] {
  const nothing = root.ownerDocument.createElementNS(SVG, 'g');
  return cells.map((cell) => cellShape(cell, nothing));
}
