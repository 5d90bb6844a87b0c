/**
 * Gives a function that takes each new list of distinct items, and says what came and what went.
 * Items that keep their order are passed over with no look-up, so a small change to a long list is
 * quick.
 */
export function differ<Item>(): (next: readonly Item[]) => [added: Item[], removed: Item[]] {
  const members = new Set<Item>();
  let last: readonly Item[] = [];

  return (next) => {
    const added: Item[] = [];
    /** Items of the last list that were skipped to reach a later one. They may still turn up. */
    const skipped = new Set<Item>();
    let inLast = 0;
    for (let index = 0; index < next.length; index++) {
      const item = next[index]!;
      if (item === last[inLast]) {
        inLast++;
      } else if (!members.has(item)) {
        members.add(item);
        added.push(item);
      } else if (skipped.has(item)) {
        skipped.delete(item);
      } else {
        for (; last[inLast] !== item; inLast++) skipped.add(last[inLast]!);
        inLast++;
      }
    }
    const removed = [...skipped, ...last.slice(inLast)];
    for (const item of removed) members.delete(item);
    last = next;
    return [added, removed];
  };
}
