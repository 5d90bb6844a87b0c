// The operators with their help. It needs the code of every one, so it is loaded late.

import type { Catalogue } from './catalogue';
import { type Port, type PortType, declaredPorts } from './definition';
import { familyOf } from './families';
import type { HelpEntry } from './help/help';
import { helpOf } from './help/lines';
import { labelOf } from './type-names';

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

export function listOperators(catalogue: Catalogue): OperatorInfo[] {
  return helpOf(catalogue).map(([type, entry]) => infoOf(catalogue, type, entry));
}
