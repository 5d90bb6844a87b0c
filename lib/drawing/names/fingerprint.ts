import { PAINTED, type Shape } from './shapes';

const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'd', 'points', 'transform'];

/**
 * A made-up name for each shape, such as `rect@1x9k2f`, which lasts as long as the shape's geometry
 * does. Saved settings hold these names, so the way they are made must not change.
 */
export function fingerprintsOf(shapes: Shape[]): Map<Shape, string> {
  const fingerprints = new Map<Shape, string>();
  const counts = new Map<string, number>();
  for (const shape of shapes) {
    const fingerprint = fingerprintOf(shape);
    const twins = counts.get(fingerprint) ?? 0;
    counts.set(fingerprint, twins + 1);
    fingerprints.set(shape, twins > 0 ? `${fingerprint}.${twins}` : fingerprint);
  }
  return fingerprints;
}

function fingerprintOf({ element }: Shape): string {
  const described = [element, element.querySelector(PAINTED), element.parentElement];
  const geometry = described.map((each) => GEOMETRY.map((name) => each?.getAttribute(name)));
  let hash = 0;
  for (const character of geometry.join()) hash = Math.imul(hash, 31) + character.charCodeAt(0);
  return `${element.localName}@${(hash >>> 0).toString(36)}`;
}
