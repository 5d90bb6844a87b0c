import type { Scene } from '../contract';
import type { FeatureSet } from '../features/feature-set';
import type { TryBuildControl } from './control';
import { partsOf } from './display';

/** Builds the controls that features give for boxes. It builds nothing for any other field. */
export function featureControls(scene: Scene, features: () => FeatureSet): TryBuildControl {
  return (parent, field, { guard }) => {
    const { control: name = 'text' } = field.attributes;
    const control = features().controls.get(name);
    if (!control?.inBox) return undefined;

    const label = `The control “${name}”`;
    const element = parent.append<HTMLElement>('xhtml:div').classed('sw-custom', true).node()!;
    const display = guard(label, () => control.inBox?.(element, field, scene));
    const parts = display && partsOf(display);
    return {
      element,
      show: () => guard(label, () => parts?.show(field.attributes.value)),
      remove: () => guard(label, () => parts?.remove?.()),
    };
  };
}
