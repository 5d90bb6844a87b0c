import { View } from '../../base/view';
import { builtFile } from '../addresses';
import type { Openers } from '../files/openers';
import type { Session } from '../models/session';
import { button, make } from '../ui/elements';

/** Each is a drawing and its settings, in `page/samples`. */
const SAMPLES = [
  { name: 'paint', title: 'Paint calculator', about: 'Inputs, formulas and a level' },
  { name: 'greenhouse', title: 'Greenhouse panel', about: 'A slider, a switch and a fan' },
  { name: 'office', title: 'Office plan', about: 'Rooms coloured from a table' },
];

/** What the desk shows while there is no drawing. */
export class Welcome extends View {
  constructor(
    private readonly openers: Openers,
    private readonly session: Session,
    chooseFile: () => void,
  ) {
    super({ id: 'welcome', className: 'welcome' });
    const cards = SAMPLES.map(({ name, title, about }) =>
      make(
        'button',
        { id: `sample-${name}`, className: 'sample', onclick: () => this.open(name) },
        make('img', { src: builtFile(`studio/samples/${name}.svg`), alt: '' }),
        make('strong', {}, title),
        make('span', { className: 'hint' }, about),
      ),
    );
    this.el.append(
      make(
        'div',
        { className: 'drop-zone' },
        make('h2', {}, 'Drop a drawing here'),
        make(
          'p',
          {},
          'An SVG from draw.io, Figma, Inkscape, Illustrator or any other tool. It needs no names, and stays in your browser.',
        ),
        button('Choose a file', chooseFile, { id: 'choose', className: 'primary', icon: 'open' }),
      ),
      make('h3', {}, 'Or start from a sample'),
      make('div', { className: 'samples' }, ...cards),
      make(
        'p',
        { className: 'elsewhere' },
        'Converting data, such as CSV to XML? ',
        make('a', { href: builtFile('studio/mapper.html') }, 'Open the mapper'),
      ),
    );
  }

  private async open(name: string): Promise<void> {
    const fetchFile = async (file: string): Promise<File> => {
      const response = await fetch(builtFile(`studio/samples/${file}`));
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      return new File([await response.blob()], file);
    };
    try {
      await this.openers.open(await Promise.all([`${name}.svg`, `${name}.json`].map(fetchFile)));
    } catch (cause) {
      this.session.complain('The sample could not be fetched', cause);
    }
  }
}
