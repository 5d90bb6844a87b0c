import { endKey } from '../../../engine/saved/saved';
import type { Mapping } from '../../../models/mapping/mapping';

/** The notes on all rows, by `endKey`. */
export function notesOf({ sources, target }: Mapping): Map<string, string> {
  const entries = [...sources, target].flatMap(({ id, attributes: { notes = [] } }) =>
    notes.map(({ path, text }) => [endKey({ operator: id, path }), text] as const),
  );
  return new Map(entries);
}
