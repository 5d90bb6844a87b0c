// All that reads a drawing and shows it. A page with a mapper alone needs none of it, so the mount
// reaches it only through `get-scenery.ts`.

export { loadDrawing } from '../../drawing/load';
export { readSettings } from '../../models/diagram/settings';
export { adoptLook } from './look';
export { loadOptions } from './load-options';
export { DrawingPlan } from './plan/plan';
export { DrawingScene } from './scene/scene';
