import { chosenFeatures } from '../base/features';
import type { OperatorFeature } from '../engine/feature';
import { fullCatalogue } from '../engine/operators/full-catalogue';
import { listOperators, type OperatorInfo } from '../engine/operators/reference';

/** The built-in operators with their help, then those of the features given to `use`, and of these. */
export function operatorList(features: readonly OperatorFeature[] = []): OperatorInfo[] {
  return listOperators(fullCatalogue(chosenFeatures(features)));
}
