// Paints a part of a shape anew. Symbols, markers and gradients may be shared with other shapes, so a
// shape gets copies of its own before they are changed.

import { SVG } from '../../base/namespaces';
import { hrefOf } from '../addresses';
import type { Edits, Write } from './edits';
import { referredTo, type Paint, type Reference } from './paint';

/** Gives an id that nothing else in the page has. */
type NewId = (stem: string) => string;

interface Copy {
  element: SVGElement;
  /** How many sets of edits use it. */
  users: number;
}

const copies = /* @__PURE__ */ new WeakMap<Element, Map<Reference['by'], Copy>>();
const LONGEST_CHAIN = 8;

/** Gives the function that writes a paint, for its shape alone. */
export function painterOf({ element, property, via }: Paint, edits: Edits, newId: NewId): Write {
  let inOwnCopy = <Inner extends Element>(inner: Inner): Inner => inner;
  for (const { from, by, to } of via) {
    const copy = ownCopy({ from: inOwnCopy(from), by, to }, edits, newId);
    inOwnCopy = (inner) => counterpart(inner, to, copy);
  }
  return edits.style(inOwnCopy(element), property);
}

function ownCopy({ from, by, to }: Reference, edits: Edits, newId: NewId): SVGElement {
  const known = copies.get(from) ?? new Map<Reference['by'], Copy>();
  copies.set(from, known);
  const copy = known.get(by) ?? { element: copyBeside(to, from, newId), users: 0 };
  known.set(by, copy);
  copy.users++;
  edits.onUndo(() => {
    if (--copy.users > 0) return;
    known.delete(by);
    copy.element.parentElement?.remove();
  });
  const { id } = copy.element;
  if (by === 'href') edits.attribute(from, by)(`#${id}`);
  else {
    edits.onUndo(() => drawAnew(from));
    edits.style(from, by)(`url(#${id})`);
    drawAnew(from);
  }
  return copy.element;
}

/** WebKit keeps a line's markers until the line is put into the page again. */
function drawAnew(line: Element): void {
  if (!line.matches(':focus')) line.parentNode?.insertBefore(line, line.nextSibling);
}

/** There it inherits what the original does. Inner ids stay, as the drawing's rules may name them. */
function copyBeside(original: SVGElement, user: Element, newId: NewId): SVGElement {
  const copy = original.cloneNode(true) as SVGElement;
  copy.id = newId('copy');
  const holder = document.createElementNS(SVG, 'defs');
  holder.append(copy);
  const isEarlier = user.compareDocumentPosition(original) & Node.DOCUMENT_POSITION_PRECEDING;
  if (isEarlier || original.localName !== 'marker') original.after(holder);
  else putFirst(holder, original);
  return copy;
}

/** WebKit does not find a new marker or gradient that comes after what refers to it. */
function putFirst(added: Element, inDrawing: Element): void {
  inDrawing.closest('[data-sw-root]')!.prepend(added);
}

function counterpart<Inner extends Element>(inner: Inner, original: Element, copy: Element): Inner {
  if (inner === original) return copy as Inner;
  const parent = inner.parentElement!;
  const index = [...parent.children].indexOf(inner);
  return counterpart(parent, original, copy).children[index] as Inner;
}

export interface Gradient {
  element: SVGElement;
  stops: { element: SVGElement; color: string; opacity: number }[];
}

/** The gradient that a paint is, if it is one. Its stops may be those of another that it refers to. */
export function gradientOf({ element: painted, value }: Paint): Gradient | undefined {
  const element = value.startsWith('url') ? referredTo(painted as SVGElement, value) : undefined;
  let holder = element;
  for (let step = 0; holder && !holder.firstElementChild && step < LONGEST_CHAIN; step++) {
    holder = referredTo(holder, hrefOf(holder));
  }
  const stops = [...(holder?.querySelectorAll<SVGElement>(':scope > stop') ?? [])].map((stop) => {
    const { stopColor, stopOpacity } = getComputedStyle(stop);
    return { element: stop, color: stopColor, opacity: Number(stopOpacity) };
  });
  return element && stops.length > 0 ? { element, stops } : undefined;
}

/** Copies a gradient. Gives the paint that refers to the copy, and a function to colour each stop. */
export function copyGradient(
  { element, stops }: Gradient,
  edits: Edits,
  newId: NewId,
): { value: string; writes: Write[] } {
  const copy = edits.added(element.cloneNode() as SVGElement);
  copy.id = newId('shading');
  putFirst(copy, element);
  const writes = stops.map((stop) => {
    const own = copy.appendChild(stop.element.cloneNode() as SVGElement);
    own.removeAttribute('id');
    return edits.style(own, 'stop-color');
  });
  return { value: `url(#${copy.id})`, writes };
}
