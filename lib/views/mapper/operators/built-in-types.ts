import { builtInFamilies } from '../../../engine/operators/families';

/** The types of the built-in operators, by family. */
export function builtInTypes(): Map<string, string[]> {
  const families = Object.entries(builtInFamilies);
  return new Map(families.map(([family, operators]) => [family, Object.keys(operators)]));
}
