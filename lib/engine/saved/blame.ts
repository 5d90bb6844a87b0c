// A format refuses a value only as it writes the document, and knows no more than the target's
// path. The connectors tell which of the source's fields that value came from.

import { SvgWireError } from '../../base/errors';
import { quoted } from '../../formats/quoted';
import { type Path, pathText, startsWith } from '../program/term';
import type { End, SavedMapping } from './saved';

/** More fields than this point at nothing in particular. */
const mostFields = 3;

const namesOf = (path: Path): Path => path.filter((segment) => typeof segment === 'string');

/** The source's fields that feed a target's node or the nodes beneath it, through any operators. */
function fieldsBehind({ connectors }: SavedMapping, target: Path): string[] {
  const starts = new Set<End>();
  for (const { from, to } of connectors) {
    if ('path' in to && startsWith(namesOf(to.path), target)) starts.add(from);
  }
  const fields = new Set<string>();
  const visited = new Set<string>();
  for (const start of starts) {
    if ('path' in start) {
      if (start.path.length > 0) fields.add(pathText(start.path));
    } else if (!visited.has(start.operator)) {
      visited.add(start.operator);
      for (const { from, to } of connectors) if (to.operator === start.operator) starts.add(from);
    }
  }
  return [...fields];
}

/** Names the source's fields in an error of the output. Anything else comes back as it is. */
export function blameSource<Thrown>(thrown: Thrown, saved: SavedMapping): Thrown | SvgWireError {
  if (!(thrown instanceof SvgWireError) || thrown.code !== 'invalid-output') return thrown;
  const { code, message, place, cause } = thrown;
  const fields = place.path ? fieldsBehind(saved, place.path) : [];
  if (fields.length === 0 || fields.length > mostFields) return thrown;
  const fault = message.replace(/ Change what is mapped to it\.$/, '');
  const mend = `It comes from ${quoted(fields)}. Correct the input, or change what is mapped to it.`;
  const known = fields.length === 1 ? { ...place, field: fields[0] } : place;
  return new SvgWireError(code, `${fault} ${mend}`, known, cause);
}
