import type { OperatorFeature } from '../feature';
import { Catalogue } from './catalogue';
import { wrapperPart } from './from-feature-part.auto';
import { builtInsOnDemand } from './on-demand';

/**
 * A lookup of an operator that has not been fetched throws `NotFetched`. So does this function, for
 * a feature that has operators, until the code that wraps them has come.
 */
export function formulaCatalogue(features: readonly OperatorFeature[] = []): Catalogue {
  const hasOperators = features.some(({ operators }) => operators !== undefined);
  const added = hasOperators ? wrapperPart.get('An operator').operatorsFrom(features) : undefined;
  return new Catalogue(builtInsOnDemand, features, added);
}
