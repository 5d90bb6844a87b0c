import { hasOwn } from '../../base/built-ins';
import { messageOf, SvgWireError } from '../../base/errors';
import { chosenFeatures } from '../../base/features';
import type { MappingFeature } from '../../engine/feature';
import { fullCatalogue } from '../../engine/operators/full-catalogue';
import { FormulaRule } from '../../features/formulas/rule';
import { WiringRule } from '../../features/wiring/rule';
import type { Fields, Values } from '../../models/diagram/fields';
import { Form, type FormOptions } from '../../models/diagram/form';
import { Numbers } from '../../models/diagram/numbers';
import { checkSettings, parseSettings } from '../../models/diagram/check-settings';
import { type ShownBy } from '../../models/diagram/saved-settings';
import { type FieldSettings, readSettings } from '../../models/diagram/settings';
import { type FieldSpec, completeInput, splitKey, typeOf } from '../../models/diagram/spec';
import { type DiagramTexts, defaultTexts } from '../../models/diagram/texts';
import { isOn } from '../../models/diagram/values';
import { kindOf, vocabularyOf } from '../../models/diagram/vocabulary';
import type { FormFeature, Vocabulary } from '../../models/diagram/vocabulary';
import { submit } from './submission';

/** The options of a diagram that bear on its results. They outrank the settings. */
export interface CalculateOptions extends FormOptions {
  /** The features whose operators, controls and settings the diagram uses. None is attached. */
  features?: readonly (MappingFeature & FormFeature)[];
  locale?: string;
  texts?: Partial<DiagramTexts>;
  /** A document, as `feed` takes it. */
  data?: unknown;
}

export interface Calculated {
  /** The inputs by name, each as its control's own type. */
  values: Values;
  outputs: Values;
  /** What is wrong with an input, or why an output could not be computed, by the field's name. */
  errors: Record<string, string>;
}

interface Saved extends CalculateOptions {
  fields?: Record<string, FieldSettings>;
  wiring?: object;
}

/** A page only warns of a setting that it ignores. Here that could let a wrong value through. */
function refuse(problem: SvgWireError): never {
  throw problem;
}

function specOf([key, written]: [string, FieldSettings], vocabulary: Vocabulary): FieldSpec {
  const context = { vocabulary, warn: refuse };
  const { name, type } = splitKey(key);
  const settings = readSettings(name, Object.entries({ type, ...written }), context);
  const spec = { name, type: typeOf(settings), settings };
  if (spec.type === 'input') completeInput(spec, context);
  // On a page the slider's own ends see to this.
  if (kindOf(settings.control, vocabulary) === 'range') {
    settings.min ??= 0;
    settings.max ??= 100;
  }
  return spec;
}

/** A page does not ask for an input that is out of sight. What is wrong there is only left out. */
function resultOf(fields: Fields, shownBy: ShownBy): Calculated {
  const values = new Map(Object.entries(fields.valuesOf('input')));
  const errors = new Map<string, string>();
  for (const field of fields.models) {
    const { name, type } = field.attributes;
    const problem = field.problem();
    const switches = type === 'input' && hasOwn(shownBy, name) ? shownBy[name]! : [];
    if (!problem) continue;
    if (switches.every((key) => isOn(fields.get(key)?.attributes.value))) errors.set(name, problem);
    else values.set(name, field.convert(null));
  }
  const outputs = fields.valuesOf('output');
  return { values: Object.fromEntries(values), outputs, errors: Object.fromEntries(errors) };
}

/** A wiring that cannot use a value names the output that it was for. Any other failure is thrown. */
function blameOutput(fields: Fields, failure: SvgWireError): void {
  const { cause } = failure;
  const name = cause instanceof SvgWireError ? cause.place.path?.[0] : undefined;
  const field = name === undefined ? undefined : fields.output(name);
  if (!field) throw failure;
  field.set({ error: messageOf(cause) });
}

/**
 * Validates submitted values and computes the outputs, as the page does and with no DOM. `settings`
 * is what `diagram.definition()` gave, as data or as JSON text.
 */
export function calculate(
  settings: object | string,
  values: object = {},
  options: CalculateOptions = {},
): Calculated {
  const file = typeof settings === 'string' ? parseSettings(settings) : settings;
  const { fields: written = {}, wiring, ...saved } = checkSettings(file) as Saved;
  const { shownBy = {} } = file as { shownBy?: ShownBy };
  const stated = Object.entries(options).filter(([, value]) => value !== undefined);
  const inForce: CalculateOptions = { timeZone: 'UTC', ...saved, ...Object.fromEntries(stated) };

  let failure: SvgWireError | undefined;
  const form = new Form(() => inForce, {
    changed() {},
    warned: refuse,
    failed: (error) => (failure = error),
  });
  const { fields, calculation } = form;
  const features = chosenFeatures(options.features);
  fields.vocabulary = vocabularyOf(features);
  fields.language = {
    numbers: new Numbers(inForce.locale),
    texts: { ...defaultTexts, ...inForce.texts },
  };
  const wiringRule = new WiringRule(fields);
  wiringRule.use(wiringRule.compile(wiring, features));
  calculation.addRule(new FormulaRule(fields, () => fullCatalogue(features)), 'The formulas');
  calculation.addRule(wiringRule, 'The wiring');

  if (options.data !== undefined) form.feed(options.data);
  const specs = Object.entries(written).map((entry) => specOf(entry, fields.vocabulary));
  form.open(specs, () => submit(fields, values ?? {}));
  calculation.stop();
  if (calculation.callbacks.isWaiting) {
    throw new SvgWireError(
      'callback-failed',
      'calculate cannot wait for a callback. Give its result at once.',
    );
  }
  if (failure) blameOutput(fields, failure);
  return resultOf(fields, shownBy);
}
