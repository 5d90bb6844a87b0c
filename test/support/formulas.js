// The formula language and the reference, over all the built-in operators.

import * as formula from '../../lib/engine/formula/formula';
import { fullCatalogue } from '../../lib/engine/operators/full-catalogue';
import * as reference from '../../lib/engine/operators/reference';

export const catalogue = fullCatalogue();

export const parseFormula = (text, options) => formula.parseFormula(text, catalogue, options);

export const listOperators = () => reference.listOperators(catalogue);
