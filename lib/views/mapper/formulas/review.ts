import { writeDocument } from '../../../formats/document';
import type { Schema } from '../../../formats/schema/schema';
import type { Mapping } from '../../../models/mapping/mapping';
import { toTable } from '../../../models/mapping/review-table';
import { saveFile } from '../../save-file';
import type { Say } from '../texts';

const COLUMNS = ['source', 'rule', 'target', 'note'] as const;
/** Without it, Excel does not read a CSV file as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Offers the mapping as a table. Every cell is text, which the writers keep from being run. */
export function saveReview(mapping: Mapping, format: 'xlsx' | 'csv', say: Say): void {
  const members = COLUMNS.map((column) => ({ name: say(column), type: 'string' }) as const);
  const schema: Schema = { format, root: { kind: 'array', items: { kind: 'object', members } } };
  const records = toTable(mapping).map((row) =>
    Object.fromEntries(COLUMNS.map((column) => [say(column), row[column]])),
  );
  const table = writeDocument(schema, records, {}) as BlobPart;
  saveFile(`mapping.${format}`, new Blob(format === 'csv' ? [BYTE_ORDER_MARK, table] : [table]));
}
