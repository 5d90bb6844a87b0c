import type { Box } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import type { Shape } from '../names/shapes';
import { labelTest } from './labels';
import { locatePage } from './locate';
import type { Cell, Page } from './model';
import { cellShape, lostShapes, type Placing } from './placing';

/** How many elements may lie between a cell's outline and its label. */
const LABEL_REACH = 8;

/** Places the cells of an export that marks none, by where they lie. */
export function placeByGeometry(root: SVGSVGElement, pages: Page[]): Placing {
  const location = pages.length > 0 ? locatePage(root, pages) : undefined;
  if (!location) return { placed: [], lost: lostShapes(pages.flat(), root) };

  const { page, found, toDrawing } = location;
  // Beside an outline that was found, a new one has the same coordinates.
  const [firstFound] = found.values();
  const parent = firstFound?.parentElement ?? root;
  const placed: Shape[] = [];
  const lost: Cell[] = [];
  for (const cell of page) {
    let outline = found.get(cell);
    if (!outline && cell.box?.width) outline = addOutline(parent, toDrawing(cell.box));
    if (outline) placed.push({ ...cellShape(cell, outline), label: labelAfter(outline, cell) });
    else lost.push(cell);
  }
  return { placed, lost: lostShapes(lost, root) };
}

/** Groups, plain text and stencils have no outline of their own size, so they get an unseen one. */
function addOutline(parent: Element, box: Box): SVGGraphicsElement {
  const outline = parent.ownerDocument.createElementNS(SVG, 'rect');
  for (const [name, value] of Object.entries(box)) outline.setAttribute(name, String(value));
  outline.setAttribute('style', 'fill:none;stroke:none');
  return parent.appendChild(outline);
}

/** A label is drawn just after its shape, or after the group around that. */
function labelAfter(outline: Element, { label }: Cell): Element | undefined {
  if (!label) return undefined;
  const text = nextWithText(outline) ?? nextWithText(outline.parentElement);
  return labelTest()(text, label) ? text : undefined;
}

function nextWithText(start: Element | null): Element | undefined {
  let next = start?.nextElementSibling;
  for (let skipped = 0; next && skipped < LABEL_REACH; skipped++) {
    if (next.textContent.trim()) return next;
    next = next.nextElementSibling;
  }
  return undefined;
}
