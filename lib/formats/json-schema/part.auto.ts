import { Part } from '../../base/on-demand';

export const jsonSchemaPart = /* @__PURE__ */ new Part('json-schema', () => import('./describe'));
