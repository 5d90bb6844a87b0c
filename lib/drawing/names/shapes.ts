import { SVG } from '../../base/namespaces';
import type { Name, NameReader } from './names';

/** A drawn thing, as its author thinks of it. */
export interface Shape {
  element: SVGGraphicsElement;
  /** The id as drawn, or a draw.io cell's id. */
  id: string;
  /** The likeliest to be its author's comes first. */
  names: Name[];
  /** Whether it lies in `defs` or a `symbol`, and so is drawn only where a `use` copies it. */
  isReused?: boolean;
  /** What was typed into draw.io's Edit Data. */
  properties?: Map<string, string>;
  /** Its label, where that is not inside its element. */
  label?: Element;
  /** For a draw.io cell that has no group: what draws it, and what draws the cells inside it. */
  members?: { own: SVGGraphicsElement[]; nested: SVGGraphicsElement[] };
  /** What to measure and paint, where that is less than the whole element. */
  parts?: () => SVGGraphicsElement[] | undefined;
}

/** Selects the elements that paint something other than text. */
export const PAINTED = 'rect,circle,ellipse,path,polygon,polyline,line,image,use';

const DRAWN = new Set(`${PAINTED},svg,g,a,switch,text,tspan,foreignObject`.split(','));
const REUSED = new Set(['defs', 'symbol']);

/**
 * Everything that can be drawn, in document order, with the reused shapes last. Gradients, clips
 * and the like are not shapes.
 */
export function listShapes(root: SVGSVGElement, namesOf: NameReader): Shape[] {
  const direct: Shape[] = [];
  const reused: Shape[] = [];

  function visit(element: Element, list: Shape[]): void {
    if (element.namespaceURI !== SVG) return;
    const { localName } = element;
    if (DRAWN.has(localName)) {
      const id = element.getAttribute('id') ?? '';
      const names = namesOf(element, id);
      list.push({ element: element as SVGGraphicsElement, id, names, isReused: list === reused });
      visitChildren(element, list);
    } else if (REUSED.has(localName)) {
      visitChildren(element, reused);
    }
  }

  function visitChildren(parent: Element, list: Shape[]): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      visit(child, list);
    }
  }

  visit(root, direct);
  return direct.concat(reused);
}

/** A draw.io property or an attribute of the shape. */
export function propertyOf(shape: Shape, name: string): string | null {
  return shape.properties?.get(name) ?? shape.element.getAttribute(name);
}

/**
 * What a pattern is tried on: all the shape's names, or those in one attribute. There they come
 * first as the exporter meant them, then class by class, and last as written.
 */
export function namesIn(shape: Shape, attribute?: string): Name[] {
  if (!attribute) return shape.names;
  const whole = propertyOf(shape, attribute) ?? '';
  const values = attribute === 'class' ? new Set([...whole.split(/\s+/), whole]) : [whole];
  const written = [...values].filter(Boolean).map((value) => ({ value, attribute }));
  return shape.names.filter((name) => name.attribute === attribute).concat(written);
}
