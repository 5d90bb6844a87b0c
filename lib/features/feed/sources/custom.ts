import type { FeedFunction, Hooks } from '../../../views/diagram/feature';
import type { Source } from './source';

/** A function of the page's. It is called again only if it throws or rejects. */
export const customSource =
  (start: FeedFunction, guard: Hooks['guard']): Source =>
  async (line) => {
    const { signal } = line;
    const stop = await start({
      push: (body) => line.receive({ body }),
      fail: (cause = 'The source has failed.') => line.interrupted(cause),
    });
    if (!signal.aborted) await new Promise((done) => signal.addEventListener('abort', done));
    if (typeof stop === 'function') guard('Stopping the feed', stop);
  };
