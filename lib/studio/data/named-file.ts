// `svgwire studio FILE` puts a link to that file in the page. The page asks for it over and over,
// which works on any disk and with any way of saving, where a watcher of files does not.

import type { Drawings } from '../files/drawings';
import type { Session } from '../models/session';
import type { Work } from '../models/work';

/** Milliseconds between two looks. */
const EVERY = 500;

/** Opens the file that the command line named, and again whenever it is written. */
export async function followNamedFile(
  work: Work,
  drawings: Drawings,
  session: Session,
): Promise<void> {
  const link = document.querySelector<HTMLLinkElement>('link[rel=svgwire-file]');
  if (!link) return;
  const { href, dataset } = link;
  const name = decodeURIComponent(dataset.name!);
  let shown = '';
  let failed: string | undefined;
  let complaint: unknown;

  async function open(response: Response): Promise<void> {
    const version = response.headers.get('etag')!;
    try {
      await drawings.replace(name, await response.arrayBuffer());
      if (complaint && session.get('notice') === complaint) session.unset('notice');
      shown = version;
    } catch (cause) {
      // It may be half written. It is only broken if it is the same at the next look.
      if (failed === version) {
        session.complain(name, cause);
        complaint = session.get('notice');
        shown = version;
      }
      failed = version;
    }
  }

  async function look(): Promise<void> {
    const request = fetch(href, { cache: 'no-store', headers: { 'if-none-match': shown } });
    // The file is absent for a moment while it is replaced, and the command may be started again.
    const response = await request.catch(() => undefined);
    // A person may have gone on to another drawing, which must stay.
    const isWanted = !shown || (work.state.file?.name ?? name) === name;
    if (response?.status === 200 && isWanted) await open(response);
    setTimeout(look, response ? EVERY : EVERY * 10);
  }

  await look();
}
