// What the keyboard needs where shapes are controls, or where not every field is drawn. In a form of
// boxes alone, the browser's own Tab order and focus outline do the work.

import type { Drawing } from '../../../drawing/load';
import type { Field } from '../../../models/diagram/field';
import type { Scene } from '../contract';
import type { Layout } from '../layout/layout';
import { TabOrder } from '../layout/tab-order';
import { focusRing } from './focus-ring';

export interface GuidedScene extends Pick<Scene, 'stage' | 'warn'> {
  drawing: Drawing;
  fieldAt(element: Element): Field | undefined;
}

/** It is called after each pass of the layout. */
export type Guide = (needs: { hasShapeControls: boolean }) => void;

export function keyboardGuide(scene: GuidedScene, layout: Layout): Guide {
  const tabOrder = new TabOrder(scene.stage, layout, (element) => scene.fieldAt(element));
  const redrawRing = focusRing(scene.stage, scene.drawing.shapes);
  return (needs) => {
    tabOrder.update(needs);
    redrawRing();
  };
}
