// What a table's reader and writer need to know of a mapping, beyond the paths that it reads.

import type { Catalogue } from '../operators/catalogue';
import { inputPorts } from '../operators/definition';
import type { OpenMapping, SavedMapping } from './saved';
import { locate } from '../schema-tree';
import { type CallTerm, KEY, type Term } from '../program/term';
import { isNumber } from '../values/convert';
import { termOf, wiringOf } from '../wiring';

/** The fields of the target's records that take their names from data. */
export function keyedColumns({ connectors }: SavedMapping): string[] {
  return connectors.flatMap(({ to }) => {
    const [name, next] = 'path' in to ? to.path : [];
    return typeof name === 'string' && next === KEY ? name : [];
  });
}

/** For each input of an operator, whether it is read as a number. */
function countedPorts(
  { type, inputs }: CallTerm,
  catalogue: Catalogue,
  isResultCounted: boolean,
): boolean[] {
  const definition = catalogue.get(type)!;
  // With a decimal mark of its own, NUMBER must see the text.
  if (type === 'toNumber') return [!inputs[1]];
  const { output } = definition;
  const isBesideNumber =
    output === 'boolean' && inputs.some((each) => each?.kind === 'literal' && isNumber(each.value));
  const passesOn = output === 'any' && isResultCounted;
  return inputPorts(definition, inputs.length).map(({ type, name }) => {
    // A key is matched as it is written.
    const isValue = type === 'any' && !/^(key|among)/.test(name);
    return type === 'number' || (isValue && (passesOn || isBesideNumber));
  });
}

/** The fields of a source's records that the mapping needs as numbers. */
export function countedColumns(mapping: OpenMapping, source?: string): string[] {
  const { saved, catalogue } = mapping;
  const wiring = wiringOf(mapping);
  const names = new Set<string>();

  function visit(term: Term | undefined, isCounted: boolean): void {
    if (!term) return;
    if (term.kind === 'call') {
      const ports = countedPorts(term, catalogue, isCounted);
      term.inputs.forEach((input, port) => visit(input, ports[port] ?? false));
    }
    const [name] = term.kind === 'field' && term.source === source ? term.path : [];
    if (isCounted && typeof name === 'string') names.add(name);
  }

  for (const { from, to } of saved.connectors) {
    if (!('path' in to)) continue;
    const kind = locate(saved.target.schema, to.path)?.type.kind;
    visit(termOf(wiring, from), kind === 'number' || kind === 'integer');
  }
  return [...names];
}
