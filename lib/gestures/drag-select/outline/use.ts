// The copy that a `use` draws is closed to scripts. So the original is read instead, with the paint
// and the transform that the copy would inherit.

import { IDENTITY, multiply, type Matrix } from '../../../base/geometry';
import { regionsOf } from './outline';
import { inkOf, isHidden, PAINT, SOLID, type Paint } from './paint';
import type { Region } from './region';
import { declaredBox, hasPathData, lengthOf } from '../../../base/outline/shape-data';
import { viewBoxMatrix } from './view-box';

/** What an element of the copy gets from those around it. */
interface Inherited {
  paint: Paint;
  matrix: Matrix;
  /** The `use` that refers to this very element. */
  use?: Element;
}

const CONTAINERS = ['g', 'a', 'svg', 'symbol'];

/** The element that a `use` copies, if it is in the same document. */
export function targetOf(use: Element): Element | null | undefined {
  const [file, id = ''] = (use as SVGUseElement).href.animVal.split('#');
  return file ? null : (use.getRootNode() as Document).getElementById?.(id);
}

/** The shift by which `x` and `y` place what an element holds. */
export function offsetOf(element: Element): Matrix {
  return { ...IDENTITY, e: lengthOf(element, 'x') ?? 0, f: lengthOf(element, 'y') ?? 0 };
}

/** What a `use` paints, less its own offset. */
export function regionsOfUse(use: Element, paint: Paint, matrix: Matrix, zoom: number): Region[] {
  /** The elements that are being read. One that copies itself draws nothing more. */
  const open = new Set<Element>();

  function visit(element: Element | null | undefined, outer: Inherited): Region[] {
    if (!element || open.has(element)) return [];
    const kind = element.localName;
    const style = getComputedStyle(element);
    // A symbol is always hidden in itself, and is drawn only by a `use` of its own.
    const isDrawn = kind === 'symbol' ? outer.use : !isHidden(style);
    if (!isDrawn) return [];

    const own = {
      paint: paintOf(element, style, outer.paint),
      matrix: withTransform(outer.matrix, element),
    };
    const isShape = kind !== 'use' && (hasPathData(element) || SOLID.includes(kind));
    if (isShape) return visitShape(element, own);

    open.add(element);
    const regions = visitContent(element, { ...own, use: outer.use });
    open.delete(element);
    return regions;
  }

  function visitShape(shape: Element, { paint, matrix }: Inherited): Region[] {
    if (paint.visibility !== 'visible') return [];
    const kind = shape.localName;
    const box = kind === 'text' ? (shape as SVGTextElement).getBBox() : declaredBox(shape);
    return regionsOf({ shape, box, paint, ink: inkOf(kind, paint, zoom) }, matrix);
  }

  function visitContent(holder: Element, own: Inherited): Region[] {
    const inside = { paint: own.paint, matrix: contentMatrix(holder, own) };
    if (holder.localName === 'use') return visit(targetOf(holder), { ...inside, use: holder });
    if (!CONTAINERS.includes(holder.localName)) return [];
    return [...holder.children].flatMap((child) => visit(child, inside));
  }

  return visit(targetOf(use), { paint, matrix, use });
}

function withTransform(matrix: Matrix, element: Element): Matrix {
  const steps = Array.from((element as Partial<SVGGElement>).transform?.animVal ?? []);
  return steps.reduce((product, step) => multiply(product, step.matrix), matrix);
}

/** A `symbol` or an `svg` fits its viewBox to the size that its `use` gives it. */
function contentMatrix(holder: Element, { matrix, use }: Inherited): Matrix {
  const shifted = multiply(matrix, offsetOf(holder));
  if (holder.localName !== 'symbol' && holder.localName !== 'svg') return shifted;
  const width = use && lengthOf(use, 'width');
  const height = use && lengthOf(use, 'height');
  return multiply(shifted, viewBoxMatrix(holder as SVGSymbolElement, width, height));
}

/** A property counts as the element's own if it is spelled out there, or differs from its parent's. */
function paintOf(element: Element, style: CSSStyleDeclaration, inherited: Paint): Paint {
  const ofParent = getComputedStyle(element.parentElement ?? element);
  const entries = PAINT.map((name) => {
    const attribute = name.replace(/[A-Z]/, '-$&').toLowerCase();
    const spelled = (element as SVGElement).style[name] || element.getAttribute(attribute);
    const isOwn = spelled ? spelled !== 'inherit' : style[name] !== ofParent[name];
    return [name, isOwn ? style[name] : inherited[name]];
  });
  return Object.fromEntries(entries);
}
