import { select } from 'd3-selection';
import type { BoxView, DrawnAnchor } from '../canvas/box';
import { ContainerView } from '../canvas/container';
import type { Side } from '../state/anchors';
import type { Row } from '../tree/rows';

/** What an element of the canvas stands for. */
export interface Hit {
  box?: BoxView;
  /** The box again, if it is a container. */
  container?: ContainerView;
  /** Set for a row, and for the anchor and the chip of one. */
  row?: Row;
  anchor?: DrawnAnchor;
  /** The end of the selected connector that a handle moves. */
  handle?: Side;
}

export function hitOf(target: EventTarget | null): Hit {
  function datumAt<Datum>(selector: string): Datum | undefined {
    const element = (target as Element).closest(selector);
    return element ? select<Element, Datum>(element).datum() : undefined;
  }
  const box = datumAt<BoxView>('.sw-box');
  const container = box instanceof ContainerView ? box : undefined;
  const anchor = datumAt<DrawnAnchor>('.sw-anchor');
  const row =
    anchor && 'path' in anchor.end
      ? container?.tree.nearest(anchor.end.path)
      : datumAt<Row>('.sw-row, .sw-slot');
  return { box, container, row, anchor, handle: datumAt<Side>('.sw-handle') };
}

/** Whether an event began in an element that matches. */
export const isIn = ({ target }: Event, selector: string): boolean =>
  (target as Element).closest(selector) !== null;
