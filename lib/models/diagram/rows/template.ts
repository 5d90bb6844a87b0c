// Text with formulas in braces, such as `{name}: {temp} °C`. A brace that is doubled stands for
// itself, and so does one that is never closed.

import { RowFormula, type FormulaContext } from './row-formula';

/** Plain text and formulas, in their order. */
export type Template = readonly (string | RowFormula)[];

/** The place of the brace that closes the one at `start`. A formula may hold braces and quotes. */
function closingBrace(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"[^"]*"|[{}]/g)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth === 0) return start + index;
  }
  return undefined;
}

export function parseTemplate(text: string, context: FormulaContext): Template {
  const pieces: (string | RowFormula)[] = [];
  let plain = '';
  let mayClose = true;
  for (let at = 0; at < text.length; at++) {
    const sign = text[at]!;
    const isDoubled = '{}'.includes(sign) && text[at + 1] === sign;
    const opens: boolean = sign === '{' && !isDoubled && mayClose;
    const end: number | undefined = opens ? closingBrace(text, at) : undefined;
    if (end === undefined) {
      plain += sign;
      if (isDoubled) at++;
      if (opens) mayClose = false;
    } else {
      pieces.push(plain, new RowFormula(text.slice(at + 1, end).trim(), context));
      plain = '';
      at = end;
    }
  }
  return [...pieces, plain].filter((piece) => piece !== '');
}

export const formulasIn = (template: Template): RowFormula[] =>
  template.filter((piece): piece is RowFormula => typeof piece !== 'string');
