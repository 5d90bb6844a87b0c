// Safari 15, Chrome 90 and Firefox 90 lack the built-ins that these functions stand for. The library
// adds nothing to a page's own prototypes, so it calls these instead of a polyfill.

/** As `Object.hasOwn`. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** As `items.at(index)`: a negative index counts from the end. */
export function itemAt<Item>(items: ArrayLike<Item>, index: number): Item | undefined {
  return items[index < 0 ? items.length + index : index];
}

/** As `items.at(-1)`. */
export function lastOf<Item>(items: ArrayLike<Item>): Item | undefined {
  return items[items.length - 1];
}

/** As `items.findLastIndex(test)`. */
export function findLastIndex<Item>(items: ArrayLike<Item>, test: (item: Item) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index]!)) index--;
  return index;
}

/** As `items.findLast(test)`. */
export function findLast<Item>(
  items: ArrayLike<Item>,
  test: (item: Item) => unknown,
): Item | undefined {
  return items[findLastIndex(items, test)];
}

/** As `reportError`: the page's error handlers and its console hear of it, and the caller goes on. */
export function reportUncaught(error: unknown): void {
  const { reportError } = globalThis as Partial<typeof globalThis>;
  if (reportError) return reportError(error);
  setTimeout(() => {
    throw error;
  });
}
