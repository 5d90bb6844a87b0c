import { SVG } from '../../../core/namespaces';
import { hrefOf } from '../../../drawing/normalize';
import type { Shape } from '../../../drawing/shapes';

const MAX_DEPTH = 8;

/** A shape as it is drawn in one place. `anchor` tells whether it is shown there. */
export interface Appearance {
  shape: Pick<Shape, 'element' | 'parts'>;
  anchor: Element;
  /** Brings a stand-in up to date before it is measured. */
  sync?: () => void;
}

/**
 * Where a shape is drawn. The copy that a `use` makes of a shape in `defs` or a `symbol` cannot be
 * measured, so an invisible stand-in is put beside the `use`.
 */
export function appearancesOf(shape: Shape, root: SVGSVGElement): Appearance[] {
  const { element } = shape;
  const copies = shape.isReused ? copiesOf(element, root, 0) : [];
  return copies.length > 0 ? copies : [{ shape, anchor: element }];
}

function copiesOf(element: SVGGraphicsElement, root: SVGSVGElement, depth: number): Appearance[] {
  const targets = new Map<string | null, Element>();
  for (let each: Element | null = element; each && each !== root; each = each.parentElement) {
    if (each.id) targets.set(`#${each.id}`, each);
  }
  const uses =
    depth < MAX_DEPTH ? [...root.querySelectorAll<SVGUseElement>('use:not(.sw-stand-in *)')] : [];
  return uses.flatMap((use) => {
    const target = targets.get(hrefOf(use));
    if (!target || target.contains(use)) return [];
    const own = standIn(use, target, element);
    return use.closest('defs,symbol') ? copiesOf(own.shape.element, root, depth + 1) : own;
  });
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
  return { shape: { element: copy }, anchor: use, sync };
}
