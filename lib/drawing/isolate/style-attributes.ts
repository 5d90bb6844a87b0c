/**
 * Under a policy such as `style-src 'self'`, Chromium keeps the text of a `style` attribute but
 * does not apply it. The same text is applied when it is given as `cssText`. Call this only after
 * the attributes have been rewritten.
 */
export function restoreStyleAttributes(root: Element): void {
  const styled = [...root.querySelectorAll<SVGElement>('[style]')];
  if (root.hasAttribute('style')) styled.push(root as SVGElement);
  // A policy refuses all or none, so one that applies speaks for the rest.
  if (styled.some(({ style }) => style?.length)) return;
  for (const element of styled) {
    // jsdom gives a MathML element no style.
    if (element.style) element.style.cssText = element.getAttribute('style')!;
  }
}
