// The syntax of YAML is js-yaml's to read. It gives a flat list of events that point into the text.

import { EVENT_ID, parseEvents, SCALAR_STYLE, YAMLException, type Event } from 'js-yaml';
import { limits } from '../limits';
import { faultAt, tooDeepAt } from './fault';

export interface Parsed {
  /** What the events point into. It has the lines of the file. */
  text: string;
  events: Event[];
}

/** The parser counts a leaf and its key as levels. The exact limit is met when values are made. */
const maxDepth = limits.depth + 4;

/** The parser finds some faults only a line or two after their cause. */
const nearby = 200;

const closingBracket = /^ *[\]}]/gm;

const hints: [RegExp, string][] = [
  [/deficient/, 'Close the quote or the bracket above, or indent this line.'],
  [/unexpected end|missed comma/, 'Look for a missing comma, quote or bracket.'],
  [/escape|hexadecimal/, 'Between double quotes, write \\\\ for a backslash.'],
  [/printable|null byte|JSON character/, 'Remove the control character.'],
  [/indentation/, 'Line it up with its neighbours, and quote a text that holds ": ".'],
];

export function eventsOf(text: string): Parsed {
  if (/^\s*```/.test(text)) throw faultAt(text, text.indexOf('`'), 'Remove the code fence.');
  try {
    return parse(text);
  } catch (error) {
    const isShallow = error instanceof YAMLException && error.reason.includes('deficient');
    if (!isShallow) throw explained(error);
  }
  try {
    return parse(withBracketsIndented(text));
  } catch (error) {
    throw explained(error);
  }
}

function parse(text: string): Parsed {
  return { text, events: parseEvents(text, { maxDepth }) };
}

/**
 * People close a bracket right under its key, as in JSON. Most readers allow that, but YAML and
 * the parser want a space more. A trial tells which such lines are part of a text, and must stay.
 */
function withBracketsIndented(text: string): string {
  const blocks = parse(text.replace(closingBracket, ' $&')).events.flatMap((event) => {
    if (event.type !== EVENT_ID.SCALAR) return [];
    const { style } = event;
    return style === SCALAR_STYLE.LITERAL_BLOCK || style === SCALAR_STYLE.FOLDED_BLOCK ? event : [];
  });
  let next = 0;
  let added = 0;
  return text.replace(closingBracket, (line, offset: number) => {
    const inTrial = offset + added;
    added++;
    while (next < blocks.length && blocks[next]!.valueEnd <= inTrial) next++;
    const isText = next < blocks.length && blocks[next]!.valueStart <= inTrial;
    return isText ? line : ` ${line}`;
  });
}

function explained(error: unknown): unknown {
  if (!(error instanceof YAMLException) || !error.mark) return error;
  const { reason, mark } = error;
  const { buffer, position, column } = mark;
  if (reason.includes('maxDepth')) return tooDeepAt(buffer, position);
  if (reason.startsWith('tab') || /^ *\t/.test(buffer.slice(position - column, position + 1))) {
    return faultAt(buffer, position, 'The line is indented with a tab. Use spaces.');
  }
  const pasted = buffer.slice(0, position + 1).search(/(?:^ *-?|:)\xa0/m);
  if (pasted >= 0 && position - pasted < nearby) {
    const message = 'A no-break space stands where YAML needs a plain one. Replace it.';
    return faultAt(buffer, buffer.indexOf('\xa0', pasted), message);
  }
  const usual = 'Look for a missing colon or quote. If the file is not YAML, set `format`.';
  const hint = hints.find(([pattern]) => pattern.test(reason))?.[1] ?? usual;
  return faultAt(buffer, position, `${reason.slice(0, 200)}. ${hint}`);
}
