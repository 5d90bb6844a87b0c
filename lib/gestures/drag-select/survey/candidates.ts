import type { DragSelectOptions } from '../options';
import { isHidden } from '../outline/paint';

const SHAPES = 'circle,ellipse,image,line,path,polygon,polyline,rect,text,use';
const CONTAINERS = ['g', 'a', 'svg', 'switch'];
/** The ids that editors make up for groups and layers. */
const MADE_UP_ID = /^(g\d+(-\d+)*|layer[\s_-]?\d*|)$/i;

/** The shapes that a band is tried on, in order, and what each of them selects. */
export interface Candidates {
  shapes: SVGGraphicsElement[];
  /** What the shape at this index selects: itself or a group. Nothing, if it is not drawn. */
  ownerAt(index: number): Element | undefined;
}

function isNamedGroup(element: Element): boolean {
  if (element.localName !== 'g' || element.getAttribute('inkscape:groupmode') === 'layer') {
    return false;
  }
  const isLabelled = element.hasAttribute('inkscape:label') || element.hasAttribute('data-cell-id');
  return isLabelled || !MADE_UP_ID.test(element.id);
}

function hasSize(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width + height > 0;
}

function shapesIn(element: Element, selector = SHAPES): SVGGraphicsElement[] {
  // Several times quicker than the list's iterator.
  return Array.prototype.slice.call(element.querySelectorAll(selector));
}

/** An element's parts. HTML counts only where there is nothing else: exporters oversize it. */
function partsOf(element: Element): SVGGraphicsElement[] {
  if (element.matches(`${SHAPES},foreignObject`)) return [element as SVGGraphicsElement];
  const parts = shapesIn(element);
  return parts.length > 0 ? parts : shapesIn(element, 'foreignObject');
}

/**
 * Lists the shapes at once. All that needs their style waits until it is asked for. `known` is the
 * last list, if no element has come or gone since.
 */
export function listCandidates(
  { svg, referenceElement, shapes: given, groups }: DragSelectOptions<unknown>,
  known?: SVGGraphicsElement[],
): Candidates {
  const scope = referenceElement ?? svg;
  const isDrawn = drawnTest(svg);
  const isGroup = (element: Element): boolean =>
    typeof groups === 'string' ? element.matches(groups) : isNamedGroup(element);

  function ownerOf(shape: Element): Element {
    if (!groups) return shape;
    for (let outer = shape.parentElement as Element | null; outer; outer = outer.parentElement) {
      if (outer === scope) break;
      if (isGroup(outer)) return outer;
    }
    return shape;
  }

  const { shapes, owners } = given
    ? partsOfEach(typeof given === 'string' ? shapesIn(scope, given) : (given() ?? []), scope)
    : { shapes: known ?? shapesIn(scope), owners: [] };

  return {
    shapes,
    ownerAt(index) {
      const shape = shapes[index]!;
      return isDrawn(shape) ? (owners[index] ?? ownerOf(shape)) : undefined;
    },
  };
}

/** The parts of those elements that are inside the scope, and for each part its element. */
function partsOfEach(
  elements: Iterable<Element>,
  scope: Element,
): { shapes: SVGGraphicsElement[]; owners: Element[] } {
  const shapes: SVGGraphicsElement[] = [];
  const owners: Element[] = [];
  for (const element of elements) {
    if (!scope.contains(element)) continue;
    for (const part of partsOf(element)) {
      shapes.push(part);
      owners.push(element);
    }
  }
  return { shapes, owners };
}

/** Gives a test of whether all that is around an element lets it be drawn. */
function drawnTest(svg: SVGSVGElement): (element: Element) => boolean {
  const verdicts = new Map<Element, boolean>([[svg, true]]);

  function drawsChildren(parent: Element): boolean {
    if (!verdicts.has(parent)) {
      const shows = CONTAINERS.includes(parent.localName) && !isHidden(getComputedStyle(parent));
      verdicts.set(parent, shows && isDrawn(parent));
    }
    return verdicts.get(parent)!;
  }

  function isDrawn(element: Element): boolean {
    const parent = element.parentElement;
    if (!parent || !drawsChildren(parent)) return false;
    // Firefox gives a size to spare text too, so the branch in use is the first that has one.
    return parent.localName !== 'switch' || [...parent.children].find(hasSize) === element;
  }

  return isDrawn;
}
