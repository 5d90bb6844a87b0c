import { endKey, type End } from '../../../engine/saved/saved';
import type { Direction } from '../../../models/mapping/anchor';
import type { Connector } from '../../../models/mapping/connector';
import type { Mapping } from '../../../models/mapping/mapping';

/** Says which anchor is meant. A port's number alone does not tell an input from an output. */
export interface AnchorRef {
  end: End;
  direction: Direction;
}

/** One of a connector's two ends. */
export type Side = 'from' | 'to';

export const opposite = (direction: Direction): Direction =>
  direction === 'output' ? 'input' : 'output';

/** The end by which a connector meets an anchor of this direction. */
export const sideAt = (direction: Direction): Side => (direction === 'output' ? 'from' : 'to');

export const anchorKey = ({ end, direction }: AnchorRef): string => direction + endKey(end);

export function connectorsAt({ connectors }: Mapping, { end, direction }: AnchorRef): Connector[] {
  return direction === 'output' ? connectors.findFromSource(end) : connectors.findFromTarget(end);
}
