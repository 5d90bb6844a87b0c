import type { OperatorFeature } from '../feature';
import { type AddedOperators, Catalogue } from './catalogue';
import { wrapperPart } from './from-feature-part.auto';
import { builtInsOnDemand } from './on-demand';
import { featureType, functionNameOf } from './type-names';

/** Lists the operators of features by their names alone, until one of them is looked up. */
function addedOnDemand(features: readonly OperatorFeature[]): AddedOperators {
  const types = new Set(
    features.flatMap(({ name, operators }) =>
      Object.keys(operators ?? {}).map((each) => featureType(name, each)),
    ),
  );
  let wrapped = wrapperPart.content?.operatorsFrom(features);
  return {
    keys: () => types.keys(),
    has: (type) => types.has(type),
    get(type) {
      if (!types.has(type)) return undefined;
      wrapped ??= wrapperPart.get(functionNameOf(type)).operatorsFrom(features);
      return wrapped.get(type);
    },
  };
}

/** A lookup of an operator that has not been fetched throws `NotFetched`. */
export function fullCatalogue(features: readonly OperatorFeature[] = []): Catalogue {
  return new Catalogue(builtInsOnDemand, features, addedOnDemand(features));
}
