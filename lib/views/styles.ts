/**
 * Puts one of our stylesheets in the page, once. It goes first, so that the page's own rules of
 * the same weight win. Tailwind 4 keeps its utilities in a cascade layer, which any unlayered rule
 * would beat, so there ours goes beneath them in that layer.
 */
export function useStyles(name: string, css: string, near: Element): void {
  const root = near.getRootNode();
  const parent = root instanceof ShadowRoot ? root : near.ownerDocument.head;
  if (parent.querySelector(`style[data-svgwire="${name}"]`)) return;
  const style = near.ownerDocument.createElement('style');
  style.dataset.svgwire = name;
  if (hasUtilitiesLayer(near.ownerDocument)) {
    style.textContent = `@layer utilities.svgwire{${css}}`;
    parent.append(style);
  } else {
    style.textContent = css;
    parent.prepend(style);
  }
}

function hasUtilitiesLayer({ styleSheets }: Document): boolean {
  return [...styleSheets].some((sheet) => {
    try {
      return [...sheet.cssRules].some(
        (rule) => 'cssRules' in rule && 'name' in rule && rule.name === 'utilities',
      );
    } catch {
      // Another origin's sheet cannot be read.
      return false;
    }
  });
}
