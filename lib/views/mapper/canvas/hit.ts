import { select } from 'd3-selection';
import type { Row } from '../tree/rows';
import type { BoxView, Socket } from './box';
import { ContainerView } from './container';

/** What an element of the canvas stands for. */
export interface Hit {
  box?: BoxView;
  tree?: ContainerView;
  row?: Row;
  socket?: Socket;
  /** The end of the selected connector that a handle moves. */
  handle?: 'from' | 'to';
}

export function hitOf(target: EventTarget | null): Hit {
  function datumAt<Datum>(selector: string): Datum | undefined {
    const element = (target as Element).closest(selector);
    return element ? select<Element, Datum>(element).datum() : undefined;
  }
  const box = datumAt<BoxView>('.sw-box');
  const tree = box instanceof ContainerView ? box : undefined;
  const socket = datumAt<Socket>('.sw-anchor');
  const row =
    socket && 'path' in socket.end ? tree!.rows.nearest(socket.end.path) : datumAt<Row>('.sw-row');
  return { box, tree, row, socket, handle: datumAt('.sw-handle') };
}
