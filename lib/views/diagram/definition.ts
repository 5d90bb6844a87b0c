import { hasOwn } from '../../base/built-ins';
import type { Field } from '../../models/diagram/field';
import type { Form } from '../../models/diagram/form';
import type { ShownBy } from '../../models/diagram/saved-settings';
import { isSetting, type FieldSettings } from '../../models/diagram/settings';
import { keyOf } from '../../models/diagram/spec';
import type { Vocabulary } from '../../models/diagram/vocabulary';
import type { BaseOptions } from './options';
import { saveSettings, type SavedSettings } from './saved-settings';

/** A settings file that needs no drawing to be understood. */
export interface Definition extends SavedSettings {
  shownBy?: ShownBy;
}

type ElementsOf = (field: Field) => Element[];

function firstValueOf(field: Field, { outputValues = {} }: BaseOptions): unknown {
  const { name, type, initial, formula } = field.attributes;
  if (type === 'output')
    return !formula && hasOwn(outputValues, name) ? outputValues[name] : initial;
  // A Date is a day in the page's zone, and JSON would move it to UTC.
  return initial instanceof Date ? field.convert(initial) : initial;
}

function settingsOf(field: Field, vocabulary: Vocabulary, options: BaseOptions): FieldSettings {
  const entries = Object.entries(field.attributes).filter(
    ([name]) => isSetting(name, vocabulary) && name !== 'type',
  );
  return { ...Object.fromEntries(entries), value: firstValueOf(field, options) };
}

/** A page does not ask for an input that is out of sight, so a server must know when it is. */
function shownByOf({ fields }: Form, elementsOf: ElementsOf): ShownBy {
  const switches = fields.filter(
    (field) => Boolean(field.attributes.bind?.includes('visible')) && field.kind() !== 'choice',
  );
  const entries = fields.where({ type: 'input' }).flatMap((input) => {
    const own = elementsOf(input);
    const hidesAll = (each: Field): boolean =>
      own.every((element) => elementsOf(each).some((around) => around.contains(element)));
    const keys =
      own.length > 0 ? switches.filter(hidesAll).map((each) => keyOf(each.attributes)) : [];
    return keys.length > 0 ? [[input.attributes.name, keys]] : [];
  });
  return Object.fromEntries(entries);
}

export function definitionOf(form: Form, elementsOf: ElementsOf, options: BaseOptions): Definition {
  const { fields, calculation } = form;
  // A server joins no table, and must not take what one shows now for a constant.
  const known = fields.filter(
    ({ attributes: { type, table, column } }) => type === 'input' || !(table ?? column),
  );
  const entries = known.map((field) => [
    keyOf(field.attributes),
    settingsOf(field, fields.vocabulary, options),
  ]);
  const settings = saveSettings({
    ...options,
    locale: fields.language.numbers.locale,
    timeZone: calculation.timeZone,
    fields: Object.fromEntries(entries),
  });
  const shownBy = shownByOf(form, elementsOf);
  return Object.keys(shownBy).length > 0 ? { ...settings, shownBy } : settings;
}
