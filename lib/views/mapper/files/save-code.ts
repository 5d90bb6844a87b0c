import { exportCode } from '../../../engine/export/export-code';
import { type ExportLanguage, languages } from '../../../engine/export/languages';
import type { Mapping } from '../../../models/mapping/mapping';
import { saveFile } from '../../save-file';

export function saveCode(mapping: Mapping, language: ExportLanguage): void {
  const code = exportCode(mapping, { language });
  saveFile(`mapping.${languages[language].extension}`, new Blob([code]));
}
