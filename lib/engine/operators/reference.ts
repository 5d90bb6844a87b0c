import { aggregatesHelp } from './aggregates';
import type { Catalogue } from './catalogue';
import { clockHelp } from './clock';
import { columnsHelp } from './columns';
import { commonHelp } from './common';
import { datesHelp } from './dates';
import { type Port, type PortType, declaredPorts } from './definition';
import { encodingsHelp } from './encodings';
import { financeHelp } from './finance';
import { idsHelp } from './ids';
import { listsHelp } from './lists';
import { logicHelp } from './logic';
import { numbersHelp } from './numbers';
import { pairingsHelp } from './pairings';
import { searchesHelp } from './searches';
import { seriesHelp } from './series';
import { tablesHelp } from './tables';
import { textHelp } from './text';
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

type HelpEntry = readonly [help: string, example: string, result?: unknown];

/** Each family's name, and the help of its operators by type. A feature is a family. */
function familiesOf({ features }: Catalogue): [string, Record<string, HelpEntry>][] {
  const builtIn = Object.entries({
    Common: { ...commonHelp, ...tablesHelp },
    Numbers: numbersHelp,
    Finance: financeHelp,
    Logic: logicHelp,
    Text: { ...textHelp, ...searchesHelp, ...encodingsHelp, ...idsHelp },
    Dates: { ...datesHelp, ...clockHelp },
    Aggregates: { ...aggregatesHelp, ...columnsHelp },
    Lists: { ...seriesHelp, ...listsHelp, ...pairingsHelp },
  });
  const added = features.map(({ name, operators = {} }): [string, Record<string, HelpEntry>] => {
    const entries = Object.entries(operators).map(([operator, { help = '', example = '' }]) => [
      featureType(name, operator),
      [help, example],
    ]);
    return [name, Object.fromEntries(entries)];
  });
  return [...builtIn, ...added];
}

function infoOf(
  catalogue: Catalogue,
  family: string,
  type: string,
  entry: HelpEntry,
): OperatorInfo {
  const definition = catalogue.get(type)!;
  const [help, example, result] = entry;
  return {
    type,
    label: labelOf(type),
    family,
    aliases: definition.aliases?.split(' ') ?? [],
    inputs: declaredPorts(definition),
    output: definition.output,
    help,
    example,
    result,
  };
}

export function describeOperator(catalogue: Catalogue, type: string): OperatorInfo {
  const [family, entries] = familiesOf(catalogue).find(([, each]) => type in each)!;
  return infoOf(catalogue, family, type, entries[type]!);
}

/** The operators of a catalogue, family by family. One whose name another has taken is left out. */
export function listOperators(catalogue: Catalogue): OperatorInfo[] {
  const all = familiesOf(catalogue).flatMap(([family, entries]) =>
    Object.entries(entries).map(([type, entry]) => infoOf(catalogue, family, type, entry)),
  );
  return all.filter(({ type }) => catalogue.typeNamed(nameOfType(type)) === type);
}
