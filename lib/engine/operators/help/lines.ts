import { MappingCatalogue } from '../../named/mapping-catalogue';
import { namedType } from '../../named/named-formula';
import type { Catalogue } from '../catalogue';
import { featureType, nameOfType } from '../type-names';
import { aggregatesHelp } from './aggregates';
import { commonHelp } from './common';
import { datesHelp } from './dates';
import { financeHelp } from './finance';
import { listsHelp } from './lists';
import { logicHelp } from './logic';
import { numbersHelp } from './numbers';
import { textHelp } from './text';
import type { HelpEntry } from './help';

/** The help of each operator, family by family. One whose name another has taken is left out. */
export function helpOf(catalogue: Catalogue): [type: string, HelpEntry][] {
  const families = [
    commonHelp,
    numbersHelp,
    financeHelp,
    logicHelp,
    textHelp,
    datesHelp,
    aggregatesHelp,
    listsHelp,
  ];
  const entries = new Map<string, HelpEntry>(families.flatMap((family) => Object.entries(family)));
  for (const { name: feature, operators = {} } of catalogue.features) {
    for (const [name, { help = '', example = '' }] of Object.entries(operators)) {
      entries.set(featureType(feature, name), [help, example]);
    }
  }
  const named = catalogue instanceof MappingCatalogue ? catalogue.named.saved : [];
  for (const { name, formula, help } of named) {
    entries.set(namedType(name), help ? [help, formula] : [formula, '']);
  }
  return [...entries].filter(([type]) => catalogue.typeNamed(nameOfType(type)) === type);
}
