import { addTo } from '../../base/add-to';
import type { FieldMapping, Match } from './patterns';
import { namesIn, type Shape } from './shapes';

/** Finds the shapes of mappings that were made earlier, or by hand. */
export function matchMappings(
  shapes: Shape[],
  mappings: readonly FieldMapping[],
): { matches: Match[]; missing: FieldMapping[] } {
  const shapesWith = shapeFinder(shapes);
  const taken = new Set<Shape>();
  const isFree = (shape: Shape): boolean => !taken.has(shape);

  /** Several shapes may share an id or a name. Each mapping gets its own, while they last. */
  function shapeFor({ dataId, elementId, matchedAttribute }: FieldMapping): Shape | undefined {
    const byId = shapesWith(elementId, 'id');
    const byAttribute = shapesWith(dataId, matchedAttribute);
    const byName = shapesWith(dataId);
    const hasDataId = (shape: Shape): boolean =>
      [...shape.names, ...namesIn(shape, matchedAttribute)].some(({ value }) => value === dataId);
    const free =
      byId.find((shape) => isFree(shape) && hasDataId(shape)) ??
      byId.find(isFree) ??
      byAttribute.find(isFree) ??
      byName.find(isFree);
    return free ?? byId.find(hasDataId) ?? byId[0] ?? byAttribute[0] ?? byName[0];
  }

  const matches: Match[] = [];
  const missing: FieldMapping[] = [];
  for (const mapping of mappings) {
    const shape = shapeFor(mapping);
    if (shape) {
      taken.add(shape);
      matches.push({ shape, mapping });
    } else {
      missing.push(mapping);
    }
  }
  return { matches, missing };
}

/** Gives a function that lists the shapes with a name, in one attribute or in any. */
function shapeFinder(shapes: Shape[]): (name: string, attribute?: string) => Shape[] {
  const indexes = new Map<string | undefined, Map<string, Shape[]>>();
  return (name, attribute) => {
    let index = indexes.get(attribute);
    if (!index) {
      index = new Map();
      for (const shape of shapes) {
        for (const { value } of namesIn(shape, attribute)) addTo(index, value, shape);
      }
      indexes.set(attribute, index);
    }
    return index.get(name) ?? [];
  };
}
