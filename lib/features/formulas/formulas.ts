// The setting `formula`: an output that is computed from other fields, as a spreadsheet's cell is.

import { NotFetched } from '../../base/on-demand';
import { parseTerm } from '../../engine/formula/parse';
import type { Catalogue } from '../../engine/operators/catalogue';
import { formulaCatalogue } from '../../engine/operators/formula-catalogue';
import { dates } from '../../engine/values/get-dates';
import type { Feature } from '../../views/diagram/feature';
import { FormulaRule } from './rule';

/** Throws `NotFetched` if a formula needs an operator that is still to come. Faults show later. */
function checkFetched(formula: string, catalogue: Catalogue): void {
  try {
    parseTerm(formula, catalogue);
  } catch (error) {
    if (error instanceof NotFetched) throw error;
  }
}

export const formulas: Feature = {
  name: 'formulas',
  attach(diagram, hooks) {
    const makeCatalogue = (): Catalogue => formulaCatalogue(hooks.features);
    const rule = new FormulaRule(diagram.fields, makeCatalogue);
    rule.onNotFetched = (absence) => {
      rule.pending = absence.fetch().then(() => hooks.recalculate(), hooks.fail);
    };
    hooks.addRule(rule);
    hooks.onPlan(({ fields }) => {
      const catalogue = makeCatalogue();
      for (const { settings } of fields) {
        if (settings.formula) checkFetched(settings.formula, catalogue);
      }
      // The code for dates would otherwise come with the first one, and its results a moment late.
      if (fields.some(({ settings }) => settings.control === 'date')) dates();
    });
  },
};
