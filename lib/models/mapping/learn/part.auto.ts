import { Part } from '../../../base/on-demand';

export const learnPart = /* @__PURE__ */ new Part('engine', () => import('./learn'));
