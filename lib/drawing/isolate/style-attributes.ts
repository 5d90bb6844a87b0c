/**
 * Under a policy such as `style-src 'self'`, Chromium keeps the text of a `style` attribute but
 * does not apply it. The same text is applied when it is given as `cssText`. Call this only after
 * the attributes have been rewritten.
 */
export function restoreStyleAttributes(root: Element): void {
  for (const element of [root, ...root.querySelectorAll('[style]')]) {
    // jsdom gives a MathML element no style.
    const { style } = element as Partial<SVGElement>;
    if (style?.length !== 0) continue;
    const text = element.getAttribute('style');
    if (text) style.cssText = text;
  }
}
