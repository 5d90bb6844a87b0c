import type { Scope } from './scope';

/** The id of each element of a list, as drawn. */
export type Ids = readonly (string | null)[];

/** An id is a global too, and scripts test for these to tell how they were loaded. */
const SNIFFED = /^(module|exports|define|require|global|process|jQuery|\$|_|SvgWire|Backbone|d3)$/;

/** Marks for renaming each id that would take the place of something in the page. */
export function claimClashingIds(root: SVGSVGElement, ids: Ids, scope: Scope): void {
  const inPage = document.querySelectorAll('[id]:not(.sw-stage *)');
  // An image's id would shadow a property of the document.
  const images = root.querySelectorAll('img[id]');
  const taken = new Set([...inPage, ...images].map(({ id }) => id));
  for (const id of ids) {
    if (id && (taken.has(id) || SNIFFED.test(id))) scope.ownId(id);
  }
}

/** Gives elements the ids that the scope has for them. `data-sw-id` keeps the id as drawn. */
export function renameIds(elements: Element[], ids: Ids, scope: Scope): void {
  if (scope.ids.size === 0) return;
  elements.forEach((element, index) => {
    const drawn = ids[index];
    const own = drawn && scope.ids.get(drawn);
    if (!own) return;
    element.setAttribute('data-sw-id', drawn);
    element.id = own;
  });
}
