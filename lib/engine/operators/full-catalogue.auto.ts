import type { OperatorFeature } from '../feature';
import * as dates from '../values/dates';
import { datesPart } from '../values/dates-part.auto';
import { Catalogue } from './catalogue';
import { operatorsFrom } from './from-feature';
import { builtInsOnDemand } from './on-demand';

/** A lookup of a built-in operator that has not been fetched throws `NotFetched`. */
export function fullCatalogue(features: readonly OperatorFeature[] = []): Catalogue {
  // Any document may hold a date, so a mapping brings the code for dates with it.
  datesPart.content ??= dates;
  return new Catalogue(builtInsOnDemand, features, operatorsFrom(features));
}
