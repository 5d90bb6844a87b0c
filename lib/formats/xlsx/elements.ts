// A sheet's tree would take tens of times the memory of its text. So the items of a list, such as
// its rows, are found in the text and handed to the parser a few at a time. Names are matched
// without their namespace, which differs between Strict and Transitional workbooks.

import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { hasMoreThan, tooLarge } from '../limits';
import { damaged } from './errors';

/** Characters that are parsed at once. */
const BATCH = 50_000;
/** Elements and attributes of one item. A full row of a sheet has a tenth of them. */
const MOST_MARKS = 500_000;

const PREFIX = '(?:[\\w.-]{1,40}:)?';
/** Comments and CDATA may hold what looks like a tag. Each is skipped up to its end. */
const skipped: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>' };

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function childrenOf({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter(
    (child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name,
  );
}

/** Whether an attribute of the type `xs:boolean` is there and true. */
export const isOn = (value?: string): boolean => value === '1' || value === 'true';

/** Matches the start of each element of that name. */
export const startsOf = (name: string): RegExp => new RegExp(`<${PREFIX}${name}[\\s/>]`, 'g');

interface ItemOptions {
  /** Set for the mere start of a part, where a list that is left open is no error. */
  isCut?: boolean;
}

/** The text of each `item` in the first `list`. */
function* findItems(
  xml: string,
  list: string,
  item: string,
  { isCut }: ItemOptions,
): Generator<string> {
  const tags = new RegExp(`<!--|<!\\[CDATA\\[|<(/?)${PREFIX}(${list}|${item})(?=[\\s/>])`, 'g');
  const tagEnds = /["'>]/g;
  const after = (mark: string, from: number): number => {
    const at = xml.indexOf(mark, from);
    return at < 0 ? xml.length : at + mark.length;
  };
  // An attribute's value may hold a `>`.
  const endOfTag = (from: number): number => {
    tagEnds.lastIndex = from;
    for (let found = tagEnds.exec(xml); found; found = tagEnds.exec(xml)) {
      if (found[0] === '>') return tagEnds.lastIndex;
      tagEnds.lastIndex = after(found[0], tagEnds.lastIndex);
    }
    return xml.length;
  };

  let isInList = false;
  let start: number | undefined;
  for (let found = tags.exec(xml); found; found = tags.exec(xml)) {
    const [mark, closes, name] = found;
    const end = name ? endOfTag(tags.lastIndex) : after(skipped[mark]!, tags.lastIndex);
    tags.lastIndex = end;
    const ends = closes === '/' || xml[end - 2] === '/';
    if (name === list) {
      if (ends && start === undefined) return;
      isInList = true;
    } else if (name && isInList && xml[end - 1] === '>') {
      start ??= found.index;
      if (!ends) continue;
      yield xml.slice(start, end);
      start = undefined;
    }
  }
  if (isInList && !isCut) throw damaged(`its <${list}> is not closed`);
}

function parseItems(text: string, item: string): XmlElement[] {
  if (hasMoreThan(MOST_MARKS, /<[^/]|=\s*["']/g, text)) {
    const what = `The number of elements and attributes in one <${item}> of the workbook`;
    throw tooLarge(what, MOST_MARKS, 'Open it in a spreadsheet, and save it again.');
  }
  try {
    return childrenOf(parseXml(`<list>${text}</list>`).root!, item);
  } catch {
    throw damaged(`a <${item}> in it is not well-formed XML`);
  }
}

/** The elements named `item` inside the first one named `list`. */
export function* itemsOf(
  xml: string,
  list: string,
  item: string,
  options: ItemOptions = {},
): Generator<XmlElement> {
  let batch = '';
  for (const text of findItems(xml, list, item, options)) {
    batch += text;
    if (batch.length < BATCH) continue;
    yield* parseItems(batch, item);
    batch = '';
  }
  yield* parseItems(batch, item);
}
