import { isEmpty, omit } from 'underscore';
import { View } from '../../base/view';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';
import { button, make } from '../ui/elements';
import { showDialog } from './dialog';
import { showEmbedding } from './embedding';
import { imageList } from './image-list';
import { Images } from './images';
import { leanPage, stemOf, type Product } from './page';
import { plainTables } from './plain-tables';
import { save } from './save';

/** A table with more shapes has some that are too small to point at. */
const MOST_WITHOUT_ZOOM = 100;

/** The buttons that take the work away: as one page, or as files for a page of one's own. */
export class TakeAway extends View {
  readonly images: Images;
  private readonly downloader = button('Download HTML', () => this.askAndDownload(), {
    id: 'download',
    className: 'primary',
    icon: 'download',
  });

  constructor(
    el: HTMLElement,
    private readonly work: Work,
    private readonly stage: Stage,
    private readonly session: Session,
  ) {
    super({ el });
    this.images = new Images(work);
    const embed = (): void => showEmbedding(work.state, () => this.product(), this.images);
    el.append(button('Embed…', embed, { id: 'embed', icon: 'code' }), this.downloader);
  }

  /** The settings come from the work, since the stage's have the studio's own among them. */
  private async product(): Promise<Product> {
    await this.stage.settled();
    const { diagram } = this.stage;
    const { file, feed, ...made } = this.work.state;
    const shown = diagram.fields;
    made.tables = await plainTables(made.tables, (name) => diagram.table(name)?.key);
    const isCrowded =
      shown.filter((field) => Boolean(field.get('table'))).length > MOST_WITHOUT_ZOOM;
    const settings = {
      svgwire: 'diagram',
      version: 1,
      // A caption is left out while it does not fit.
      zoom: isCrowded || Object.values(made.tables).some(({ caption }) => caption) || undefined,
      // Even an empty group would call for its feature.
      ...omit(made, (group) => isEmpty(group)),
    };
    const showsHtml = shown.some((field) => field.get('control') === 'html');
    return { file: file!, settings, feed, showsHtml };
  }

  private askAndDownload(): void {
    if (this.images.missing.length === 0) return void this.download();
    const proceed = (): void => {
      dialog.close();
      void this.download();
    };
    const dialog = showDialog(
      'linked-images',
      'The drawing links to images',
      make('p', {}, 'Bring each one, and the page will hold it.'),
      imageList(this.images, proceed),
      make(
        'div',
        { className: 'row dialog-end' },
        button('Download without them', proceed, { id: 'without-images' }),
      ),
    );
  }

  private async download(): Promise<void> {
    const { downloader } = this;
    if (downloader.hasAttribute('aria-busy')) return;
    downloader.setAttribute('aria-busy', 'true');
    try {
      const product = await this.product();
      save(`${stemOf(product.file)}.html`, await leanPage(product));
    } catch (cause) {
      this.session.complain('The page could not be made', (cause as Error).message);
    } finally {
      downloader.removeAttribute('aria-busy');
    }
  }
}
