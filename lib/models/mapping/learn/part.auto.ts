import { Part } from '../../../base/on-demand';
import { regexPart } from '../../../base/safe-regex/part.auto';
import { fetchOperators } from '../../../engine/operators/on-demand';

/** The search tries most operators, and would otherwise start again for each that is missing. */
export const learnPart = /* @__PURE__ */ new Part('engine', async () => {
  const [content] = await Promise.all([import('./learn'), fetchOperators(), regexPart.fetch()]);
  return content;
});
