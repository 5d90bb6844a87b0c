import { button, make } from '../ui/elements';
import type { Images } from './images';
import { fileNameAt } from './linked-images';

/** The images that the drawing lacks, each with the ways to bring it. `done` runs when none is left. */
export function imageList(images: Images, done: () => void): HTMLElement {
  const list = make('ul', { className: 'image-list' });
  const fault = make('p', { className: 'fault', role: 'alert' });

  async function bring(name: string, bringing: Promise<void>): Promise<void> {
    fault.textContent = await bringing.then(
      () => '',
      ({ message }: Error) => `${name}: ${message}`,
    );
    draw();
    if (images.missing.length === 0) done();
  }

  function item(address: string): HTMLElement {
    const name = fileNameAt(address) || address;
    const chooser = make('input', { type: 'file', accept: 'image/*', hidden: true });
    chooser.onchange = () =>
      chooser.files?.[0] && bring(name, images.take(address, chooser.files[0]));
    // A drawing alone must not make the browser call another site, so that takes a click.
    const [, host] = /^https?:\/\/(?:[^/@]*@)?([^/?#\\]+)/i.exec(address) ?? [];
    const fetcher =
      host &&
      button(`Fetch from ${host}`, () => bring(name, images.fetch(address)), {
        className: 'fetch-image',
      });
    const label = make('span', { className: 'grow code', title: address }, name);
    return make(
      'li',
      { className: 'row' },
      label,
      fetcher,
      button('Choose…', () => chooser.click()),
      chooser,
    );
  }

  const draw = (): void => list.replaceChildren(...images.missing.map(item));
  draw();
  return make('div', {}, list, fault);
}
