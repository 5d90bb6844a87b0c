import { aggregatesHelp } from './aggregates';
import { catalogue } from './catalogue';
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

export function labelOf(type: string): string {
  if (type === 'uuid') return 'UUID';
  const words = type.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The catalogue, family by family. */
export function listOperators(): OperatorInfo[] {
  const families = {
    Common: { ...commonHelp, ...tablesHelp },
    Numbers: numbersHelp,
    Finance: financeHelp,
    Logic: logicHelp,
    Text: { ...textHelp, ...searchesHelp, ...encodingsHelp, ...idsHelp },
    Dates: { ...datesHelp, ...clockHelp },
    Aggregates: { ...aggregatesHelp, ...columnsHelp },
    Lists: { ...seriesHelp, ...listsHelp, ...pairingsHelp },
  };
  return Object.entries(families).flatMap(([family, entries]) =>
    Object.entries(entries).map(([type, [help, example, result]]) => {
      const definition = catalogue[type]!;
      const { output, aliases } = definition;
      const inputs = declaredPorts(definition);
      const names = { type, label: labelOf(type), family, aliases: aliases?.split(' ') ?? [] };
      return { ...names, inputs, output, help, example, result };
    }),
  );
}
