// Adds, copies and pastes operators.

import { SvgWireError } from '../../base/errors';
import { isLiteral } from '../../engine/saved/check-saved';
import { offerNearest } from '../../engine/formula/nearest';
import type { Catalogue } from '../../engine/operators/catalogue';
import { inputPorts, portNumber } from '../../engine/operators/definition';
import { nameOfType } from '../../engine/operators/type-names';
import type { End, SavedConnector, SavedOperator, Settings } from '../../engine/saved/saved';
import { putConnector } from './connect';
import { Container } from './container';
import type { Graph } from './graph';
import { Operator } from './operator';
import { checkEnds } from './rule';

/** Operators with the connectors into them, as plain JSON. */
export interface Clipping {
  operators: SavedOperator[];
  connectors: SavedConnector[];
}

/** Such as `sum1`, or `atan2-1`. */
export function freeId(graph: Graph, stem: string): string {
  const prefix = /\d$/.test(stem) ? `${stem}-` : stem;
  let number = 1;
  while (graph.operators.get(prefix + number)) number++;
  return prefix + number;
}

export function checkSettings(catalogue: Catalogue, type: string, settings: Settings): void {
  catalogue.checkFeatureOf(type);
  const definition = catalogue.get(type);
  if (!definition) {
    const offer = offerNearest(type, catalogue.types().map(nameOfType));
    throw new SvgWireError('unknown-operator', `There is no operator "${type}".${offer}`);
  }
  for (const [name, value] of Object.entries(settings)) {
    if (portNumber(definition, name) < 0) {
      const offer = offerNearest(
        name,
        inputPorts(definition).map((port) => port.name),
      );
      throw new SvgWireError('bad-setting', `The operator ${type} has no input "${name}".${offer}`);
    }
    if (!isLiteral(value)) {
      const message = `The ${name} of ${type} must be text, a number, true, false, null or a list of pairs.`;
      throw new SvgWireError('bad-setting', message);
    }
  }
}

export function addOperator(
  graph: Graph,
  { type, settings = {}, x, y }: Omit<SavedOperator, 'id'>,
): Operator {
  checkSettings(graph.catalogue, type, settings);
  return graph.operators.add(
    new Operator({ id: freeId(graph, nameOfType(type)), type, settings, x, y }),
  );
}

export function copy(graph: Graph, chosen: Operator[]): Clipping {
  const operators = chosen.filter((operator) => !(operator instanceof Container));
  return {
    operators: operators.map((operator) => operator.toJSON() as SavedOperator),
    connectors: operators
      .flatMap((operator) => graph.connectors.findFromTarget(operator))
      .map((each) => each.toJSON()),
  };
}

/** A connector from outside the clipping comes along if this mapping has its start. */
export function paste(graph: Graph, clipping: Clipping, offset: number): Operator[] {
  const moved = (at?: number): number | undefined =>
    Number.isFinite(at) ? at! + offset : undefined;
  const twins = new Map(
    clipping.operators.map(({ id, x, y, ...rest }) => [
      id,
      addOperator(graph, { ...rest, x: moved(x), y: moved(y) }),
    ]),
  );
  const twinOf = (end: End): End => ({
    ...end,
    operator: twins.get(end.operator)?.id ?? end.operator,
  });
  for (const connector of clipping.connectors) {
    const [from, to] = [twinOf(connector.from), twinOf(connector.to)];
    if (twins.has(connector.to.operator) && !checkEnds(graph, from, to)) {
      putConnector(graph, { from, to });
    }
  }
  return [...twins.values()];
}
