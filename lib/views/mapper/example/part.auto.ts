import { Part } from '../../../base/on-demand';

export const examplePart = /* @__PURE__ */ new Part('mapper-example', () => import('./panel'));
