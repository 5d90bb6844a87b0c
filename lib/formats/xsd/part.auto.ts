import { Part } from '../../base/on-demand';
import { xsdRulesPart } from './rules-part.auto';

/** Whoever reads an XSD goes on to use it, so its rules come along. */
export const xsdPart = /* @__PURE__ */ new Part('xsd', async () => {
  const [content] = await Promise.all([import('./contents'), xsdRulesPart.fetch()]);
  return content;
});
