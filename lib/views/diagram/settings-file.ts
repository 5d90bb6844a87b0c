import { decodeText } from '../../base/decode';
import { download } from '../../drawing/download';
import { checkSettings, parseSettings } from '../../models/diagram/check-settings';
import { keptOf } from '../../models/diagram/saved-settings';
import type { BaseOptions } from './options';

/** Reads saved settings from an object, from JSON text or from an address. */
async function loadSettings(given: object | string, signal: AbortSignal): Promise<object> {
  if (typeof given !== 'string') return checkSettings(given);
  const isText = given.trimStart().startsWith('{');
  const text = isText ? given : decodeText((await download(given, { signal })).bytes);
  return checkSettings(parseSettings(text));
}

/** The page's options over the saved settings that they name, setting by setting. */
export async function withSavedSettings(
  given: BaseOptions,
  signal: AbortSignal,
): Promise<BaseOptions> {
  const saved: BaseOptions = await loadSettings(given.settings!, signal);
  const fields = new Map(Object.entries(saved.fields ?? {}));
  for (const [name, own] of Object.entries(given.fields ?? {})) {
    fields.set(name, { ...fields.get(name), ...own });
  }
  const stated = keptOf(given) as BaseOptions;
  return { ...given, ...saved, ...stated, fields: Object.fromEntries(fields) };
}
