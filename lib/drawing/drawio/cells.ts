import { SvgWireError } from '../../base/errors';
import { SVG } from '../../base/namespaces';
import type { Name } from '../names/exporters';
import type { Shape } from '../names/shapes';
import { labelTest } from './labels';
import { locateCells } from './locate';
import { readPages, type Cell } from './model';
import { ownParts } from './parts';

export interface Cells {
  /** All the drawing's shapes, with those that are cells described by the model. */
  shapes: Shape[];
  /** Cells of the drawn page that could not be found in the drawing. */
  lost: Shape[];
  problem?: SvgWireError;
}

/** Joins the cells of a draw.io export's model to the elements that draw them. */
export function readCells(root: SVGSVGElement, drawn: Shape[]): Cells {
  const groups = new Map<string, SVGGraphicsElement>();
  for (const { element, id } of drawn) {
    const cellId = element.getAttribute('data-cell-id') ?? /^cell-(.+)/.exec(id)?.[1];
    if (cellId && !groups.has(cellId)) groups.set(cellId, element);
  }

  const place = (pages: Cell[][]): Placing =>
    groups.size > 0 ? byGroup(root, groups, pages) : byGeometry(root, pages);
  let placing: Placing;
  let problem: SvgWireError | undefined;
  try {
    const content = root.getAttribute('content');
    placing = place(content ? readPages(content) : []);
  } catch (error) {
    // The drawing is still of use without its model.
    if (!(error instanceof SvgWireError)) throw error;
    [placing, problem] = [place([]), error];
  }

  const { placed, lost } = placing;
  const cells = new Map(placed.map((shape) => [shape.element, shape]));
  const shapes = drawn.flatMap((shape) => {
    const cell = cells.get(shape.element);
    cells.delete(shape.element);
    if (cell) return { ...shape, ...cell, names: [...cell.names, ...shape.names] };
    // The svgdata plug-in's group repeats the cell around it.
    return shape.id.startsWith('cell-') && groups.has(shape.id.slice(5)) ? [] : shape;
  });
  return { shapes: [...shapes, ...cells.values()], lost, problem };
}

type Placing = { placed: Shape[]; lost: Shape[] };

function byGroup(
  root: SVGSVGElement,
  groups: Map<string, SVGGraphicsElement>,
  pages: Cell[][],
): Placing {
  const shows = labelTest();
  const likeness = (cells: Cell[]): number =>
    cells.filter(({ id }) => groups.has(id)).length -
    cells.filter(({ id, label }) => !shows(groups.get(id), label)).length / (cells.length + 1);
  const ranked = pages.length > 1 ? pages.map((cells) => ({ cells, score: likeness(cells) })) : [];
  const page = ranked.sort((a, b) => b.score - a.score)[0]?.cells ?? pages[0] ?? [];
  const cells = new Map(page.map((cell) => [cell.id, cell]));

  const placed = Array.from(groups, ([id, group]) => {
    const properties = new Map([
      ...exportedProperties(group),
      ...(cells.get(id)?.properties ?? []),
    ]);
    return { ...toShape(id, properties, group), parts: () => ownParts(group) };
  });
  return { placed, lost: page.filter(({ id }) => !groups.has(id)).map(undrawn(root)) };
}

function byGeometry(root: SVGSVGElement, pages: Cell[][]): Placing {
  const layout = pages.length > 0 ? locateCells(root, pages) : undefined;
  if (!layout) return { placed: [], lost: pages.flat().map(undrawn(root)) };
  const sample = [...layout.found.values()][0]?.parentElement ?? root;
  const placing: Placing = { placed: [], lost: [] };
  for (const cell of layout.cells) {
    let element = layout.found.get(cell);
    if (!element && cell.box?.width) {
      // Groups, plain text and stencils have no outline of their own size, so they get one.
      element = root.ownerDocument.createElementNS(SVG, 'rect');
      const style = 'fill:none;stroke:none';
      for (const [name, value] of Object.entries({ ...layout.toDrawing(cell.box), style })) {
        element.setAttribute(name, String(value));
      }
      sample.append(element);
    }
    if (element)
      placing.placed.push({
        ...toShape(cell.id, cell.properties, element),
        label: labelAfter(element, cell.label),
      });
    else placing.lost.push(undrawn(root)(cell));
  }
  return placing;
}

/** A label is drawn just after its shape, or after the group around that. */
function labelAfter(outline: Element, label: string): Element | undefined {
  for (const start of label ? [outline, outline.parentElement] : []) {
    let next = start?.nextElementSibling;
    for (let skipped = 0; next && skipped < 8; skipped++, next = next.nextElementSibling) {
      if (next.textContent.trim()) return labelTest()(next, label) ? next : undefined;
    }
  }
  return undefined;
}

/** The properties that the svgdata plug-in and the cell-metadata option write as attributes. */
function exportedProperties(group: Element): [string, string][] {
  const inner = group.firstElementChild;
  const attributes = [
    ...group.attributes,
    ...(inner?.id.startsWith('cell-') ? inner.attributes : []),
  ];
  return attributes
    .filter(({ name }) => /^data-(?!cell-id$|label$)/.test(name))
    .map(({ name, value }) => [name.replace(/^data-(meta-)?(?!id$)/, ''), value]);
}

function toShape(id: string, properties: Map<string, string>, element: SVGGraphicsElement): Shape {
  const dataId = properties.get('data-id')?.trim();
  const names: Name[] = dataId ? [{ value: dataId, attribute: 'data-id' }] : [];
  return { element, id, properties, names: [...names, { value: id, attribute: 'id' }] };
}

/** A cell with no element still has names for a pattern to match, so that it can be reported. */
function undrawn(root: SVGSVGElement): (cell: Cell) => Shape {
  const nothing = root.ownerDocument.createElementNS(SVG, 'g');
  return ({ id, properties }) => toShape(id, properties, nothing);
}
