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
    const passed = new Set<Item>();
    let at = 0;
    for (let index = 0; index < next.length; index++) {
      const item = next[index]!;
      if (item === last[at]) {
        at++;
      } else if (!members.has(item)) {
        members.add(item);
        added.push(item);
      } else if (!passed.delete(item)) {
        while (last[at] !== item) passed.add(last[at++]!);
        at++;
      }
    }
    const removed = [...passed, ...last.slice(at)];
    for (const item of removed) members.delete(item);
    last = next;
    return [added, removed];
  };
}
