import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Opener } from './openers';

/** Opens settings that were saved earlier, as a diagram reads them. Other JSON is data. */
export const settingsOpener = (work: Work, session: Session): Opener => ({
  endings: ['.json'],

  takes: async (file) =>
    /\.json$/i.test(file.name) && /"svgwire"\s*:\s*"diagram"/.test(await file.text()),

  async open(file) {
    const settings: object = JSON.parse(await file.text());
    const reader = SvgWire.diagram(document.createElement('div'), { settings });
    try {
      await reader.ready;
      const { fields = {}, tables = {}, places = {}, wiring } = reader.toJSON();
      work.edit({ fields, tables, places, wiring });
      if (!work.state.file) session.tell('The settings are in. Now open their drawing.');
    } finally {
      reader.remove();
    }
  },
});
