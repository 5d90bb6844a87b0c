import type { Box } from './geometry';

/** Sorts into rows from the top, and each row as the language runs. */
export function inReadingOrder<T>(items: T[], boxOf: (item: T) => Box, rightToLeft: boolean): T[] {
  const placed = items.map((item) => ({ item, box: boxOf(item), row: 0 }));
  placed.sort((a, b) => a.box.y - b.box.y);
  let row = 0;
  let bottom = -Infinity;
  for (const each of placed) {
    const { y, height } = each.box;
    // A shape joins a row if it starts in the upper half of the row's shortest member.
    if (y > bottom) {
      row++;
      bottom = Infinity;
    }
    bottom = Math.min(bottom, y + height / 2);
    each.row = row;
  }
  const direction = rightToLeft ? -1 : 1;
  placed.sort((a, b) => a.row - b.row || (a.box.x - b.box.x) * direction);
  return placed.map(({ item }) => item);
}
