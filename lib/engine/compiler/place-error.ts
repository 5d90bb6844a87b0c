import { SvgWireError } from '../../base/errors';
import { placed } from '../../formats/place';
import type { Cursor, Get } from '../program/flow';
import { type Path, pathText } from '../program/term';
import { ValueError } from '../values/fault';

interface Suspect {
  term: { path: Path };
  flow: { get: Get };
}

/** The read that gave the value that an error is about, or else the only one. */
function readToBlame(error: SvgWireError, reads: Suspect[]): Suspect | undefined {
  const gaveTheValue = ({ flow }: Suspect): boolean => {
    try {
      return error instanceof ValueError && Object.is(flow.get(), error.value);
    } catch {
      return false;
    }
  };
  return reads.find(gaveTheValue) ?? (reads.length === 1 ? reads[0] : undefined);
}

/**
 * Adds the record, the source's field and the target's path to an error that has no path yet.
 * `lists` holds the cursors of the source lists, and the name of any source but the first.
 */
export function placeError(
  error: unknown,
  path: Path,
  bound: Iterable<Cursor>,
  lists: Map<Cursor, string | undefined>,
  reads: Suspect[],
): unknown {
  if (!(error instanceof SvgWireError) || error.place.path) return error;
  const list = [...bound, ...lists.keys()].find((each) => lists.has(each) && each.index >= 0);
  const record = list && list.index + list.skipped + 1;
  const file = list && lists.get(list);
  const read = readToBlame(error, reads);
  const field = read && pathText(read.term.path);
  const ofFile = file ? ` of ${file}` : '';
  const inRecord = record ? `Record ${record}${ofFile}, ` : '';
  const where = inRecord + (field ? `${field} → ` : '') + pathText(path);
  const known = Object.entries({ file, record, field, path: path.map(String) });
  const place = Object.fromEntries(known.filter(([, value]) => value));
  return placed(error, where, place);
}
