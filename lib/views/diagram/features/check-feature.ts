import { SvgWireError } from '../../../base/errors';
import { VALUE_KINDS } from '../../../models/diagram/vocabulary';
import type { FeatureOf } from '../contract';

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Throws for a feature whose controls, bindings, settings or `attach` are not as they must be. */
export function checkFeature(feature: FeatureOf<never>): void {
  const refuse = (fault: string): never => {
    throw new SvgWireError('bad-feature', `In the feature “${feature.name}”, ${fault}.`);
  };
  if (feature.attach !== undefined && !isFunction(feature.attach))
    refuse('attach must be a function');
  for (const [name, binding] of Object.entries(feature.bindings ?? {})) {
    if (!isFunction(binding)) refuse(`the binding “${name}” must be a function`);
  }
  for (const [name, read] of Object.entries(feature.settings ?? {})) {
    if (!isFunction(read)) refuse(`the setting “${name}” must be a function`);
    if (name !== name.toLowerCase()) refuse(`the setting “${name}” must be named in lower case`);
  }
  for (const [name, control] of Object.entries(feature.controls ?? {})) {
    if (!isFunction(control?.inBox) && !isFunction(control?.onShapes)) {
      refuse(`the control “${name}” must be an object with the function inBox or onShapes`);
    }
    if (control.like !== undefined && !VALUE_KINDS.includes(control.like)) {
      refuse(`“like” of the control “${name}” must be one of ${VALUE_KINDS.join(', ')}`);
    }
  }
}
