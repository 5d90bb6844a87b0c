// The operators with their help. This file alone reaches the help, so it can be loaded late.

import { MappingCatalogue } from '../named/mapping-catalogue';
import { namedType } from '../named/named-formula';
import type { Catalogue } from './catalogue';
import { type Port, type PortType, declaredPorts } from './definition';
import { familyOf } from './families';
import { aggregatesHelp } from './help/aggregates';
import { commonHelp } from './help/common';
import { datesHelp } from './help/dates';
import { financeHelp } from './help/finance';
import { listsHelp } from './help/lists';
import { logicHelp } from './help/logic';
import { numbersHelp } from './help/numbers';
import { textHelp } from './help/text';
import type { HelpEntry } from './help/help';
import { featureType, labelOf, nameOfType } from './type-names';

/** An operator as a palette or a manual shows it. */
export interface OperatorInfo {
  type: string;
  /** Such as "Starts with". */
  label: string;
  family: string;
  aliases: string[];
  inputs: Port[];
  output: PortType;
  help: string;
  /** A formula, and what it gives over the sample in the operator reference. */
  example: string;
  result: unknown;
}

/** The help of each operator by its type, in the order in which they are listed. */
function helpOf(catalogue: Catalogue): Map<string, HelpEntry> {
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
  return entries;
}

function infoOf(catalogue: Catalogue, type: string, entry: HelpEntry): OperatorInfo {
  const definition = catalogue.get(type)!;
  const [help, example, result] = entry;
  return {
    type,
    label: labelOf(type),
    family: familyOf(type),
    aliases: definition.aliases?.split(' ') ?? [],
    inputs: declaredPorts(definition),
    output: definition.output,
    help,
    example,
    result,
  };
}

/** The operators of a catalogue, family by family. One whose name another has taken is left out. */
export function listOperators(catalogue: Catalogue): OperatorInfo[] {
  return [...helpOf(catalogue)]
    .filter(([type]) => catalogue.typeNamed(nameOfType(type)) === type)
    .map(([type, entry]) => infoOf(catalogue, type, entry));
}
