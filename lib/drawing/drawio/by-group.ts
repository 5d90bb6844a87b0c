import type { Shape } from '../names/shapes';
import { labelTest, withDrawnLabel } from './labels';
import type { Page } from './model';
import { ownParts } from './outlines';
import { cellShape, lostShapes, type Placing } from './placing';

/** The group that draws each cell, by the cell's id. */
export type Groups = Map<string, SVGGraphicsElement>;

/** draw.io marks a group with `data-cell-id`, and its svgdata plug-in with the id `cell-…`. */
export function groupsByCellId(drawn: Shape[]): Groups {
  const groups: Groups = new Map();
  for (const { element, id } of drawn) {
    const cellId = element.getAttribute('data-cell-id') ?? /^cell-(.+)/.exec(id)?.[1];
    if (cellId && !groups.has(cellId)) groups.set(cellId, element);
  }
  return groups;
}

/** Places the cells of an export that marks their groups. */
export function placeByGroup(root: SVGSVGElement, groups: Groups, pages: Page[]): Placing {
  const page = drawnPage(groups, pages);
  const cells = new Map(page.map((cell) => [cell.id, cell]));
  const placed = Array.from(groups, ([id, group]) => {
    const inModel = cells.get(id)?.properties ?? [];
    const stated = new Map([...exportedProperties(group), ...inModel]);
    const label = stated.get('label') ? group.querySelector('foreignObject,text') : undefined;
    const properties = withDrawnLabel(stated, label?.parentElement);
    return { ...cellShape({ id, properties }, group), parts: () => ownParts(group) };
  });
  const undrawn = page.filter(({ id }) => !groups.has(id));
  return { placed, lost: lostShapes(undrawn, root) };
}

/** The page with the most cells that are drawn. Labels decide between copies of one page. */
function drawnPage(groups: Groups, pages: Page[]): Page {
  if (pages.length <= 1) return pages[0] ?? [];
  const shows = labelTest();
  const scored = pages.map((page) => {
    const drawn = page.filter(({ id }) => groups.has(id));
    const mislabelled = page.filter(({ id, label }) => !shows(groups.get(id), label));
    return { page, score: drawn.length - mislabelled.length / (page.length + 1) };
  });
  scored.sort((one, other) => other.score - one.score);
  return scored[0]!.page;
}

/** The properties that the svgdata plug-in and the cell-metadata option write as attributes. */
function exportedProperties(group: Element): [name: string, value: string][] {
  const inner = group.firstElementChild;
  const ofPlugIn = inner?.id.startsWith('cell-') ? inner.attributes : [];
  return [...group.attributes, ...ofPlugIn]
    .filter(({ name }) => /^data-(?!cell-id$|label$)/.test(name))
    .map(({ name, value }) => [name.replace(/^data-(meta-)?(?!id$)/, ''), value]);
}
