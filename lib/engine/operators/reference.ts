import { aggregatesHelp } from './aggregates';
import { catalogue } from './catalogue';
import { commonHelp } from './common';
import { datesHelp } from './dates';
import { type Port, type PortType, declaredPorts } from './definition';
import { listsHelp } from './lists';
import { logicHelp } from './logic';
import { numbersHelp } from './numbers';
import { pairingsHelp } from './pairings';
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
  const words = type.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The catalogue, family by family. */
export function listOperators(): OperatorInfo[] {
  const families = {
    Common: commonHelp,
    Numbers: numbersHelp,
    Logic: logicHelp,
    Text: textHelp,
    Dates: datesHelp,
    Aggregates: aggregatesHelp,
    Lists: { ...listsHelp, ...pairingsHelp },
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
