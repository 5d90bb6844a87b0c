import { SVG } from '../../base/namespaces';
import type { Name } from './exporters';

/** A drawn thing, as its author thinks of it. */
export interface Shape {
  element: SVGGraphicsElement;
  /** The id as drawn, or a draw.io cell's id. */
  id: string;
  names: Name[];
  /** Whether it lies in `defs` or a `symbol`, and so is drawn only where a `use` copies it. */
  isReused?: boolean;
  /** What was typed into draw.io's Edit Data. */
  properties?: Map<string, string>;
  /** Its label, where that is not inside its element. */
  label?: Element;
  /** What to measure and paint, where that is less than the whole element. */
  parts?: () => SVGGraphicsElement[] | undefined;
}

export const PAINTED = 'rect,circle,ellipse,path,polygon,polyline,line,image,use';

const DRAWN = new Set(`${PAINTED},svg,g,a,switch,text,tspan,foreignObject`.split(','));
const REUSED = new Set(['defs', 'symbol']);

/** Everything that can be drawn, in document order. Gradients, clips and the like are not. */
export function listShapes(
  root: SVGSVGElement,
  namesOf: (element: Element, id: string) => Name[],
): Shape[] {
  const shapes: Shape[] = [];
  const reused: Shape[] = [];
  const visit = (element: Element, list: Shape[]): void => {
    const { localName } = element;
    if (element.namespaceURI !== SVG) return;
    if (DRAWN.has(localName)) {
      const id = element.getAttribute('id') ?? '';
      list.push({
        element: element as SVGGraphicsElement,
        id,
        names: namesOf(element, id),
        isReused: list === reused,
      });
    } else if (REUSED.has(localName)) list = reused;
    else return;
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      visit(child, list);
    }
  };
  visit(root, shapes);
  return shapes.concat(reused);
}

/** A draw.io property or an attribute of the shape. */
export function propertyOf(shape: Shape, name: string): string | null {
  return shape.properties?.get(name) ?? shape.element.getAttribute(name);
}

/** The elements that give a shape its outline and colour. */
export function paintedParts({ element, parts }: Shape): SVGGraphicsElement[] {
  const inside = [...element.querySelectorAll<SVGGraphicsElement>(PAINTED)];
  return parts?.() ?? (inside.length > 0 ? inside : [element]);
}

const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'd', 'points', 'transform'];

/** A name for a shape that has none. It lasts as long as the shape's geometry does. */
export function fingerprint({ element }: Shape): string {
  const first = element.querySelector(PAINTED);
  const values = [element, first, element.parentElement].map((each) =>
    GEOMETRY.map((name) => each?.getAttribute(name)),
  );
  let hash = 0;
  for (const character of values.join()) hash = Math.imul(hash, 31) + character.charCodeAt(0);
  return `${element.localName}@${(hash >>> 0).toString(36)}`;
}
