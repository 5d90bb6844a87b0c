import { select } from 'd3-selection';
import type { Fields } from '../../models/diagram/fields';
import type { ConnectionState, Scene } from '../../views/diagram/feature';
import { say } from './texts';

export interface StatusLine {
  show(state: ConnectionState | undefined): void;
  remove(): void;
}

/** The line beneath a drawing: the connection's state, and what the hatching means. */
export function statusLine({ host, plans }: Scene, fields: Fields): StatusLine {
  const line = select(host).append('div').classed('sw-status', true);
  const connection = line.append('span').classed('sw-connection', true).attr('role', 'status');
  const key = line.append('span').classed('sw-stale-count', true);
  let isDue = false;

  const count = (): void => {
    isDue = false;
    const stale = fields.filter((field) =>
      Boolean(field.attributes.stale && plans.get(field)?.shapes.length),
    );
    key.text(stale.length > 0 ? say(fields, 'staleCount', stale.length) : '');
  };
  const countSoon = (): void => {
    if (!isDue) queueMicrotask(count);
    isDue = true;
  };
  fields.on('change:stale', countSoon);
  return {
    show(state) {
      select(host).attr('data-connection', state ?? null);
      connection.text(state ? say(fields, state) : '');
    },
    remove() {
      fields.off('change:stale', countSoon);
      host.removeAttribute('data-connection');
      line.remove();
    },
  };
}
