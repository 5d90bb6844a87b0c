import type { Catalogue } from '../operators/catalogue';
import { featureOfType, foldedName } from '../operators/type-names';
import { offerNearest } from './nearest';
import { formulaError } from './syntax';

/** What serves in place of a spreadsheet's functions that are not here. */
const substitutes: [RegExp, string][] = [
  [/^[VH]LOOKUP$/, 'LOOKUP for an equal key, or TIER for the nearest below'],
  [/^(SUM|COUNT|AVERAGE|MIN|MAX)IFS?$/, 'FILTER inside SUM, COUNT, AVERAGE, MIN or MAX'],
  [/^TEXTJOIN$/, 'JOIN({a, b}, ", ")'],
];

/** The operator that a function's name stands for. */
export function typeOf(name: string, catalogue: Catalogue, position: number): string {
  const type = catalogue.typeNamed(name);
  if (type) return type;
  const instead = substitutes.find(([names]) => names.test(foldedName(name)))?.[1];
  const offer = instead ? ` Use ${instead}.` : offerNearest(name, catalogue.functionNames());
  throw formulaError('unknown-function', `There is no function "${name}"`, position, offer);
}

/** With so many inputs, these names have a spreadsheet's meaning and not their usual one. */
const typesByCount = new Map([
  ['REPLACE 4', 'replaceAt'],
  ['SUBSTITUTE 4', 'replaceNth'],
]);

/** The operator that a call means, once its inputs are counted. A feature's has one meaning. */
export function typeWithCount(name: string, usualType: string, count: number): string {
  if (featureOfType(usualType)) return usualType;
  return typesByCount.get(`${foldedName(name)} ${count}`) ?? usualType;
}
