// The diagram knows no feature by name. Each build hands it a library, which says what the build
// holds, what it can fetch, and which names in a page's options call for which feature.

import { missingFeature } from '../../../base/features';
import { NotFetched, type Part } from '../../../base/on-demand';
import type { SvgWireError } from '../../../base/errors';
import type { FeatureOf } from '../contract';

/** The names that call for one feature, by what they name. */
export interface DirectoryEntry {
  option?: readonly string[];
  setting?: readonly string[];
  control?: readonly string[];
  binding?: readonly string[];
  method?: readonly string[];
}

export type NameKind = keyof DirectoryEntry;

/** An entry for each built-in feature, by the feature's name. */
export type Directory = Readonly<Record<string, DirectoryEntry>>;

export interface Library {
  directory: Directory;
  /** The features that every diagram gets. */
  features?: readonly FeatureOf<never>[];
  /** The features that are fetched when they are called for. */
  parts?: readonly Part<FeatureOf<never>>[];
}

/** A feature that something calls for. */
export interface Need {
  feature: string;
  /** What calls for it, as the start of a sentence. */
  subject: string;
}

export function namesIn(directory: Directory, kind: NameKind): string[] {
  return Object.values(directory).flatMap((entry) => entry[kind] ?? []);
}

export function needsOf(directory: Directory, kind: NameKind, name: string): Need[] {
  return Object.keys(directory)
    .filter((feature) => directory[feature]![kind]?.includes(name))
    .map((feature) => ({ feature, subject: `The ${kind} “${name}”` }));
}

/** The error for features that are not there. It is `NotFetched` if all of them can be fetched. */
export function absenceOf({ parts = [] }: Library, needs: Need[]): SvgWireError {
  const partFor = ({ feature }: Need): Part<unknown> | undefined =>
    parts.find(({ name }) => name === feature);
  const hopeless = needs.find((need) => !partFor(need));
  if (hopeless) return missingFeature(hopeless.subject, hopeless.feature);
  return new NotFetched(
    needs[0]!.subject,
    needs.map((need) => partFor(need)!),
  );
}
