import { Part } from '../../../base/on-demand';

export const formulasPart = /* @__PURE__ */ new Part('mapper-formulas', () => import('./contents'));
