import { distinct, use as useNamed } from '../../base/features';
import type { Feature } from './diagram-view';
import { checkFeature } from './features/check-feature';

/** Hands features to all later diagrams, mappers and mappings. */
export function use(...features: Feature[]): void {
  distinct(features).forEach(checkFeature);
  useNamed(...features);
}
