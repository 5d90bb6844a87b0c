import { Model } from '../../../base/model';
import type { Diagram, Feature, Warning } from '../../api';
import type { Feed } from '../../models/work';
import { readingsIn, type Reading } from './readings';
import { whyUnread } from './why-unread';

interface Heard {
  readings?: Reading[];
  /** Why nothing can be read just now, in plain words. */
  problem?: string;
}

/**
 * Hears a feed through a diagram with no fields, so that it reads all that a diagram can, and gets
 * each message whole.
 */
export class Listener extends Model<Heard> {
  private diagram?: Diagram;
  private address?: string;

  listen(feed: Feed | undefined): void {
    this.diagram?.remove();
    this.diagram = undefined;
    if (feed?.url !== this.address) this.clear();
    this.address = feed?.url;
    if (!feed) return;
    const receive = (message: unknown): void =>
      void this.set({ readings: readingsIn(message), problem: undefined });
    const ear: Feature = { name: 'listener', attach: (_, hooks) => hooks.addRule({ receive }) };
    const options = { svgContent: '<svg/>', patterns: [], menu: false, feed, features: [ear] };
    const diagram = SvgWire.diagram(document.createElement('div'), options);
    this.diagram = diagram;
    const tell = (problem: string): unknown => this.diagram === diagram && this.set({ problem });
    diagram.ready.catch(({ message }: Error) => tell(message));
    diagram.on('warning', async ({ code, message }: Warning) => {
      if (code === 'bad-message')
        tell(message.replace(/^.*? was passed over\./, 'The answer cannot be used.'));
      if (code !== 'feed-lost') return;
      const why = await whyUnread(feed.url, message);
      if (diagram.el.dataset.connection === 'lost') tell(why);
    });
  }
}
