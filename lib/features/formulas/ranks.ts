import type { Cell } from './cells';

type Neighbours = (cell: Cell) => Cell[];

/** Ranks cells in the order to compute them in, and marks those that depend on themselves. */
export function rankCells(cells: Cell[], sourcesOf: Neighbours, readersOf: Neighbours): void {
  const left = new Set(cells);
  const sound = takeInOrder(left, sourcesOf, readersOf);
  // What only reads from a circle is empty, not at fault. It is found from the other end.
  const followers = takeInOrder(left, readersOf, sourcesOf).reverse();
  [...sound, ...followers].forEach((cell, rank) => (cell.rank = rank));

  for (const cell of left) {
    const through = sourcesOf(cell).find((each) => left.has(each));
    const name = through?.field.attributes.name;
    cell.fault = `Circular formula: it depends on itself through “${name}”.`;
    cell.rank = -1;
  }
}

/** Takes each cell out of `left` once all that come before it are out. Those of a circle stay. */
function takeInOrder(left: Set<Cell>, before: Neighbours, after: Neighbours): Cell[] {
  const waitingFor = new Map<Cell, number>();
  for (const cell of left) {
    waitingFor.set(cell, before(cell).filter((each) => left.has(each)).length);
  }
  const order = [...left].filter((cell) => waitingFor.get(cell) === 0);
  // The list grows while it is walked.
  for (const cell of order) {
    left.delete(cell);
    for (const next of after(cell)) {
      const count = (waitingFor.get(next) ?? 0) - 1;
      waitingFor.set(next, count);
      if (count === 0) order.push(next);
    }
  }
  return order;
}
