import { messageOf, SvgWireError } from '../../base/errors';
import { fitsPattern } from './pattern';
import type { Settings, SettingsContext } from './settings';
import { checkTypable } from './typable';
import { isHandle, kindOf } from './vocabulary';

/** What a field is made from. */
export interface FieldSpec {
  name: string;
  type: 'input' | 'output';
  settings: Settings;
}

/** The type of a field whose name does not tell. */
export function typeOf(settings: Settings): FieldSpec['type'] {
  const { type, control, formula, bind, colors, scale } = settings;
  const drivesShape = !control && (bind || colors || scale);
  const onlyShows = formula || control === 'html' || drivesShape;
  return type ?? (onlyShows ? 'output' : 'input');
}

/** Takes a key of the `fields` option, such as `output:depth`, apart. */
export function splitKey(key: string): { type?: FieldSpec['type']; name: string } {
  const parts = /^(input|output):(.+)/s.exec(key);
  return parts ? { type: parts[1] as FieldSpec['type'], name: parts[2]! } : { name: key };
}

export const keyOf = ({ type, name }: Pick<FieldSpec, 'type' | 'name'>): string =>
  `${type}:${name}`;

/** Gives an input the control that its settings imply, and drops those that it cannot use. */
export function completeInput(
  { name, settings }: FieldSpec,
  { vocabulary, warn }: SettingsContext,
): void {
  if (settings.states) settings.control ??= 'toggle';
  if (settings.options) settings.control ??= 'select';
  if (isHandle(settings.control)) {
    settings.min ??= 0;
    settings.max ??= 100;
    settings.value ??= settings.min;
  }
  const ignore = (setting: keyof Settings, message: string): void => {
    warn(new SvgWireError('bad-setting', message, { field: name }));
    delete settings[setting];
  };
  const check = (setting: keyof Settings, attempt: () => unknown): void => {
    try {
      attempt();
    } catch (error) {
      ignore(setting, `The setting “${setting}” of “${name}” was ignored. ${messageOf(error)}`);
    }
  };
  const { formula, pattern, format, control, value } = settings;
  if (formula)
    ignore('formula', `“${name}” is an input, so its formula was ignored. Make it an output.`);
  // Its first value is checked whenever the form is, and that must be quick.
  if (pattern) check('pattern', () => fitsPattern(pattern, String(value ?? '')));
  if (typeof format === 'string' && kindOf(control, vocabulary) === 'number')
    check('format', () => checkTypable(format));
}
