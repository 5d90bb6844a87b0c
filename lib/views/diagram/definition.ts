import { hasOwn } from '../../base/built-ins';
import type { ShownBy } from '../../models/diagram/calculate';
import type { Field } from '../../models/diagram/field';
import type { Form } from '../../models/diagram/form';
import { isSetting, type FieldSettings } from '../../models/diagram/settings';
import { convert } from '../../models/diagram/values';
import type { DiagramOptions } from './options';
import { isUnavailable } from './plan/choice';
import { saveSettings, type SavedSettings } from './saved-settings';
import type { Scene } from './scene/scene';

/** A settings file that needs no drawing to be understood. */
export interface Definition extends SavedSettings {
  shownBy?: ShownBy;
}

const keyOf = ({ attributes: { type, name } }: Field): string => `${type}:${name}`;

const shapesOf = (field: Field, { plans }: Scene): Element[] =>
  plans.get(field)?.shapes.map(({ element }) => element) ?? [];

function settingsOf(
  field: Field,
  scene: Scene,
  { outputValues = {} }: DiagramOptions,
): FieldSettings {
  const { name, type, initial, control, options, formula } = field.attributes;
  const entries = Object.entries(field.attributes).filter(
    ([key]) => isSetting(key) && key !== 'type',
  );
  const isFixed = type === 'output' && !formula && hasOwn(outputValues, name);
  // A Date is a day in the page's zone, and JSON would move it to UTC.
  const first =
    type === 'input' && initial instanceof Date ? convert(initial, field.attributes) : initial;
  const shapes = control === 'choice' ? scene.plans.get(field)?.shapes : undefined;
  return {
    ...Object.fromEntries(entries),
    value: isFixed ? outputValues[name] : first,
    options: options?.map((option, at) =>
      shapes?.[at] && isUnavailable(shapes[at]) ? { ...option, disabled: true } : option,
    ),
  };
}

/** A page does not ask for an input that is out of sight, so a server must know when it is. */
function shownByOf({ fields }: Form, scene: Scene): ShownBy {
  const switches = fields.filter(({ attributes }) => Boolean(attributes.bind?.includes('visible')));
  const entries = fields.where({ type: 'input' }).flatMap((field) => {
    const own = shapesOf(field, scene);
    const hides = (each: Field): boolean =>
      each.attributes.control !== 'choice' &&
      own.length > 0 &&
      own.every((element) => shapesOf(each, scene).some((around) => around.contains(element)));
    const by = switches.filter(hides).map(keyOf);
    return by.length > 0 ? [[field.attributes.name, by]] : [];
  });
  return Object.fromEntries(entries);
}

export function definitionOf(form: Form, scene: Scene, options: DiagramOptions): Definition {
  const { fields, feed, calculation } = form;
  const settings = saveSettings({
    ...options,
    locale: fields.language.numbers.locale,
    timeZone: calculation.timeZone,
    wiring: feed.wiring,
    fields: Object.fromEntries(
      fields.map((field) => [keyOf(field), settingsOf(field, scene, options)]),
    ),
  });
  const shownBy = shownByOf(form, scene);
  return Object.keys(shownBy).length > 0 ? { ...settings, shownBy } : settings;
}
