import { decodeText } from '../../core/decode';
import { messageOf, SvgWireError } from '../../core/errors';
import { download } from '../../drawing/resources';
import type { DiagramOptions } from './options';

const VERSION = 1;

/** The options that a settings file may hold, each with the type that it must have. */
const KEPT = {
  patterns: /array/,
  mode: /string/,
  theme: /string/,
  locale: /string/,
  zoom: /boolean|object/,
  select: /boolean|string/,
  fields: /object/,
  wiring: /object/,
};

type Kept = Pick<DiagramOptions, keyof typeof KEPT>;

/** A diagram's settings as a file. It never holds code, and cannot allow other origins. */
export interface SavedSettings extends Kept {
  svgwire: 'diagram';
  version: typeof VERSION;
}

const typeOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : typeof (value ?? undefined);

function pick(options: object): Kept {
  const given = options as Record<string, unknown>;
  return Object.fromEntries(
    Object.keys(KEPT).flatMap((key) => (given[key] == null ? [] : [[key, given[key]]])),
  );
}

export function saveSettings(options: DiagramOptions): SavedSettings {
  const text = JSON.stringify(pick(options), (_, value) =>
    value instanceof RegExp ? value.source : value,
  );
  return { svgwire: 'diagram', version: VERSION, ...JSON.parse(text) };
}

/** Reads saved settings from an object, from JSON text or from an address. */
export async function loadSettings(given: object | string, signal?: AbortSignal): Promise<Kept> {
  if (typeof given !== 'string') return checkSettings(given);
  const isText = given.trimStart().startsWith('{');
  const text = isText ? given : decodeText((await download(given, { signal })).bytes);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    throw damaged(`they are not JSON (${messageOf(cause)})`);
  }
  return checkSettings(parsed);
}

function checkSettings(parsed: unknown): Kept {
  const saved = (parsed ?? {}) as Record<string, unknown>;
  if (saved.svgwire !== 'diagram') throw damaged('they lack "svgwire": "diagram"');
  if (Number(saved.version) > VERSION) {
    const message = `These settings are of version ${saved.version}, and this svgwire reads up to ${VERSION}. Update svgwire.`;
    throw new SvgWireError('newer-settings', message);
  }
  if (saved.version !== VERSION) throw damaged('they have no valid "version"');
  const settings = pick(saved);
  for (const [key, value] of Object.entries(settings)) {
    if (!KEPT[key as keyof Kept].test(typeOf(value)))
      throw damaged(`"${key}" cannot be of type ${typeOf(value)}`);
  }
  for (const [name, field] of Object.entries(settings.fields ?? {})) {
    if (typeOf(field) !== 'object' || 'onClick' in field)
      throw damaged(`the field “${name}” is not a set of settings`);
  }
  return settings;
}

const damaged = (reason: string): SvgWireError =>
  new SvgWireError(
    'bad-settings',
    `The diagram’s settings cannot be read: ${reason}. Save them again.`,
  );

/** The options outrank the saved settings, setting by setting. */
export function withSettings(saved: Kept, options: DiagramOptions): DiagramOptions {
  const fields = new Map(Object.entries(saved.fields ?? {}));
  for (const [name, own] of Object.entries(options.fields ?? {}))
    fields.set(name, { ...fields.get(name), ...own });
  return { ...options, ...saved, ...pick(options), fields: Object.fromEntries(fields) };
}
