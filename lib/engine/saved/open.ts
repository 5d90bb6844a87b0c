import { chosenFeatures } from '../../base/features';
import type { MappingFeature } from '../feature';
import { fullCatalogue } from '../operators/full-catalogue';
import { checkSaved } from './check-saved';
import type { MappingLike, OpenMapping } from './saved';

/** The features that `use` was given, then those of a `Mapping`, then those of an option. */
export function featuresFor(
  mapping: MappingLike,
  option: readonly MappingFeature[] = [],
): MappingFeature[] {
  const model = mapping as { toJSON?: unknown; features?: MappingFeature[] } | undefined;
  const own = model?.toJSON ? (model.features ?? []) : [];
  return chosenFeatures(Array.isArray(option) ? [...own, ...option] : option);
}

/** Checks a mapping in any of its forms, and finds its operators. */
export function openMapping(
  mapping: MappingLike,
  features?: readonly MappingFeature[],
): OpenMapping {
  return checkSaved(mapping, fullCatalogue(featuresFor(mapping, features)));
}
