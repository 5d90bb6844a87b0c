import { TokenType } from '@csstools/css-tokenizer';
import { decodeText } from '../../../base/decode';
import { INERT_STYLE } from '../../read/parse';
import type { Resources } from '../resources';
import { atRuleOf, bareName, isBlank, parseCss, print, statementsOf, urlOf } from './syntax';
import type { Part, Statement } from './syntax';

export interface Sheet {
  statements: Statement[];
  /** What its addresses are relative to. */
  base: string;
  /** The heads of the rules that it applies under, such as `@media print`, outermost first. */
  conditions: string[];
}

/** A stylesheet and all that it imports, in the order of the cascade. */
export async function readSheets(
  css: string,
  base: string,
  resources: Resources,
  conditions: string[] = [],
  importers: string[] = [],
): Promise<Sheet[]> {
  const statements = statementsOf(parseCss(css, resources.tally));
  const imports = statements
    .filter((statement) => atRuleOf(statement) === 'import')
    .map(({ head }) => {
      const [, target, ...rest] = head.filter((part) => !isBlank(part));
      const url = target && resources.resolve(urlOf(target) ?? target.value, base);
      if (!url || importers.includes(url)) return [];
      return loadSheets(url, resources, [...conditions, ...conditionsOf(rest)], importers);
    });
  return [...(await Promise.all(imports)).flat(), { statements, base, conditions }];
}

export async function loadSheets(
  address: string,
  resources: Resources,
  conditions: string[] = [],
  importers: string[] = [],
): Promise<Sheet[]> {
  const sheets = await resources.load(address, ({ bytes, url }) =>
    readSheets(decodeText(bytes), url, resources, conditions, [...importers, address]),
  );
  return sheets ?? [];
}

/** The sheets of a drawing's `<?xml-stylesheet?>` lines and `style` elements, which it empties. */
export async function takeSheets(
  root: SVGSVGElement,
  base: string,
  resources: Resources,
): Promise<Sheet[]> {
  const media = (query?: string | null): string[] =>
    query ? [`@media ${print(statementsOf(parseCss(query))[0]?.head ?? [])}`] : [];
  const linked = [...root.parentNode!.childNodes].map((node) => {
    if (node.nodeName !== 'xml-stylesheet') return [];
    const read = (name: string): string | undefined =>
      new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(node.nodeValue ?? '')?.[2];
    const href = read('href')?.replaceAll('&amp;', '&') ?? '#';
    const applies = !/xsl/.test(read('type') ?? '') && read('alternate') !== 'yes';
    const url = applies && !href.startsWith('#') && resources.resolve(href, base);
    return url ? loadSheets(url, resources, media(read('media'))) : [];
  });
  const elements = root.querySelectorAll(`${INERT_STYLE},link[rel~=stylesheet]`);
  resources.tally('sheets', elements.length);
  const inline = Array.from(elements, (element) => {
    const conditions = media(element.getAttribute('media'));
    const css = element.textContent;
    // An empty one stays, for selectors that count siblings.
    element.replaceWith(root.ownerDocument.createElementNS(element.namespaceURI, 'style'));
    if (element.localName === INERT_STYLE) return readSheets(css, base, resources, conditions);
    const url = resources.resolve(element.getAttribute('href') ?? '', base);
    return url ? loadSheets(url, resources, conditions) : [];
  });
  return (await Promise.all([...linked, ...inline])).flat();
}

function conditionsOf(parts: Part[]): string[] {
  const conditions: string[] = [];
  const media = parts.filter((part) => {
    const name = part.type === TokenType.String ? '' : bareName(part);
    if (name === 'layer') conditions.push('@layer');
    else if (name === 'supports') conditions.push(`@supports (${print(part.inside ?? [])})`);
    else return true;
    return false;
  });
  if (media.length > 0) conditions.push(`@media ${media.map((part) => print([part])).join(' ')}`);
  return conditions;
}
