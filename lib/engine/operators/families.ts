import { calendar } from './dates/calendar';
import { clock } from './dates/clock';
import type { Definition } from './definition';
import { arithmetic } from './everyday/arithmetic';
import { choices } from './everyday/choices';
import { logic } from './everyday/logic';
import { tables } from './tables/tables';
import { text } from './everyday/text';
import { totals } from './everyday/totals';
import { writtenLists } from './everyday/written-lists';
import { columns } from './lists/columns';
import { items } from './lists/items';
import { pairings } from './lists/pairings';
import { selections } from './lists/selections';
import { sequences } from './lists/sequences';
import { finance } from './math/finance';
import { statistics } from './math/statistics';
import { transcendental } from './math/transcendental';
import { editing } from './text/editing';
import { encodings } from './text/encodings';
import { formatting } from './text/formatting';
import { ids } from './text/ids';
import { regexes } from './text/regexes';
import { searches } from './text/searches';
import { featureOfType } from './type-names';

const { formatNumber, toText } = formatting;

/** Every built-in operator, under the heading that the mapper and the reference list it by. */
export const builtInFamilies = {
  Common: { ...choices, ...tables },
  Numbers: { ...arithmetic, ...transcendental, formatNumber },
  Finance: finance,
  Logic: { ...logic, toText },
  Text: { ...text, ...editing, ...regexes, ...searches, ...encodings, ...ids },
  Dates: { ...calendar, ...clock },
  Aggregates: { ...totals, ...statistics, ...items, ...columns },
  Lists: { ...writtenLists, ...sequences, ...selections, ...pairings },
} satisfies Record<string, Record<string, Definition>>;

/** The heading of an operator. That of a feature's operator is the feature's name. */
export function familyOf(type: string): string {
  const builtIn = Object.entries(builtInFamilies).find(([, operators]) => type in operators);
  return builtIn?.[0] ?? featureOfType(type)!;
}
