import { Part } from '../../../base/on-demand';
import type { Layout } from '../layout/layout';
import type { Guide, GuidedScene } from './keyboard';

const part = new Part('drawing', () => import('./keyboard'));

/** Until its code has come, Tab follows the order of the elements. */
export function keyboardGuide(scene: GuidedScene, layout: Layout): Guide {
  let guide: Guide | undefined;
  const update: Guide = (needs) => {
    guide ??= part.content?.keyboardGuide(scene, layout);
    if (guide) guide(needs);
    else if (needs.hasShapeControls || layout.culls) {
      part.fetch().then(() => update(needs), scene.warn);
    }
  };
  return update;
}
