// The attributes that a document declares in its internal DTD subset. XML asks every reader to fill
// in their defaults, and to trim the values of those that are not plain text.

import { parseXml, XmlElement, XmlError, type XmlNode } from '@rgrove/parse-xml';
import { SvgWireError } from '../../base/errors';
import { checkDepth, limits, tooLarge } from '../limits';
import { quoted } from '../quoted';
import type { EntityResolver } from './entities';
import { endOfProlog } from './stream/bounds';

interface Declared {
  /** Set for any type but CDATA. */
  isToken: boolean;
  /** Its default, with the quotes. */
  literal?: string;
  text?: string;
}

/** A comment, an instruction, a declaration with its keyword and body, or a parameter's reference. */
const pieces =
  /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!([A-Z]+)((?:[^"'[>]|"[^"]*"|'[^']*')*)|%([^\s%;]+);/g;
const parameterEntity = /^\s+%\s+(\S+)\s+(?:"([^"]*)"|'([^']*)')?/;
/** An attribute's name, its type and its default. */
const definitions =
  /\s+(\S+)\s+((?:NOTATION\s+)?\([^)]*\)|[A-Z]+)\s*(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?("[^"]*"|'[^']*'))/gy;

const withCharacters = (text: string): string =>
  text.replace(/&#(\d{1,6}|x[\dA-Fa-f]{1,5});/g, (_, code: string) =>
    String.fromCodePoint(Number(`0${code}`)),
  );

const asTokens = (text: string): string => text.split(' ').filter(Boolean).join(' ');

export class AttributeLists {
  /** By the names of the element and of the attribute, as they are spelled. */
  private readonly lists = new Map<string, Map<string, Declared>>();
  /** The text of each parameter entity. An external one has none. */
  private readonly parameters = new Map<string, string | undefined>();

  constructor(
    xml: string,
    private readonly resolve: EntityResolver,
  ) {
    const end = endOfProlog(xml);
    this.read(end < 0 ? xml : xml.slice(0, end), 0);
  }

  has(element: string): boolean {
    return this.lists.has(element);
  }

  /** Completes the attributes of all the elements among some nodes, and in them. */
  complete(nodes: XmlNode[]): void {
    const waiting = [...nodes];
    let count = 0;
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (!(node instanceof XmlElement)) continue;
      for (const child of node.children) waiting.push(child);
      for (const [name, declared] of this.lists.get(node.name) ?? []) {
        const text = node.attributes[name] ?? this.defaultOf(name, declared);
        if (text === undefined) continue;
        node.attributes[name] = declared.isToken ? asTokens(text) : text;
        count++;
      }
      if (count > limits.elements) {
        throw tooLarge('The number of declared attributes', limits.elements, 'Split the file.');
      }
    }
  }

  /** It stops at an external entity, which might overrule what follows, and tells whether it did. */
  private read(subset: string, depth: number): boolean {
    checkDepth(depth);
    for (const [, keyword, body, reference] of subset.matchAll(pieces)) {
      if (keyword === 'ATTLIST') this.declareAttributes(body!);
      if (keyword === 'ENTITY') this.declareParameter(body!);
      if (!reference) continue;
      const text = this.parameters.get(reference);
      // The first declaration of a name is the one that counts, so a second reading adds nothing.
      this.parameters.set(reference, '');
      if (text === undefined || this.read(withCharacters(text), depth + 1)) return true;
    }
    return false;
  }

  private declareParameter(body: string): void {
    const [, name, double, single] = parameterEntity.exec(body) ?? [];
    if (name && !this.parameters.has(name)) this.parameters.set(name, double ?? single);
  }

  private declareAttributes(body: string): void {
    const [start, element] = /^\s*(\S*)/.exec(body)!;
    const list = this.lists.get(element!) ?? new Map<string, Declared>();
    for (const [, name, type, literal] of body.slice(start.length).matchAll(definitions)) {
      if (!list.has(name!)) list.set(name!, { isToken: type !== 'CDATA', literal });
    }
    this.lists.set(element!, list);
  }

  private defaultOf(name: string, declared: Declared): string | undefined {
    if (declared.literal === undefined) return undefined;
    try {
      const options = { resolveUndefinedEntity: this.resolve };
      declared.text ??= parseXml(`<a b=${declared.literal}/>`, options).root!.attributes.b;
      return declared.text;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      const message = `The default that the DTD gives ${quoted([name])} is bad XML. Mend it there.`;
      throw new SvgWireError('bad-xml', message);
    }
  }
}
