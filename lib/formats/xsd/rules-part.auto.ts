import { Part } from '../../base/on-demand';

export const xsdRulesPart = /* @__PURE__ */ new Part('xsd', () => import('./rules'));
