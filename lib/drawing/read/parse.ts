import { SvgWireError } from '../../base/errors';
import { SVG, XHTML, XLINK } from '../../base/namespaces';
import { expandEntities } from './entities';
import { checkLimit, newTally } from '../limits';
import { checkTags, parseXml } from '../xml';

export const INERT_STYLE = 'sheet';

const PROLOG = /^\s*(?:(?:<\?.*?\?>|<!--.*?-->)\s*){0,1000}/s;
/** Chromium and WebKit, Firefox, and jsdom each give an error's place in their own words. */
const PLACE = /line (?:number )?(\d+)\D+(\d+)|(\d+):(\d+):/i;
const PREFIXED = /<([a-z]\w*):|\s([a-z]\w*):[\w.-]+\s*=/gi;
const START_TAG = /<([\w.:-]+)(?:"[^"]*"|'[^']*'|[^"'>]+){0,2000}/y;

/** Reads SVG text into a document of its own, where nothing runs or loads. */
export function parseDrawing(source: string, tally = newTally()): SVGSVGElement {
  if (typeof DOMParser === 'undefined') {
    throw new SvgWireError(
      'no-dom',
      'Reading SVG needs a DOMParser. In Node, set one from jsdom as a global.',
    );
  }
  refuseOtherKinds(source);
  const expanded = expandEntities(source);
  checkTags(expanded, tally);
  const text = withInertStyles(expanded);
  START_TAG.lastIndex = PROLOG.exec(text)?.[0].length ?? 0;
  const [startTag = '', rootName = ''] = START_TAG.exec(text) ?? [];
  if (rootName && !/(^|:)svg$/.test(rootName)) throw notSvg(rootName);

  const hasNamespace = /\sxmlns(:\w+)?\s*=\s*["']http:\/\/www.w3.org\/2000\/svg/.test(startTag);
  let result = hasNamespace ? parseXml(text) : undefined;
  if (result === undefined || typeof result === 'string') {
    // jsdom's CSS parser throws on the backgrounds that draw.io writes, and jsdom paints nothing.
    const jsdomFailed = result !== undefined && !PLACE.test(result);
    const mended = parseXml(
      mend(text, startTag).replace(jsdomFailed ? /\bbackground[\w-]*:[^;"]*;?/g : '', ''),
    );
    if (typeof mended === 'string') {
      // Mending keeps lines but not columns, so the text as written tells a fault in the same line.
      const written = result ?? parseXml(text);
      const isSameLine = typeof written === 'string' && placeIn(written)[0] === placeIn(mended)[0];
      throw brokenXml(isSameLine ? written : mended);
    }
    result = mended;
  }
  return result as SVGSVGElement;
}

function refuseOtherKinds(text: string): void {
  const start = text.slice(PROLOG.exec(text)?.[0].length).slice(0, 200);
  if (!start) throw new SvgWireError('empty', 'The file is empty. Export the drawing again.');
  if (/^<!doctype\s+html/i.test(start)) throw notSvg('html');
  if (start.startsWith('<')) return;
  throw new SvgWireError(
    'not-svg',
    `This is not an SVG file: it starts with “${start.slice(0, 30).trim()}”. ` +
      'Export the drawing as SVG, and give an address as svgUrl.',
  );
}

function notSvg(rootName: string): SvgWireError {
  if (/^(mxfile|mxGraphModel|diagram)$/.test(rootName)) {
    return new SvgWireError(
      'drawio-source',
      'This is a .drawio source file, not an SVG export. In draw.io choose File > Export as > ' +
        'SVG, and tick “Include a copy of my diagram”.',
    );
  }
  const message = /^(html|head|body|title|h1|meta|div|p)$/i.test(rootName)
    ? 'This is an HTML page, not an SVG file: perhaps an error or a sign-in page. ' +
      'Check that the address leads to the file itself.'
    : `This is not an SVG file: its root element is <${rootName}>. Export the drawing as SVG.`;
  return new SvgWireError('not-svg', message);
}

/**
 * A browser parses a `style` element's CSS even in an inert document, before any limit of ours is
 * checked. So it goes by another name, of the same length, until its text is taken.
 */
function withInertStyles(text: string): string {
  if (!/[<:]style/.test(text)) return text;
  const tags = /<!\[CDATA\[.*?(?:\]\]>|$)|(<\/?(?:\w+:)?)style(?=[\s/>])/gs;
  return text.replace(tags, (whole, start?: string) => (start ? start + INERT_STYLE : whole));
}

/** Allows what an HTML page allows, since SVG is often typed in or copied from one. */
function mend(text: string, startTag: string): string {
  const prefixes = new Set<string>();
  for (const [, ofElement, ofAttribute] of text.matchAll(PREFIXED)) {
    checkLimit('attributes', prefixes.add((ofElement ?? ofAttribute)!).size);
  }
  const added = [...prefixes]
    .filter((prefix) => !/^xml/i.test(prefix) && !startTag.includes(`xmlns:${prefix}=`))
    .map((prefix) => ` xmlns:${prefix}="${prefix === 'xlink' ? XLINK : `urn:${prefix}`}"`);
  const mendedTag = startTag
    .replace(/\sxmlns\s*=\s*("[^"]*"|'[^']*')/, '')
    .replace(/\sviewbox=/, ' viewBox=')
    .replace(/<[\w:]+/, (name) => `${name} xmlns="${SVG}"${added.join('')}`);
  return text
    .replace(startTag, () => mendedTag)
    .replace(/^(\s*)<\?xml\s.*?\?>/s, '$1')
    .replace(/<\/(br|hr|img)>/g, '')
    .replace(/<((?:br|hr|img)\b[^<>]*?)\/?>/g, '<$1/>')
    .replace(
      /(<foreignObject(?:[^<>]*[^<>/])?>\s*<(?!svg)\w+)(?![^<>]*xmlns=)\b/g,
      `$1 xmlns="${XHTML}"`,
    )
    .replace(/[^\t\n\r -\uFFFD]/g, '');
}

const placeIn = (complaint: string): number[] =>
  PLACE.exec(complaint)?.slice(1).filter(Boolean).map(Number) ?? [];

function brokenXml(complaint: string): SvgWireError {
  const [line = 1, column = 1] = placeIn(complaint);
  const cause = /(?:Parsing Error|\d): (.*)/.exec(complaint)?.[1]?.replace(/[.\s]+$/, '');
  return new SvgWireError(
    'broken-xml',
    `The XML is broken at line ${line}, column ${column}: ${cause ?? 'not well-formed'}. ` +
      'Mend it there, or export the drawing again.',
    { line, column },
  );
}
