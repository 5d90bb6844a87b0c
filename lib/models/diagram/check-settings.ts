import { messageOf, SvgWireError } from '../../base/errors';
import { KEPT, VERSION, keptOf, type KeptName } from './saved-settings';

const typeOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : typeof (value ?? undefined);

const damaged = (reason: string): SvgWireError =>
  new SvgWireError(
    'bad-settings',
    `The diagram’s settings cannot be read: ${reason}. Save them again.`,
  );

export function parseSettings(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw damaged(`they are not JSON (${messageOf(cause)})`);
  }
}

/** Gives the options that a settings file holds, or throws if it is damaged or too new. */
export function checkSettings(parsed: unknown): Partial<Record<KeptName, unknown>> {
  const saved = (parsed ?? {}) as Record<string, unknown>;
  if (saved.svgwire !== 'diagram') throw damaged('they lack "svgwire": "diagram"');
  if (Number(saved.version) > VERSION) {
    const message = `These settings are of version ${saved.version}, and this svgwire reads up to ${VERSION}. Update svgwire.`;
    throw new SvgWireError('newer-settings', message);
  }
  if (saved.version !== VERSION) throw damaged('they have no valid "version"');
  const settings = keptOf(saved);
  for (const [key, value] of Object.entries(settings)) {
    if (!KEPT[key as KeptName].test(typeOf(value)))
      throw damaged(`"${key}" cannot be of type ${typeOf(value)}`);
  }
  for (const [name, field] of Object.entries(settings.fields ?? {})) {
    if (typeOf(field) !== 'object' || 'onClick' in field)
      throw damaged(`the field “${name}” is not a set of settings`);
  }
  return settings;
}
