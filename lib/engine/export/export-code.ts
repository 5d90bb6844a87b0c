import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { quoted } from '../../formats/quoted';
import type { MappingFeature } from '../feature';
import { openMapping } from '../saved/open';
import type { MappingLike } from '../saved/saved';
import { type ExportLanguage, languages } from './languages';

export interface ExportOptions {
  /** `'types'` gives the TypeScript declarations of the JavaScript module. */
  language: ExportLanguage;
  /** Features for this mapping, beside those that `use` was given. */
  features?: readonly MappingFeature[];
}

/** Gives a mapping as the text of a program that runs without svgwire. */
export function exportCode(mapping: MappingLike, options: ExportOptions): string {
  const language = (options as ExportOptions | undefined)?.language;
  if (!language || !hasOwn(languages, language)) {
    const message = `The option "language" must be one of ${quoted(Object.keys(languages))}.`;
    throw new SvgWireError('bad-option', message);
  }
  return languages[language].write(openMapping(mapping, options.features));
}
