import { checkLimit } from '../limits';
import { decodeFragment, hrefOf } from '../read/normalize';

/** What is drawn anew for each element that refers to it. */
const REPEATED = 'pattern,mask,marker,clipPath';

function referencesOf(element: Element): string[] {
  const inPaint = [...element.attributes].flatMap(({ value }) =>
    Array.from(value.matchAll(/url\(\s*["']?#([^"')]{1,200})/g), ([, id]) => id!),
  );
  const linked = hrefOf(element)?.trim().split('#')[1];
  return [...inPaint, ...(linked && element.localName !== 'a' ? [linked] : [])];
}

/** Ten levels of ten `use` elements or patterns are a short file, and ten billion shapes. */
export function checkCopies(root: SVGSVGElement): void {
  const [uses, repeated] = [root.querySelectorAll('use'), root.querySelectorAll(REPEATED)];
  if (uses.length + repeated.length === 0) return;
  const byId = new Map([...root.querySelectorAll('[id]')].reverse().map((each) => [each.id, each]));
  const sizes = new Map<Element, number>();

  const sizeOf = (target: Element | undefined, depth: number): number => {
    if (!target) return 0;
    checkLimit('nesting', depth);
    if (!sizes.has(target)) {
      // A cycle is not drawn, so it counts as nothing while it is being counted.
      sizes.set(target, 0);
      let size = 0;
      for (const each of [target, ...target.querySelectorAll('*')])
        size += 1 + copiedBy(each, depth + 1);
      checkLimit('copies', size);
      sizes.set(target, size);
    }
    return sizes.get(target) ?? 0;
  };
  const copiedBy = (element: Element, depth: number): number =>
    referencesOf(element).reduce((sum, id) => sum + sizeOf(byId.get(decodeFragment(id)), depth), 0);

  // One that lies inside another is counted with it.
  for (const each of repeated) if (!each.parentElement?.closest(REPEATED)) sizeOf(each, 0);
  let total = 0;
  for (const use of uses) checkLimit('copies', (total += copiedBy(use, 0)));
}
