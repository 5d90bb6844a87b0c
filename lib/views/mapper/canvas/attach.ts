import type { Connector } from '../../../models/mapping/connector';
import type { Mapping } from '../../../models/mapping/mapping';
import type { Folds } from '../state/folds';
import type { BoxView } from './box';
import { follow } from './marks';
import type { DrawnConnector } from './route';

/** Where each connector meets its boxes. Of a folded group, only those to and from it are drawn. */
export function attachConnectors(
  mapping: Mapping,
  folds: Folds,
  boxOf: (id: string) => BoxView,
): DrawnConnector[] {
  const startOf = ({ from }: Connector): DrawnConnector['from'] =>
    boxOf(from.operator).attach({ end: from, direction: 'output' });
  const all: DrawnConnector[] = [];
  for (const connector of mapping.connectors.models) {
    if (folds.hides(connector.to.operator)) continue;
    const to = boxOf(connector.to.operator).attach({ end: connector.to, direction: 'input' });
    if (!folds.hides(connector.from.operator)) {
      all.push({ connector, from: startOf(connector), to });
      continue;
    }
    const outlet = connector;
    for (const inlet of follow(mapping, [outlet], 'from')) {
      if ('path' in inlet.from) all.push({ connector: inlet, from: startOf(inlet), to, outlet });
    }
    all.push({ connector, from: to, to, outlet });
  }
  return all;
}
