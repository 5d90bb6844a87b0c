import { catalogue } from '../operators/catalogue';
import { offerNearest } from './nearest';
import { formulaError } from './syntax';

let typesByName: Map<string, string> | undefined;

/** Case, underscores and the dot of `STDEV.S` do not count. */
const folded = (name: string): string => name.replace(/[_.]/g, '').toUpperCase();

/** What serves in place of a spreadsheet's functions that are not here. */
const substitutes: [RegExp, string][] = [
  [/^[VH]LOOKUP$/, 'LOOKUP for an equal key, or TIER for the nearest below'],
  [/^(SUM|COUNT|AVERAGE|MIN|MAX)IFS?$/, 'FILTER inside SUM, COUNT, AVERAGE, MIN or MAX'],
  [/^TEXTJOIN$/, 'JOIN({a, b}, ", ")'],
];

/** The operator that a function's name stands for. */
export function typeOf(name: string, position: number): string {
  typesByName ??= new Map(
    Object.entries(catalogue).flatMap(([type, { aliases = type }]) =>
      [type, ...aliases.split(' ')].map((each) => [folded(each), type]),
    ),
  );
  const type = typesByName.get(folded(name));
  if (type) return type;
  const instead = substitutes.find(([names]) => names.test(folded(name)))?.[1];
  const offer = instead ? ` Use ${instead}.` : offerNearest(name, typesByName.keys());
  throw formulaError('unknown-function', `There is no function "${name}"`, position, offer);
}

/** With so many inputs, these names have a spreadsheet's meaning and not their usual one. */
const typesByCount = new Map([
  ['REPLACE 4', 'replaceAt'],
  ['SUBSTITUTE 4', 'replaceNth'],
]);

export const typeWithCount = (name: string, count: number): string | undefined =>
  typesByCount.get(`${folded(name)} ${count}`);
