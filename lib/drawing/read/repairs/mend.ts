import { SvgWireError } from '../../../base/errors';
import { SVG, XHTML, XLINK } from '../../../base/namespaces';
import { checkLimit } from '../../limits';
import { parseXml, type Complaint } from '../xml';

/** Chromium and WebKit, Firefox, and jsdom each give an error's place in their own words. */
const PLACE = /line (?:number )?(\d+)\D+(\d+)|(\d+):(\d+):/i;
const PREFIXED = /<([a-z]\w*):|\s([a-z]\w*):[\w.-]+\s*=/gi;
const HTML_WITHOUT_NAMESPACE =
  /(<foreignObject(?:[^<>]*[^<>/])?>\s*<(?!svg)\w+)(?![^<>]*xmlns=)\b/g;
const NOT_IN_XML = /[^\t\n\r -\uFFFD]/g;

/**
 * Parses SVG as leniently as an HTML page would, since it is often typed in or copied from one.
 * `startTag` is the root's. `complaint` is what the parser said of the text, if it was asked.
 */
export function parseMended(text: string, startTag: string, complaint?: Complaint): Element {
  let mended = mend(text, startTag);
  // jsdom's CSS parser throws on the backgrounds that draw.io writes, and jsdom paints nothing.
  const isJsdomFault = complaint !== undefined && !PLACE.test(complaint);
  if (isJsdomFault) mended = mended.replace(/\bbackground[\w-]*:[^;"]*;?/g, '');

  const result = parseXml(mended);
  if (typeof result !== 'string') return result;
  // Mending keeps lines but not columns, so a fault in the same line is told as it was written.
  const asWritten = complaint ?? parseXml(text);
  const isSameLine =
    typeof asWritten === 'string' && placeIn(asWritten).line === placeIn(result).line;
  throw brokenXml(isSameLine ? asWritten : result);
}

function mend(text: string, startTag: string): string {
  const namespaces = ` xmlns="${SVG}"${missingNamespaces(text, startTag)}`;
  const mendedTag = startTag
    .replace(/\sxmlns\s*=\s*("[^"]*"|'[^']*')/, '')
    .replace(/\sviewbox=/, ' viewBox=')
    .replace(/<[\w:]+/, (opening) => opening + namespaces);
  return closeVoidTags(text.replace(startTag, () => mendedTag))
    .replace(/^(\s*)<\?xml\s.*?\?>/s, '$1')
    .replace(HTML_WITHOUT_NAMESPACE, `$1 xmlns="${XHTML}"`)
    .replace(NOT_IN_XML, '');
}

function closeVoidTags(text: string): string {
  return text.replace(/<\/(br|hr|img)>/g, '').replace(/<((?:br|hr|img)\b[^<>]*?)\/?>/g, '<$1/>');
}

/** Attributes that declare each prefix that the text uses and its root does not declare. */
function missingNamespaces(text: string, startTag: string): string {
  const prefixes = new Set<string>();
  for (const [, ofElement, ofAttribute] of text.matchAll(PREFIXED)) {
    prefixes.add((ofElement ?? ofAttribute)!);
    checkLimit('attributes', prefixes.size);
  }
  return [...prefixes]
    .filter((prefix) => !/^xml/i.test(prefix) && !startTag.includes(`xmlns:${prefix}=`))
    .map((prefix) => ` xmlns:${prefix}="${prefix === 'xlink' ? XLINK : `urn:${prefix}`}"`)
    .join('');
}

function placeIn(complaint: Complaint): { line?: number; column?: number } {
  const groups = PLACE.exec(complaint)?.slice(1) ?? [];
  const [line, column] = groups.filter(Boolean).map(Number);
  return { line, column };
}

function brokenXml(complaint: Complaint): SvgWireError {
  const { line = 1, column = 1 } = placeIn(complaint);
  const cause = /(?:Parsing Error|\d): (.*)/.exec(complaint)?.[1]?.replace(/[.\s]+$/, '');
  return new SvgWireError(
    'broken-xml',
    `The XML is broken at line ${line}, column ${column}: ${cause ?? 'not well-formed'}. ` +
      'Mend it there, or export the drawing again.',
    { line, column },
  );
}
