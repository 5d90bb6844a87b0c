/**
 * Under a policy such as `style-src 'self'`, a browser keeps the text of a `style` attribute but
 * does not apply it. The same text is applied when it is given as `cssText`. Call this only after
 * the attributes have been rewritten.
 */
export function restoreStyleAttributes(root: Element): void {
  const styled = [...root.querySelectorAll<SVGElement>('[style]')];
  if (root.hasAttribute('style')) styled.push(root as SVGElement);
  if (styled.length === 0 || allowsStyleAttributes()) return;
  for (const element of styled) {
    // Before Chromium 109, a MathML element has no style.
    if (element.style) element.style.cssText = element.getAttribute('style')!;
  }
}

/** The drawing's own elements cannot tell: Firefox refuses them only once they are in the page. */
function allowsStyleAttributes(): boolean {
  const trial = document.createElement('span');
  trial.setAttribute('style', 'color:red');
  return trial.style.length > 0;
}
