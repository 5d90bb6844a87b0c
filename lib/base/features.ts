// A feature is a plain object with a name and some tables. The diagram reads its `controls` and
// `bindings`, the engine its `operators`, and the formats its `formats`. This file only knows which
// features were chosen, so that each of those can be used without the others.

import { SvgWireError } from './errors';

export interface Named {
  /** Errors and saved mappings call the feature so. A later one of the same name replaces it. */
  readonly name: string;
}

let used: readonly Named[] = [];

function checkFeature(given: unknown): void {
  const name = (given as Partial<Named> | undefined)?.name;
  if (typeof given === 'object' && typeof name === 'string' && name) return;
  throw new SvgWireError(
    'bad-feature',
    "A feature is an object with a name, as in { name: 'blur', bindings: { … } }.",
  );
}

/** Of several features with one name, keeps the last, in the place of the first. */
export function distinct<Feature extends Named>(features: readonly Feature[]): Feature[] {
  features.forEach(checkFeature);
  return [...new Map(features.map((feature) => [feature.name, feature])).values()];
}

/** Hands features to all later widgets and mappings. */
export function use(...features: Named[]): void {
  used = distinct([...used, ...features]);
}

/** The features that `use` has been given so far, or at some time before, and then a widget's own. */
export function chosenFeatures<Feature extends Named>(
  own: readonly Feature[] = [],
  shared = used as readonly Feature[],
): Feature[] {
  if (!Array.isArray(own)) {
    throw new SvgWireError('bad-feature', 'The option “features” must be a list of features.');
  }
  return distinct([...shared, ...own]);
}

/** The error for a `subject`, such as `The operator VAT`, whose feature nobody has handed over. */
export function missingFeature(subject: string, feature: string): SvgWireError {
  return new SvgWireError(
    'missing-feature',
    `${subject} needs the feature “${feature}”. Pass it to use(), or in the option “features”.`,
  );
}
