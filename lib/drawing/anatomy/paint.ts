// What an element is filled and stroked with, however its file says so: by an attribute, a class, an
// ancestor, or the symbol that it copies.

import { hrefOf, percentDecoded } from '../addresses';
import { PAINTED } from '../names/shapes';

/** A fill, a stroke, or the colour of HTML text, as it was drawn. */
export interface Paint {
  /** The element to restyle. Inside a `use` or a marker, other shapes may share it. */
  element: SVGElement | HTMLElement;
  property: 'fill' | 'stroke' | 'color';
  /** As it is computed: a colour, or the `url(…)` of a gradient or a pattern. */
  value: string;
  /** The references that lead from the shape to the element, if it is shared. */
  via: Reference[];
}

/** A `use`, or a line with a marker, and what it draws. */
export interface Reference {
  from: SVGElement;
  by: 'href' | (typeof MARKERS)[number];
  to: SVGElement;
}

const MARKERS = ['marker-start', 'marker-mid', 'marker-end'] as const;
const DEEPEST = 6;
/** Elements whose contents are not drawn where they stand. */
export const UNDRAWN = 'defs,symbol,mask,clipPath,marker,pattern';

/** The element in the same drawing that `url(#…)` or `#…` refers to. */
export function referredTo(from: SVGElement, address: string | null): SVGElement | undefined {
  const id = /#(.+?)(?:"\).*|\))?$/.exec(address ?? '')?.[1];
  if (!id) return undefined;
  const root = from.closest<SVGSVGElement>('[data-sw-root]');
  const tree = from.getRootNode() as Partial<Document>;
  // The page's own table of ids is the quicker, but another drawing may have the id too.
  const quick = tree.getElementById?.(id) as SVGElement | null | undefined;
  if (quick && root?.contains(quick)) return quick;
  const found = root?.getElementById(id) ?? root?.getElementById(percentDecoded(id));
  return (found as SVGElement | null) ?? undefined;
}

/** Whether an opacity is 0, or only so much more that a tool lets the shape be clicked. */
export const isClear = (opacity: string): boolean => parseFloat(opacity) <= 0.02;

/** Whether a paint shows at all. */
function isPainted(style: CSSStyleDeclaration, property: 'fill' | 'stroke'): boolean {
  const value = style.getPropertyValue(property);
  if (property === 'stroke' && (!value || parseFloat(style.strokeWidth) === 0)) return false;
  const alpha = /^rgba\(.*,(.*)\)$/.exec(value)?.[1] ?? '1';
  const opacity = style.getPropertyValue(`${property}-opacity`);
  return value !== 'none' && value !== 'transparent' && !isClear(alpha) && !isClear(opacity);
}

/** The paints that show on a figure, on a text and its spans, or on all that a `use` copies. */
export function paintsOf(element: SVGElement, via: Reference[] = []): Paint[] {
  if (element.localName === 'use') return paintsThrough(element, 'href', via);
  if (element.localName === 'image') return [];
  if (element.localName === 'foreignObject') {
    return holdersOfText(element).map((holder) => {
      return { element: holder, property: 'color', value: getComputedStyle(holder).color, via };
    });
  }
  const holders = element.matches('text,tspan') ? holdersOfText(element) : [];
  return [...new Set([element, ...holders])].flatMap((each) => {
    const own = getComputedStyle(each);
    return (['fill', 'stroke'] as const).flatMap((property) => {
      if (property === 'fill' && each.localName === 'line') return [];
      const style = styleThatDecides(each, own, property, via);
      const value = style.getPropertyValue(property);
      return isPainted(style, property) ? { element: each, property, value, via } : [];
    });
  });
}

/** The paints of the markers on a line. */
export function markerPaints(element: SVGElement): Paint[] {
  if (!element.matches('path,line,polyline,polygon')) return [];
  return MARKERS.flatMap((name) => paintsThrough(element, name, []));
}

function paintsThrough(from: SVGElement, by: Reference['by'], via: Reference[]): Paint[] {
  const address = by === 'href' ? hrefOf(from) : getComputedStyle(from).getPropertyValue(by);
  const to = referredTo(from, address);
  if (!to || via.length >= DEEPEST || to.contains(from)) return [];
  const leaves = `${PAINTED},text`;
  const inside = [...to.querySelectorAll<SVGElement>(leaves)].filter((each) => {
    const holder = each.closest(UNDRAWN);
    return !holder || holder.contains(to);
  });
  const path = [...via, { from, by, to }];
  return (to.matches(leaves) ? [to] : inside).flatMap((each) => paintsOf(each, path));
}

/** A copy inherits from its `use`, but a browser tells only of the original, which does not. */
function styleThatDecides(
  element: Element,
  style: CSSStyleDeclaration,
  property: 'fill' | 'stroke',
  via: Reference[],
): CSSStyleDeclaration {
  const last = via[via.length - 1];
  if (last?.by !== 'href') return style;
  const around = getComputedStyle(last.to.parentElement!);
  const stating = element.closest(`[${property}],[style*="${property}:"]`);
  const isOwn = last.to.contains(stating) || style[property] !== around[property];
  if (isOwn) return style;
  return styleThatDecides(last.from, getComputedStyle(last.from), property, via.slice(0, -1));
}

function holdersOfText(element: Element): (SVGElement | HTMLElement)[] {
  const hasText = ({ childNodes }: Element): boolean =>
    [...childNodes].some((node) => node.nodeName === '#text' && node.textContent?.trim());
  const inside = element.querySelectorAll<HTMLElement>(':not(title,desc,style)');
  return [...inside].filter((each) => hasText(each) || each.matches('tspan'));
}
