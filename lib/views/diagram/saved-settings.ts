import { regexText } from '../../base/regex-text';
import { keptOf, VERSION, type KeptName } from '../../models/diagram/saved-settings';
import type { BaseOptions } from './options';

/** A diagram's settings as a file. It never holds code, and cannot allow other origins. */
export interface SavedSettings extends Pick<BaseOptions, KeptName> {
  svgwire: 'diagram';
  version: typeof VERSION;
}

export function saveSettings(options: BaseOptions): SavedSettings {
  const text = JSON.stringify(keptOf(options), (_, value) =>
    value instanceof RegExp ? regexText(value) : value,
  );
  return { svgwire: 'diagram', version: VERSION, ...JSON.parse(text) };
}
