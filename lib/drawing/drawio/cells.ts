// draw.io keeps what an author types into Edit Data in a model of the diagram, which an export
// carries in its root's `content` attribute. This folder reads that model, and joins each of its
// cells to the element that draws it. A newer export marks each cell's group with the cell's id. In
// an older one, cells are found by their place and size.

import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import type { Shape } from '../names/shapes';
import { placeByGeometry } from './by-geometry';
import { groupsByCellId, placeByGroup, type Groups } from './by-group';
import { readPages, type Inflate, type Page } from './model';
import type { Placing } from './placing';

export interface Cells {
  /** All the drawing's shapes, with those that are cells described by the model. */
  shapes: Shape[];
  /** Cells of the drawn page that could not be found in the drawing. */
  lost: Shape[];
  /** Why the model could not be used, if so. The drawing is still of use without it. */
  problems: SvgWireError[];
}

/** `drawn` lists the drawing's shapes as they are known without the model. */
export function readCells(root: SVGSVGElement, drawn: Shape[], inflate: Inflate): Cells {
  const groups = groupsByCellId(drawn);
  const place = (pages: Page[]): Placing =>
    groups.size > 0 ? placeByGroup(root, groups, pages) : placeByGeometry(root, pages);

  const problems: SvgWireError[] = [];
  let placing: Placing;
  try {
    const content = root.getAttribute('content');
    placing = place(content ? readPages(content, inflate) : []);
  } catch (error) {
    if (!(error instanceof SvgWireError) || error instanceof NotFetched) throw error;
    problems.push(error);
    placing = place([]);
  }
  return { shapes: merge(drawn, placing.placed, groups), lost: placing.lost, problems };
}

/** A cell takes the place of the shape that draws it, and its names go before that shape's. */
function merge(drawn: Shape[], cells: Shape[], groups: Groups): Shape[] {
  const unmerged = new Map(cells.map((cell) => [cell.element, cell]));
  const shapes = drawn.flatMap((shape) => {
    const cell = unmerged.get(shape.element);
    unmerged.delete(shape.element);
    if (cell) return { ...shape, ...cell, names: [...cell.names, ...shape.names] };
    // The svgdata plug-in's group repeats the cell around it.
    const isRepeat = shape.id.startsWith('cell-') && groups.has(shape.id.slice('cell-'.length));
    return isRepeat ? [] : shape;
  });
  return [...shapes, ...unmerged.values()];
}
