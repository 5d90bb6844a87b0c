import { messageOf, SvgWireError } from '../../base/errors';
import { checkTypable } from './numbers';
import { fitsPattern } from './pattern';
import type { Settings } from './settings';

/** What a field is made from. */
export interface FieldSpec {
  name: string;
  type: 'input' | 'output';
  settings: Settings;
}

/** The type of a field whose name does not tell. */
export function typeOf({
  type,
  control,
  formula,
  bind,
  colors,
  scale,
}: Settings): FieldSpec['type'] {
  const shows = formula || control === 'html' || (!control && (bind || colors || scale));
  return type ?? (shows ? 'output' : 'input');
}

/** Takes a key of the `fields` option, such as `output:depth`, apart. */
export function splitKey(key: string): { type?: FieldSpec['type']; name: string } {
  const [, type, name = key] = /^(input|output):(.+)/s.exec(key) ?? [];
  return { type: type as FieldSpec['type'] | undefined, name };
}

/** Gives an input the control that its settings imply, and drops those that it cannot use. */
export function completeInput(
  { name, settings }: FieldSpec,
  report: (problem: SvgWireError) => void,
): void {
  if (settings.states) settings.control ??= 'toggle';
  if (settings.options) settings.control ??= 'select';
  const ignore = (setting: keyof Settings, message: string): void => {
    report(new SvgWireError('bad-setting', message, { field: name }));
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
  if (typeof format === 'string' && control === 'number')
    check('format', () => checkTypable(format));
}
