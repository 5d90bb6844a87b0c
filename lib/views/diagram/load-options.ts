import { withParts } from '../../base/on-demand';
import type { BaseOptions } from './options';
import { settingsFilePart } from './settings-file-part';

/** The options in force: those of the page, over any saved settings that they name. */
export async function loadOptions(given: BaseOptions, signal: AbortSignal): Promise<BaseOptions> {
  if (!given.settings) return given;
  return withParts(() => settingsFilePart.get().withSavedSettings(given, signal));
}
