import { NAMED } from '../../../engine/named/named-formula';
import type { Catalogue } from '../../../engine/operators/catalogue';
import { featureOfType, nameOfType } from '../../../engine/operators/type-names';
import { builtInTypes } from './built-in-types';

const hues = /* @__PURE__ */ new Map([
  ['Numbers', '#3b82f6'],
  ['Logic', '#ec4899'],
  ['Text', '#10b981'],
  ['Dates', '#f59e0b'],
  ['Aggregates', '#06b6d4'],
  ['Finance', '#84cc16'],
  ['Lists', '#8b5cf6'],
]);

let familiesByType: Map<string, string> | undefined;

function builtInFamilies(): Map<string, string> {
  familiesByType ??= new Map(
    [...builtInTypes()].flatMap(([family, types]) => types.map((type) => [type, family] as const)),
  );
  return familiesByType;
}

/** The heading that an operator is listed under. That of a feature's is the feature's name. */
export const familyOf = (type: string): string =>
  builtInFamilies().get(type) ?? featureOfType(type)!;

/** The colour of an operator's family. */
export const hueOf = (type: string): string => hues.get(familyOf(type)) ?? '#8391a7';

/**
 * A catalogue's operators, family by family, after the named formulas. One whose name a later one
 * has taken is left out.
 */
export function listedTypes(catalogue: Catalogue): string[] {
  const named = catalogue.types().filter((type) => featureOfType(type) === NAMED);
  const types = new Set([...named, ...builtInFamilies().keys(), ...catalogue.types()]);
  return [...types].filter((type) => catalogue.typeNamed(nameOfType(type)) === type);
}
