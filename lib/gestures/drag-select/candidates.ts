import type { DragSelectOptions } from './options';
import { isHidden } from './outline';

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
  return (
    element.localName === 'g' &&
    element.getAttribute('inkscape:groupmode') !== 'layer' &&
    (!MADE_UP_ID.test(element.id) ||
      ['inkscape:label', 'data-cell-id'].some((name) => element.hasAttribute(name)))
  );
}

function hasSize(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width + height > 0;
}

function shapesIn(element: Element, selector = SHAPES): SVGGraphicsElement[] {
  // Several times quicker than the list's iterator.
  return [].slice.call(element.querySelectorAll(selector));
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
  const isGroup = (element: Element): boolean =>
    typeof groups === 'string' ? element.matches(groups) : isNamedGroup(element);

  const drawn = new Map<Element, boolean>([[svg, true]]);
  function isInDrawnPart(element: Element): boolean {
    const parent = element.parentElement;
    if (!parent) return false;
    if (!drawn.has(parent)) {
      const shows = CONTAINERS.includes(parent.localName) && !isHidden(getComputedStyle(parent));
      drawn.set(parent, shows && isInDrawnPart(parent));
    }
    // Firefox gives a size to spare text too, so the branch in use is the first that has one.
    return (
      drawn.get(parent)! &&
      (parent.localName !== 'switch' || [...parent.children].find(hasSize) === element)
    );
  }

  function groupAround(element: Element | null): Element | undefined {
    if (!element || element === scope) return undefined;
    return isGroup(element) ? element : groupAround(element.parentElement);
  }

  const owners: Element[] = [];
  const shapes = given ? [] : (known ?? shapesIn(scope));
  for (const owner of typeof given === 'string' ? shapesIn(scope, given) : (given?.() ?? [])) {
    for (const part of scope.contains(owner) ? partsOf(owner) : []) {
      shapes.push(part);
      owners.push(owner);
    }
  }

  return {
    shapes,
    ownerAt(index) {
      const shape = shapes[index]!;
      if (!isInDrawnPart(shape)) return undefined;
      return owners[index] ?? ((groups && groupAround(shape.parentElement)) || shape);
    },
  };
}
