// All that reads a drawing and shows it. A page with a mapper alone needs none of it, so the mount
// reaches it only through `get-scenery.ts`.

export { loadDrawing } from '../../drawing/load';
export { checkCodeFor } from './check-code';
export { adoptLook } from './look';
export { loadOptions } from './load-options';
export { explainNoFields } from './no-fields';
export { DrawingPlan } from './plan/plan';
export { DrawingScene } from './scene/scene';
