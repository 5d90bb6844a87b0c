// The options `feed`, `staleAfter` and `sendTo`, and the setting `confirm`.
//
// `sources` bring messages, `messages` makes one document of them for each frame, and that goes
// through `diagram.feed`. `stale` marks what is missing or old. `write-back` sends what people change.

import type { Feature } from '../../views/diagram/feature';
import { readLive, type Live } from './options';
import { Panel } from './panel';

export const feed: Feature = {
  name: 'feed',
  attach(diagram, hooks) {
    let panel: Panel | undefined;
    let live: Live = {};

    hooks.onPlan((plan) => {
      // Saved settings cannot hold these options, so they are the page's own.
      const planned = readLive(plan.options);
      const isWanted =
        Object.values(planned).some(Boolean) ||
        plan.fields.some(({ settings }) => settings.confirm);
      return () => {
        live = planned;
        // It is made before the fields are, to hear of what was fed to them early.
        if (isWanted) return void (panel ??= new Panel(diagram, hooks));
        panel?.remove();
        panel = undefined;
      };
    });
    hooks.onScene((scene) => panel?.open(scene, live));
    return () => panel?.remove();
  },
};
