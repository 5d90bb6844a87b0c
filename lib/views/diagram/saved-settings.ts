import { decodeText } from '../../base/decode';
import { download } from '../../drawing/download';
import {
  checkSettings,
  keptOf,
  parseSettings,
  VERSION,
  type KeptName,
} from '../../models/diagram/saved-settings';
import type { DiagramOptions } from './options';

type Kept = Pick<DiagramOptions, KeptName>;

/** A diagram's settings as a file. It never holds code, and cannot allow other origins. */
export interface SavedSettings extends Kept {
  svgwire: 'diagram';
  version: typeof VERSION;
}

export function saveSettings(options: DiagramOptions): SavedSettings {
  const text = JSON.stringify(keptOf(options), (_, value) =>
    value instanceof RegExp ? value.source : value,
  );
  return { svgwire: 'diagram', version: VERSION, ...JSON.parse(text) };
}

/** Reads saved settings from an object, from JSON text or from an address. */
export async function loadSettings(given: object | string, signal?: AbortSignal): Promise<Kept> {
  if (typeof given !== 'string') return checkSettings(given) as Kept;
  const isText = given.trimStart().startsWith('{');
  const text = isText ? given : decodeText((await download(given, { signal })).bytes);
  return checkSettings(parseSettings(text)) as Kept;
}

/** The options outrank the saved settings, setting by setting. */
export function withSettings(saved: Kept, options: DiagramOptions): DiagramOptions {
  const fields = new Map(Object.entries(saved.fields ?? {}));
  for (const [name, own] of Object.entries(options.fields ?? {}))
    fields.set(name, { ...fields.get(name), ...own });
  return { ...options, ...saved, ...(keptOf(options) as Kept), fields: Object.fromEntries(fields) };
}
