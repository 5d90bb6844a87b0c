import type { Drawing } from '../../drawing/load';
import type { DiagramTexts } from '../../models/diagram/texts';
import type { Attachments } from './features/attachments';
import type { Notice } from './notice';
import type { BaseOptions } from './options';

interface Telling {
  notice: Notice;
  attachments: Attachments;
  texts: DiagramTexts;
}

/** Says why a diagram has no field, unless none was wanted. A blank diagram has no `drawing`. */
export function explainNoFields(
  drawing: Drawing | undefined,
  { patterns, mappings }: BaseOptions,
  { notice, attachments, texts }: Telling,
): void {
  if (patterns?.length === 0 || mappings?.length === 0) return;
  if (!drawing) return attachments.offerWaysOut(notice.show('blank', texts.blank));
  const { problems, advice } = drawing;
  if (!problems.some(({ code }) => code === 'bad-drawio-model')) problems.unshift(advice);
  notice.show('warning', problems[0]!.message, texts.close);
}
