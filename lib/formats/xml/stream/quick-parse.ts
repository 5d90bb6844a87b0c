// Parses the everyday element, many times faster than ../parse.ts and into the same tags. It judges
// nothing: what is rare, ill-formed or cut short it gives up on, and leaves to that parser.

import { limits } from '../../limits';
import type { AttributeLists } from '../attribute-lists';
import { instanceNamespace } from '../names';
import { isDeclaration, newTag } from '../parse';
import type { Scope, Tag } from '../tag';

const [TAB, LINE_FEED, SPACE, BANG, QUOTE, AMPERSAND, APOSTROPHE] = [9, 10, 32, 33, 34, 38, 39];
const [SLASH, COLON, LESS, EQUALS, GREATER, CLOSE_BRACKET] = [47, 58, 60, 61, 62, 93];
const FIRST_SURROGATE = 0xd800;

const isSpace = (code: number): boolean => code === SPACE || code === LINE_FEED || code === TAB;

/** A letter of ASCII or Latin-1, or an underscore. */
const startsName = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  code === 95 ||
  (code >= 0xc0 && code <= 0xff && code !== 0xd7 && code !== 0xf7);

/** Those, a digit, a colon, a hyphen or a point. */
const isInName = (code: number): boolean =>
  startsName(code) || (code >= 45 && code <= COLON && code !== SLASH);

const forbidden = /[^\t\n\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const rare = /]]>|&(?!(?:amp|lt|gt|quot|apos|#\d{1,6}|#x[\dA-Fa-f]{1,5});)/;
const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The text that some markup stands for. */
function unescaped(markup: string): string | undefined {
  if (rare.test(markup)) return undefined;
  const text = markup.replace(/&(#?)(\w+);/g, (_, mark: string, name: string) =>
    mark ? String.fromCodePoint(Number(`0${name}`)) : entities[name]!,
  );
  return forbidden.test(text) || /&#(?:x0*d|0*5[5-7]\d{3})/i.test(markup) ? undefined : text;
}

export class QuickParser {
  /** The offset that it has reached. */
  at = 0;
  private text = '';
  private hasColon = false;

  constructor(private readonly declared?: AttributeLists) {}

  /** Parses the element that starts at an offset. Line ends must be line feeds by now. */
  parse(text: string, at: number, scope: Scope, depth: number): Tag | undefined {
    this.text = text;
    this.at = at;
    return this.element(scope, depth);
  }

  private element(scope: Scope, depth: number): Tag | undefined {
    const { text, at: start } = this;
    this.at++;
    const name = this.name();
    if (!name || depth > limits.depth || this.declared?.has(name)) return undefined;
    const hasAttributes = text.charCodeAt(this.at) <= SPACE;
    const tag = hasAttributes
      ? this.withAttributes(name, scope, start)
      : this.tag(name, scope, start);
    if (!tag) return undefined;
    const isEmpty = text.charCodeAt(this.at) === SLASH;
    if (isEmpty) this.at++;
    if (text.charCodeAt(this.at++) !== GREATER) return undefined;
    if (isEmpty) return tag;

    for (;;) {
      const run = this.run(LESS);
      if (run === undefined) return undefined;
      tag.text += run;
      const next = text.charCodeAt(this.at + 1);
      if (next === SLASH) return this.endTag(name) ? tag : undefined;
      if (next === BANG) {
        if (!this.cdata(tag)) return undefined;
        continue;
      }
      const child = this.element(tag.scope, depth + 1);
      if (!child) return undefined;
      child.after = tag.text.length;
      tag.children.push(child);
    }
  }

  private tag(name: string, scope: Scope, start: number): Tag {
    if (this.hasColon) return newTag('', name, scope, start);
    const namespace = scope[''] ?? '';
    return { name, prefix: '', namespace, scope, children: [], text: '', start, after: 0 };
  }

  private withAttributes(name: string, outer: Scope, start: number): Tag | undefined {
    const { text } = this;
    const names: string[] = [];
    const values: string[] = [];
    let scope = outer;
    while (this.spaces() && startsName(text.charCodeAt(this.at))) {
      const spelled = this.name();
      const quote = text.charCodeAt(this.at + 1);
      const isQuoted = quote === QUOTE || quote === APOSTROPHE;
      if (text.charCodeAt(this.at) !== EQUALS || !isQuoted) return undefined;
      this.at += 2;
      const value = this.run(quote);
      const isRare = spelled === 'xml:space' || names.length > 100;
      if (value === undefined || isRare || names.includes(spelled)) return undefined;
      this.at++;
      names.push(spelled);
      values.push(value);
      if (!isDeclaration(spelled)) continue;
      if (scope === outer) scope = Object.create(outer) as Scope;
      scope[spelled.slice('xmlns:'.length)] = value;
    }
    const tag = newTag('', name, scope, start);
    for (let at = 0; at < names.length; at++) {
      const attribute = newTag('@', names[at]!, scope, start);
      attribute.text = values[at]!;
      if (attribute.namespace === instanceNamespace) {
        tag.xsi ??= {};
        tag.xsi[attribute.name.slice(1)] = attribute.text;
      } else if (!isDeclaration(names[at]!)) tag.children.push(attribute);
    }
    return tag;
  }

  private name(): string {
    const { text, at: start } = this;
    if (!startsName(text.charCodeAt(start))) return '';
    let at = start + 1;
    this.hasColon = false;
    for (let code = text.charCodeAt(at); isInName(code); code = text.charCodeAt(++at)) {
      if (code === COLON) this.hasColon = true;
    }
    this.at = at;
    return text.slice(start, at);
  }

  private spaces(): boolean {
    const start = this.at;
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  /** The text up to a tag, or up to the quote that closes a value. */
  private run(stop: number): string | undefined {
    const { text, at: start } = this;
    const isValue = stop !== LESS;
    let isPlain = true;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === stop) break;
      if (code === LESS || (code < SPACE && (isValue || !isSpace(code)))) return undefined;
      if (code === AMPERSAND || code === CLOSE_BRACKET || code >= FIRST_SURROGATE) isPlain = false;
    }
    if (at + 1 >= text.length) return undefined;
    this.at = at;
    return isPlain ? text.slice(start, at) : unescaped(text.slice(start, at));
  }

  private cdata(tag: Tag): boolean {
    const { text, at } = this;
    const end = text.startsWith('<![CDATA[', at) ? text.indexOf(']]>', at) : -1;
    if (end < 0) return false;
    const content = text.slice(at + '<![CDATA['.length, end);
    tag.text += content;
    this.at = end + ']]>'.length;
    return !forbidden.test(content);
  }

  private endTag(name: string): boolean {
    const { text } = this;
    const start = this.at + '</'.length;
    for (let at = 0; at < name.length; at++) {
      if (text.charCodeAt(start + at) !== name.charCodeAt(at)) return false;
    }
    this.at = start + name.length + 1;
    return text.charCodeAt(this.at - 1) === GREATER;
  }
}
