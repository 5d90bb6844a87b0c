import { hrefOf, percentDecoded } from '../addresses';
import { checkLimit } from '../limits';

/** What is drawn anew for each element that refers to it. */
const REPEATED = 'pattern,mask,marker,clipPath';
const LOCAL_URL = /url\(\s*["']?#([^"')]{1,200})/g;

/**
 * Refuses a drawing that would draw too many copies. Ten levels of ten `use` elements or patterns
 * are a short file, and ten billion shapes.
 */
export function checkCopies(root: SVGSVGElement): void {
  const uses = root.querySelectorAll('use');
  const repeated = root.querySelectorAll(REPEATED);
  if (uses.length + repeated.length === 0) return;
  const byId = elementsById(root);
  const sizes = new Map<Element, number>();

  /** How many elements one copy of the target draws. */
  function sizeOf(target: Element, depth: number): number {
    checkLimit('nesting', depth);
    const known = sizes.get(target);
    if (known !== undefined) return known;
    // A cycle is not drawn, so it counts as nothing while it is being counted.
    sizes.set(target, 0);
    let size = 0;
    for (const element of [target, ...target.querySelectorAll('*')]) {
      size += 1 + copiedBy(element, depth + 1);
    }
    checkLimit('copies', size);
    sizes.set(target, size);
    return size;
  }

  function copiedBy(element: Element, depth: number): number {
    let count = 0;
    for (const id of idsReferredToBy(element)) {
      const target = byId.get(percentDecoded(id));
      if (target) count += sizeOf(target, depth);
    }
    return count;
  }

  for (const element of repeated) {
    // One that lies inside another is counted with it.
    if (!element.parentElement?.closest(REPEATED)) sizeOf(element, 0);
  }
  let total = 0;
  for (const use of uses) {
    total += copiedBy(use, 0);
    checkLimit('copies', total);
  }
}

/** Of several elements with one id, the first counts. */
function elementsById(root: Element): Map<string, Element> {
  const lastFirst = [...root.querySelectorAll('[id]')].reverse();
  return new Map(lastFirst.map((element) => [element.id, element]));
}

function idsReferredToBy(element: Element): string[] {
  const inPaint = [...element.attributes].flatMap(({ value }) =>
    Array.from(value.matchAll(LOCAL_URL), ([, id]) => id!),
  );
  const linked = hrefOf(element)?.trim().split('#')[1];
  return linked && element.localName !== 'a' ? [...inPaint, linked] : inPaint;
}
