import type { OpenMapping } from '../saved/saved';
import { javascriptModule } from './javascript/module';
import { javascriptTypes } from './javascript/types';
import { stylesheetOf } from './xslt/stylesheet';

interface Language {
  /** How its files end. */
  extension: string;
  /** It throws for a mapping that does not compile, or that the language cannot express. */
  write(mapping: OpenMapping): string;
}

/** What `exportCode`, `svgwire export` and the mapper's File menu can write. */
export const languages = {
  javascript: { extension: 'mjs', write: javascriptModule },
  xslt: { extension: 'xsl', write: stylesheetOf },
  types: { extension: 'd.mts', write: javascriptTypes },
} satisfies Record<string, Language>;

export type ExportLanguage = keyof typeof languages;
