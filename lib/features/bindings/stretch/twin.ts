import { SVG } from '../../../base/namespaces';
import { companion } from '../../../drawing/anatomy/companion';
import type { Edits } from '../../../drawing/anatomy/edits';

const LOOK =
  /^(fill|stroke|marker-|opacity|display|visibility|filter|clip-path|paint-order|vector-effect)/;
/** The properties that keep the drawn element from being seen, and leave it to be measured and hit. */
const VEILS = ['fill-opacity', 'stroke-opacity'];
const MARKERS = ['marker-start', 'marker-end'];

/**
 * A `rect`, a `line` or an oval cannot bend, so a path is shown in its place. The path keeps up with
 * what other bindings do to it. Gives the function that shows path data, or with none the original.
 */
export function twinOf(drawn: SVGGraphicsElement, edits: Edits): (data?: string) => void {
  const twin = document.createElementNS(SVG, 'path');
  const style = getComputedStyle(drawn);
  const veils = [
    ...VEILS.map((name) => ({ name, veil: '0' })),
    ...MARKERS.map((name) => ({ name, veil: 'none' })),
  ].map(({ name, veil }) => ({ name, veil, own: '', write: edits.style(drawn, name) }));
  let names: string[] | undefined;

  function follow(): void {
    names ??= [...style].filter((name) => LOOK.test(name));
    twin.setAttribute('transform', drawn.getAttribute('transform') ?? '');
    for (const name of names) twin.style.setProperty(name, style.getPropertyValue(name));
    for (const { name, own } of veils) twin.style.setProperty(name, own);
    twin.style.pointerEvents = 'none';
  }
  const show = companion(drawn, twin, follow, edits);

  return (data) => {
    if (data) twin.setAttribute('d', data);
    if (Boolean(data) === Boolean(twin.parentNode)) return;
    for (const each of veils) {
      each.own = style.getPropertyValue(each.name);
      each.write(data && each.veil);
    }
    show(Boolean(data));
  };
}
