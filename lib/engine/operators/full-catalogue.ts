import type { OperatorFeature } from '../feature';
import { type BuiltIns, Catalogue, builtInsOf } from './catalogue';
import { builtInFamilies } from './families';
import { operatorsFrom } from './from-feature';

let builtIns: BuiltIns | undefined;

/** Every built-in operator, and those of some features. */
export function fullCatalogue(features: readonly OperatorFeature[] = []): Catalogue {
  builtIns ??= builtInsOf(...Object.values(builtInFamilies));
  return new Catalogue(builtIns, features, operatorsFrom(features));
}
