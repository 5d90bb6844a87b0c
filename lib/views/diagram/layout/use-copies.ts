import { addTo } from '../../../base/add-to';
import { SVG } from '../../../base/namespaces';
import { hrefOf } from '../../../drawing/addresses';
import type { Shape } from '../../../drawing/names/shapes';

const MAX_DEPTH = 8;
/** Copies of copies multiply, so no more than this many are followed in one drawing. */
const MAX_COPIES = 20_000;

/** A shape as it is drawn in one place. */
export interface Appearance {
  shape: Pick<Shape, 'element' | 'parts'>;
  /** The element that puts it there, and tells whether it is shown: itself, or a `use`. */
  site: Element;
  /** Brings a stand-in up to date before it is measured. */
  sync?: () => void;
}

/**
 * Gives the function that tells where a reused shape is drawn. The copy that a `use` makes of a shape in
 * `defs` or a `symbol` cannot be measured, so an invisible stand-in is put beside the `use`.
 */
export function appearancesIn(root: SVGSVGElement): (shape: Shape) => Appearance[] {
  let uses: Map<string | null, SVGUseElement[]> | undefined;
  let copies = 0;
  const usesOf = (target: Element): SVGUseElement[] => {
    if (!uses) {
      uses = new Map();
      for (const use of root.querySelectorAll('use')) addTo(uses, hrefOf(use), use);
    }
    return (target.id && uses.get(`#${target.id}`)) || [];
  };

  const copiesOf = (element: Element, depth: number): Appearance[] => {
    const found: Appearance[][] = [];
    for (let target = element; target !== root; target = target.parentElement!) {
      for (const use of depth < MAX_DEPTH ? usesOf(target) : []) {
        if (++copies > MAX_COPIES) break;
        if (target.contains(use)) continue;
        const own = standIn(use, target, element);
        found.push(use.closest('defs,symbol') ? copiesOf(own.shape.element, depth + 1) : [own]);
      }
    }
    return found.flat();
  };

  return (shape) => {
    const found = copiesOf(shape.element, 0);
    return found.length > 0 ? found : [{ shape, site: shape.element }];
  };
}

function standIn(use: SVGUseElement, target: Element, element: Element): Appearance {
  const holder = document.createElementNS(SVG, 'g');
  holder.setAttribute('class', 'sw-stand-in');
  holder.setAttribute('aria-hidden', 'true');

  // Only the line from the target down to the shape is needed.
  const copy = element.cloneNode(true) as SVGGraphicsElement;
  let top: Element = copy;
  for (let each = element; each !== target; each = each.parentElement!) {
    const { attributes, localName } = each.parentElement!;
    const parent = document.createElementNS(SVG, localName === 'symbol' ? 'svg' : localName);
    for (const attribute of attributes) parent.setAttributeNode(attribute.cloneNode() as Attr);
    parent.append(top);
    top = parent;
  }
  holder.append(top);
  for (const each of holder.querySelectorAll('[id]')) each.removeAttribute('id');
  use.after(holder);

  const set = (on: Element, name: string, value: string | null): void => {
    if (value !== null && on.getAttribute(name) !== value) on.setAttribute(name, value);
  };
  const sync = (): void => {
    const shift = `translate(${use.x?.baseVal.value ?? 0} ${use.y?.baseVal.value ?? 0})`;
    set(holder, 'transform', `${use.getAttribute('transform') ?? ''} ${shift}`);
    if (top.localName !== 'svg') return;
    for (const name of ['width', 'height']) set(top, name, use.getAttribute(name));
  };
  sync();
  return { shape: { element: copy }, site: use, sync };
}
