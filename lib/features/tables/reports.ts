import type { Code } from '../../base/codes/codes';
import { SvgWireError } from '../../base/errors';

/** A report names this many, and counts the rest. */
const MOST_NAMED = 8;

const REPORTS = {
  'rows-without-shape':
    'has rows that name no shape: {0}. Check the keys, or name their shapes in the setting “match”.',
  'shapes-without-row': 'has no row for these shapes: {0}.',
  'repeated-keys': 'has more than one row for {0}. The last one counts.',
  'ambiguous-keys':
    'has keys that could each mean several shapes: {0}. Say which in the setting “match”.',
} satisfies Partial<Record<Code, string>>;

export type ReportCode = keyof typeof REPORTS;

/** A warning about a join. Its `names` are all the keys or the shapes that it is about. */
export function report(
  code: ReportCode,
  table: string,
  names: readonly string[],
  notes?: ReadonlyMap<string, string[]>,
): SvgWireError {
  const quote = (name: string): string => {
    const note = notes?.get(name)?.slice(0, MOST_NAMED).join(' or ');
    return note ? `“${name}” (${note})` : `“${name}”`;
  };
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  const list = names.slice(0, MOST_NAMED).map(quote).join(', ') + more;
  const message = `The table “${table}” ${REPORTS[code].replace('{0}', () => list)}`;
  return Object.assign(new SvgWireError(code, message), { table, names });
}
