import { SvgWireError } from '../../base/errors';

/** `cause` is a clause with no full stop. */
export function damaged(cause: string): SvgWireError {
  const wayOut = 'Export it again, or open it in a spreadsheet and save it as .xlsx.';
  return new SvgWireError('bad-workbook', `The workbook is damaged: ${cause}. ${wayOut}`);
}
