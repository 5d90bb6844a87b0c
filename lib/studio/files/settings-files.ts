import type { Session } from '../models/session';
import type { Work, WorkState } from '../models/work';
import type { Opener } from './openers';

/** The part of the work that saved settings hold, as a diagram reads them. */
export async function workIn(settings: object): Promise<Partial<WorkState>> {
  const reader = SvgWire.diagram(document.createElement('div'), { settings });
  try {
    await reader.ready;
    const { fields = {}, tables = {}, places = {}, wiring } = reader.toJSON();
    return { fields, tables, places, wiring };
  } finally {
    reader.remove();
  }
}

/** Opens settings that were saved earlier. Other JSON is data. */
export const settingsOpener = (work: Work, session: Session): Opener => ({
  endings: ['.json'],

  takes: async (file) =>
    /\.json$/i.test(file.name) && /"svgwire"\s*:\s*"diagram"/.test(await file.text()),

  async open(file) {
    work.edit(await workIn(JSON.parse(await file.text())));
    if (!work.state.file) session.tell('The settings are in. Now open their drawing.');
  },
});
