/** Edits between two names, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, (rows[i] = [i])];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = swapped
        ? rows[i - 2]![j - 2]! + 1
        : above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, change);
    }
  }
  return rows[a.length]![b.length]!;
}

/** A sentence, with a space before it, that offers the nearest known name. */
export function offerNearest(name: string, known: Iterable<string>): string {
  const fold = (text: string): string => text.slice(0, 60).toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const [a, b] = [fold(name), fold(candidate)];
    const edits = Math.abs(a.length - b.length) < least ? distance(a, b) : least;
    if (edits < least) [best, least] = [candidate, edits];
  }
  if (best === undefined) return '';
  return least <= name.length / 2 + 1 ? ` Did you mean "${best}"?` : ` The nearest is "${best}".`;
}
