import { SvgWireError } from '../../base/errors';
import { newTally } from '../limits';
import { repairsPart } from '../parts';
import { ENTITY_USE, splitDoctype } from './doctype';
import { withInertStyles } from './inert-styles';
import { normalize } from './normalize';
import { checkTags } from './tags';
import { parseXml } from './xml';

/** The declarations and comments before the root. */
const PROLOG = /^\s*(?:(?:<\?.*?\?>|<!--.*?-->)\s*){0,1000}/s;
const SVG_START = /^<(svg|!DOCTYPE svg)/;
const OTHER_KIND = 'A file that does not start as SVG does';
const START_TAG = /^<([\w.:-]+)(?:"[^"]*"|'[^']*'|[^"'>]+){0,2000}/;
const SVG_NAMESPACE = /\sxmlns(:\w+)?\s*=\s*["']http:\/\/www.w3.org\/2000\/svg/;

/** Reads SVG text into a document of its own, where nothing runs or loads. It is not safe yet. */
export function parseDrawing(source: string, tally = newTally()): SVGSVGElement {
  if (typeof DOMParser === 'undefined') {
    throw new SvgWireError(
      'no-dom',
      'Reading SVG needs a DOMParser. In Node, set one from jsdom as a global.',
    );
  }
  const start = afterProlog(source);
  if (!SVG_START.test(start)) repairsPart.get(OTHER_KIND).refuseOtherText(start);
  const expanded = withoutEntities(source);
  checkTags(expanded, tally);
  return normalize(parseRoot(withInertStyles(expanded)));
}

function afterProlog(text: string): string {
  return text.slice(PROLOG.exec(text)![0].length);
}

function withoutEntities(text: string): string {
  const { doctype, body } = splitDoctype(text);
  if (body.search(ENTITY_USE) < 0) return body;
  return repairsPart.get('A drawing with entities').expandEntities(body, doctype);
}

function parseRoot(text: string): Element {
  const [startTag = '', rootName] = START_TAG.exec(afterProlog(text)) ?? [];
  if (rootName && rootName !== 'svg') repairsPart.get(OTHER_KIND).refuseOtherRoot(rootName);
  const parsed = SVG_NAMESPACE.test(startTag) ? parseXml(text) : undefined;
  if (typeof parsed === 'object') return parsed;
  return repairsPart.get('A drawing that is not strict XML').parseMended(text, startTag, parsed);
}
