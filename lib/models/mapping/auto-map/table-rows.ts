// Where the rows of a table go in a standard that has lists inside lists. A payment file names an
// account once for each batch and once for each transfer, and a column of accounts means the latter.

import type { Field, Group } from './fields';
import type { Signs } from './likeness';

const inRow = 1.4;
const aboveRow = 0.85;

function liesIn(group: Group | undefined, outer: Group): boolean {
  return group !== undefined && (group === outer || liesIn(group.parent, outer));
}

/** The innermost list that a declared schema requires. */
function rowGroupOf(targets: Field[]): Group | undefined {
  let innermost: Group | undefined;
  for (const { group, node } of targets) {
    const isRequired = !node.schema.sample && group.optional === 0;
    if (isRequired && group.lists > (innermost?.lists ?? 0)) innermost = group;
  }
  while (innermost && innermost.parent!.lists === innermost.lists) innermost = innermost.parent;
  return innermost;
}

/** Gives a factor for the score of a pair. It is a guess, so it only settles what is offered. */
export function rowFactorFor(sources: Field[], targets: Field[]): (pair: Signs) => number {
  const isTable =
    sources.every(({ group }) => group.isTop) &&
    sources.some(({ values }) => values && values.count > 1);
  const row = isTable && rowGroupOf(targets);
  return ({ source: { values }, target }) => {
    const isConstant = !values || (values.count > 1 && values.distinct.size === 1);
    if (!row || isConstant) return 1;
    return liesIn(target.group, row) ? inRow : aboveRow;
  };
}
