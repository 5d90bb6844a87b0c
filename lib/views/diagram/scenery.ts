// All that reads a drawing and shows it. A page with a mapper alone needs none of it, so the mount
// reaches it only through `get-scenery.ts`.

export { loadDrawing } from '../../drawing/load';
export { Numbers } from '../../models/diagram/field-code';
export { readSettings } from '../../models/diagram/settings';
export { loadOptions } from './load-options';
export { DrawingPlan } from './plan/plan';
export { DrawingScene } from './scene/scene';
