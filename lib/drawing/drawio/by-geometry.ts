import { addTo } from '../../base/add-to';
import type { Box } from '../../base/geometry';
import { SVG } from '../../base/namespaces';
import type { Shape } from '../names/shapes';
import { labelTest, withDrawnLabel } from './labels';
import { locatePage } from './locate';
import { dealOut, type Drawn } from './members';
import type { Cell, Page } from './model';
import { isDecoration } from './outlines';
import { cellShape, lostShapes, type Placing } from './placing';

/** How many elements may lie between a cell's outline and its label. */
const LABEL_REACH = 8;
/** How many containers around a cell are told of it. */
const DEEPEST = 20;

/** Places the cells of an export that marks none, by where they lie. */
export function placeByGeometry(root: SVGSVGElement, pages: Page[]): Placing {
  const location = pages.length > 0 ? locatePage(root, pages) : undefined;
  if (!location) return { placed: [], lost: lostShapes(pages.flat(), root) };

  const { page, found, toDrawing } = location;
  const dealt = dealOut(root, location);
  const nested = nestedIn(dealt);
  // Beside an outline that was found, a new one has the same coordinates.
  const [firstFound] = found.values();
  const parent = firstFound?.parentElement ?? root;
  const placed: Shape[] = [];
  const lost: Cell[] = [];
  for (const cell of page) {
    const { outlines = [], label: dealtLabel } = dealt.get(cell) ?? {};
    const parts = outlines.filter((each) => !isDecoration(each));
    const outline =
      found.get(cell) ?? (cell.box?.width ? addOutline(parent, toDrawing(cell.box)) : parts[0]);
    if (!outline) {
      lost.push(cell);
      continue;
    }
    const label = dealtLabel ?? (labelAfter(outline, cell) as SVGGraphicsElement | undefined);
    const own = new Set([...outlines, outline, ...(label ? [label] : [])]);
    const inner = (nested.get(cell.id) ?? []).filter((each) => !own.has(each));
    const all = [...new Set([outline, ...parts])];
    placed.push({
      ...cellShape({ id: cell.id, properties: withDrawnLabel(cell.properties, label) }, outline),
      label,
      members: { own: [...own], nested: inner },
      parts: () => [...all],
    });
  }
  return { placed, lost: lostShapes(lost, root) };
}

/** For each cell's id, what draws the cells inside it. */
function nestedIn(dealt: Map<Cell, Drawn>): Map<string, SVGGraphicsElement[]> {
  const cells = new Map([...dealt.keys()].map((cell) => [cell.id, cell]));
  const nested = new Map<string, SVGGraphicsElement[]>();
  for (const [cell, { outlines, label }] of dealt) {
    let around = cells.get(cell.parent);
    for (let depth = 0; around && depth < DEEPEST; depth++) {
      for (const element of label ? [...outlines, label] : outlines)
        addTo(nested, around.id, element);
      around = cells.get(around.parent);
    }
  }
  return nested;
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
