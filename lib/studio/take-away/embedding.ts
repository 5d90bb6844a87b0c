import type { Feed, WorkState } from '../models/work';
import { button, make } from '../ui/elements';
import { showDialog } from './dialog';
import { imageList } from './image-list';
import type { Images } from './images';
import { builtText } from './library';
import { asAttributes, feedAttributes } from './markup';
import { BUNDLE, fullPage, stemOf, type Product } from './page';
import { save } from './save';

function feedNeeds({ url }: Feed): string[] {
  const { host, hostname, protocol } = new URL(url);
  const isPolled = protocol.startsWith('http');
  const isLocal = /^(localhost|127\.|10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)|\.local$/.test(
    hostname,
  );
  return [
    `Each visitor’s browser reads the feed from ${host}.`,
    isPolled &&
      'Unless that server also serves your page, it must send the header “Access-Control-Allow-Origin”.',
    isLocal && 'That address cannot be reached from the internet.',
    !protocol.endsWith('s:') && 'A page on https may not read it, as it is not secure.',
  ].filter((sentence) => typeof sentence === 'string');
}

function serverNeeds(feed?: Feed): HTMLElement {
  const needs = [
    'The page fetches these files, so it needs a web server. Any static host will do. For a page that opens from a disk, use Download HTML.',
    feed
      ? feedNeeds(feed).join(' ')
      : 'Nothing else runs on a server. Formulas and tables work in the browser.',
  ];
  return make('ul', { id: 'needs' }, ...needs.map((need) => make('li', {}, need)));
}

function copyButton(snippet: HTMLElement): HTMLElement {
  const copy = button(
    'Copy the snippet',
    async () => {
      getSelection()?.selectAllChildren(snippet);
      const copied = await navigator.clipboard?.writeText(snippet.textContent).then(
        () => true,
        () => false,
      );
      copy.textContent = copied ? 'Copied' : 'Now press Ctrl+C';
    },
    { id: 'copy', className: 'primary' },
  );
  return copy;
}

/** The files and the snippet for a page of one's own. `product` gives the work as it is then. */
export function showEmbedding(
  work: WorkState,
  product: () => Promise<Product>,
  images: Images,
): void {
  const [file, feed] = [work.file!, work.feed];
  const settingsName = `${stemOf(file)}.svgwire.json`;
  const addresses = {
    src: encodeURIComponent(file.name),
    settings: encodeURIComponent(settingsName),
  };
  const code = `<script src="${BUNDLE}"></script>\n<svg-wire${asAttributes(addresses)}${feedAttributes(feed)}></svg-wire>`;
  const snippet = make('pre', { id: 'snippet', className: 'code', tabIndex: 0 }, code);
  const fault = make('p', { className: 'fault', role: 'alert' });

  const saver = (
    id: string,
    text: string,
    name: string,
    content: () => BlobPart | Promise<BlobPart>,
  ): HTMLElement =>
    button(
      text,
      async () => {
        try {
          save(name, await content());
        } catch (cause) {
          fault.textContent = (cause as Error).message;
        }
      },
      { id, icon: 'download' },
    );

  const linked: HTMLElement = make(
    'div',
    { className: 'data-stack' },
    make(
      'p',
      {},
      'The drawing only links to these images. Put them inside it, or keep them at their addresses on your own site.',
    ),
    imageList(images, () => linked.remove()),
  );
  showDialog(
    'embedding',
    'Embed it in your page',
    make('h3', {}, '1. Save these three files beside the page'),
    images.missing.length > 0 && linked,
    make(
      'div',
      { id: 'files', className: 'row' },
      saver('save-drawing', file.name, file.name, async () => (await product()).file.bytes),
      saver(
        'save-settings',
        settingsName,
        settingsName,
        async () => `${JSON.stringify((await product()).settings, null, 2)}\n`,
      ),
      saver('save-bundle', BUNDLE, BUNDLE, () => builtText(BUNDLE)),
    ),
    make('h3', {}, '2. Paste this where the drawing should be'),
    snippet,
    make('h3', {}, 'What needs a server'),
    serverNeeds(feed),
    fault,
    make(
      'div',
      { className: 'row dialog-end' },
      saver(
        'save-full-page',
        'One page with every feature and the menu',
        `${stemOf(file)}.html`,
        async () => fullPage(await product()),
      ),
      copyButton(snippet),
    ),
  );
}
