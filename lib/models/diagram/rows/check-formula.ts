import { offerNearest } from '../../../engine/formula/nearest';
import type { Fields } from '../fields';
import { cellOf, type Row } from './row';
import type { RowFormula } from './row-formula';

/** What is wrong with a formula that is computed for these rows, in a sentence or two. */
export function faultOf(
  formula: RowFormula,
  rows: readonly Row[],
  fields: Fields,
): string | undefined {
  const isColumn = (name: string): boolean => rows.some((row) => cellOf(row, name) !== undefined);
  if (isColumn(formula.text) || fields.named(formula.text)) return undefined;
  const unknown = formula.names.find(
    (name) => name !== 'value' && !fields.named(name) && !isColumn(name),
  );
  if (unknown === undefined) return formula.fault;
  const [first] = rows;
  const known = first ? Object.keys(first) : fields.pluck('name');
  const sort = first ? 'column or field' : 'field';
  return `There is no ${sort} "${unknown}".${offerNearest(unknown, known)}`;
}
