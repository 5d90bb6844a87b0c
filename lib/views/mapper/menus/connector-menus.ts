import type { Connector } from '../../../models/mapping/connector';
import type { MenuEntry } from '../../menu/menu';
import { connectorsAt, type AnchorRef } from '../state/anchors';
import { lift, type Connecting } from '../state/connecting';
import type { Selection } from '../state/selection';
import type { Wording } from '../state/wording';
import { offerEntries, type Offer } from './offer';

/** How many of an anchor's connectors its menu lists. */
const LISTED = 8;

/** The entries that make, select and move connectors. */
export class ConnectorMenus {
  constructor(
    private readonly connecting: Connecting,
    private readonly selection: Selection,
    private readonly wording: Wording,
  ) {}

  /** `board` is the element that has the focus while a connector is selected. */
  ofAnchor(anchor: AnchorRef, board: HTMLElement): MenuEntry[] {
    const { connecting, selection, wording } = this;
    const { editable, mapping } = connecting.edits;
    const connectors = connectorsAt(mapping, anchor);
    const offers: Offer[] = [
      { label: 'connect', when: editable, action: () => connecting.choose(anchor) },
      {
        label: 'disconnect',
        when: editable && connectors.length > 0,
        action: () => connecting.disconnect(anchor),
      },
    ];
    const selecting = connectors.slice(0, LISTED).map((connector) => ({
      label:
        anchor.direction === 'input'
          ? wording.say('connectorFrom', { name: wording.nameOf(connector.from) })
          : wording.say('connectorTo', { name: wording.nameOf(connector.to) }),
      action() {
        board.focus({ preventScroll: true });
        selection.select([connector]);
      },
    }));
    return [...offerEntries(wording.say, [offers]), ...selecting];
  }

  ofConnector(connector: Connector): MenuEntry[] {
    const { connecting } = this;
    const { say } = this.wording;
    return [
      { label: say('repointStart'), action: () => connecting.begin(lift([connector], 'from')) },
      { label: say('repointEnd'), action: () => connecting.begin(lift([connector], 'to')) },
    ];
  }
}
