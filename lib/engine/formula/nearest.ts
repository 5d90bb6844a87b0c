/** The edits between two names, a swap of neighbours counting as one. */
function distance(a: string, b: string): number {
  // edits[i][j] is the distance between the first i letters of a and the first j of b.
  const edits = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = edits[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replacing = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const changing = isSwap ? edits[i - 2]![j - 2]! + 1 : replacing;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, changing));
    }
    edits.push(row);
  }
  return edits[a.length]![b.length]!;
}

/** Only the start of a long name is compared. */
const fold = (name: string): string => name.slice(0, 60).toLowerCase();

/** A sentence, with a space before it, that offers the nearest known name. */
export function offerNearest(name: string, known: Iterable<string>): string {
  const typed = fold(name);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const other = fold(candidate);
    if (Math.abs(typed.length - other.length) > least) continue;
    const edits = distance(typed, other);
    // A slip is seldom in the first letter, so that settles a tie.
    const winsTie = other[0] === typed[0] && fold(best ?? '')[0] !== typed[0];
    if (edits > least || (edits === least && !winsTie)) continue;
    best = candidate;
    least = edits;
  }
  if (best === undefined) return '';
  return least <= name.length / 2 + 1 ? ` Did you mean "${best}"?` : ` The nearest is "${best}".`;
}
