import type { XmlElement } from '@rgrove/parse-xml';
import { childrenOf } from './elements';

/** A workbook spells what XML cannot hold as `_x000D_`, and the `_` of such a text as `_x005F_`. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** A text as XML in a workbook holds it, in an element or an attribute. */
export function escaped(text: string): string {
  const spell = (mark: string): string =>
    `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-fA-F]{4})|(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, spell)
    .replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The text of a shared or an inline string: its runs, without their phonetic guides. */
export function stringOf(item: XmlElement): string {
  const texts = [item, ...childrenOf(item, 'r')].flatMap((run) => childrenOf(run, 't'));
  return texts.map(({ text }) => unescaped(text)).join('');
}
