// Goes down the elements that lead to the lists, and parses each of their children by itself.

import { XmlError, type XmlElement } from '@rgrove/parse-xml';
import { lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import type { ReadOptions } from '../../options';
import type { Schema } from '../../schema/schema';
import type { SplitList, Splitter } from '../../stream/splitter';
import { TextWindow, within } from '../../stream/window';
import type { Value } from '../../values/value';
import { badXml, dtdOf, newTag, parseNodes, parserText, withContent } from '../parse';
import type { Tag } from '../tag';
import { endOfElement, endOfMarkup, endOfProlog, isEmptyTag, nameAt } from './bounds';
import { Frame, type Kind, type Level } from './frame';
import { QuickParser } from './quick-parse';

const spaces = /[ \t\n]*/y;
const LESS = 60;

export class XmlSplitter implements Splitter {
  private readonly window = new TextWindow();
  private quick = new QuickParser();
  private readonly tree: Frame;
  private readonly levels: Level[];
  private dtd = dtdOf('');
  private at = 0;
  private hasRoot = false;
  private isEnded = false;
  /** A carriage return at the end of a piece may be half of a CRLF. */
  private heldReturn = '';
  /** What is cut short is tried again only at twice its length, so that a long one stays cheap. */
  private awaited = 0;

  constructor(schema: Schema, lists: SplitList[], options: ReadOptions) {
    this.tree = new Frame(schema, lists, options);
    this.levels = [this.tree.top];
  }

  push(piece: string): void {
    const { window } = this;
    const text = this.heldReturn + piece;
    this.heldReturn = text.endsWith('\r') && !this.isEnded ? '\r' : '';
    window.add((this.heldReturn ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n'));
    if (window.text.length < this.awaited && !this.isEnded) return;
    while (this.step()) continue;
    window.drop(this.at);
    this.at = 0;
    this.awaited = window.text.length * 2;
    window.checkLength();
  }

  frame(): Value {
    return this.tree.soFar();
  }

  end(): Value {
    this.isEnded = true;
    this.push('');
    // The parser has the words for whatever is left open.
    if (!this.hasRoot) this.parseStart(this.window.text);
    else this.parse(this.window.text.length, { isLast: true });
    return this.tree.end();
  }

  /** Takes one piece, and tells whether the text in hand had all of it. */
  private step(): boolean {
    if (!this.hasRoot) return this.root();
    const { text } = this.window;
    if (text.charCodeAt(this.at) !== LESS) {
      spaces.lastIndex = this.at;
      spaces.test(text);
      const end = spaces.lastIndex;
      if (text.charCodeAt(end) !== LESS) return this.passOver(text.indexOf('<', end));
      this.at = end;
    }
    const next = text[this.at + 1];
    if (next === '/' && this.levels.length > 1) return this.endTag();
    const isElement = next !== '!' && next !== '?' && this.levels.length > 1;
    return isElement ? this.element() : this.passOver(endOfMarkup(text, this.at));
  }

  private root(): boolean {
    const { text } = this.window;
    const start = endOfProlog(text);
    const end = start < 0 ? -1 : endOfMarkup(text, start);
    if (end < 0) return false;
    this.dtd = dtdOf(text.slice(0, start));
    this.quick = new QuickParser(this.dtd.attributes);
    this.at = start;
    const head = parserText(text.slice(0, end));
    const tag = this.parseStart(head + this.closerOf(end)).children[0]!;
    const { top } = this.tree;
    this.hasRoot = true;
    this.enter(tag, this.tree.kindOf(top, tag), end);
    return true;
  }

  private parseStart(text: string): Tag {
    const holder = newTag('', '', this.tree.top.tag.scope, 0);
    return withContent(holder, parseNodes(parserText(text), this.dtd), -1);
  }

  private passOver(end: number): boolean {
    if (end < 0) return false;
    this.parse(end);
    this.at = end;
    return true;
  }

  private endTag(): boolean {
    const end = endOfMarkup(this.window.text, this.at);
    if (end < 0) return false;
    const isPlain = this.window.text.slice(this.at, end) === `</${lastOf(this.levels)!.spelled}>`;
    if (!isPlain) this.parse(end, { isLast: true });
    const left = this.levels.pop()!;
    left.long?.kind.list!.inner!.sink.close(this.tree.leaveLong(lastOf(this.levels)!, left));
    this.at = end;
    return true;
  }

  private element(): boolean {
    const { tree, quick, at } = this;
    const { text } = this.window;
    const level = lastOf(this.levels)!;
    const whole = quick.parse(text, at, level.tag.scope, level.depth + 1);
    const known = whole && tree.kindOf(level, whole);
    if (known && known.role !== 'ancestor') return this.take(whole, known, quick.at, text);

    const tagEnd = endOfMarkup(text, at);
    if (tagEnd < 0) return false;
    const start = this.attempt(() => this.parse(tagEnd, { closer: this.closerOf(tagEnd) }));
    const isSound = !(start instanceof SvgWireError);
    const kind = tree.kindOf(
      level,
      isSound ? start : newTag('', nameAt(text, at + 1), level.tag.scope, at),
    );
    if (!isSound && kind.role !== 'record') throw start;
    if (isSound && (kind.role === 'ancestor' || kind.role === 'dropped')) {
      return this.enter(start, kind, tagEnd);
    }

    const end = endOfElement(text, at);
    if (end < 0) {
      const isLong = isSound && text.length - at > (kind.list?.inner?.length ?? Infinity);
      return isLong && this.enterLong(start, kind, tagEnd);
    }
    const tag = this.attempt(() => this.parse(end));
    if (!(tag instanceof SvgWireError)) return this.take(tag, kind, end);
    if (!kind.list) throw tag;
    kind.list.sink.fault(tag);
    this.at = end;
    return true;
  }

  private attempt(parse: () => Tag): Tag | SvgWireError {
    try {
      return parse();
    } catch (error) {
      if (error instanceof SvgWireError && error.code === 'bad-xml') return error;
      throw error;
    }
  }

  /** What completes the start tag in hand, which ends at this offset. */
  private closerOf(end: number): string {
    const { text } = this.window;
    return isEmptyTag(text.slice(this.at, end)) ? '' : `</${nameAt(text, this.at + 1)}>`;
  }

  private enter(tag: Tag, kind: Kind, end: number): true {
    const level = lastOf(this.levels)!;
    this.addLines(tag, this.at - tag.start);
    this.tree.add(level, tag, kind, end - this.at);
    const spelled = nameAt(this.window.text, this.at + 1);
    if (this.closerOf(end)) this.levels.push(this.tree.enter(level, tag, kind, spelled));
    this.at = end;
    return true;
  }

  private enterLong(tag: Tag, kind: Kind, end: number): true {
    const { tree, levels, at } = this;
    this.addLines(tag, at - tag.start);
    const level = tree.enterLong(lastOf(levels)!, tag, kind, nameAt(this.window.text, at + 1));
    levels.push(level);
    kind.list!.inner!.sink.open(() => tree.soFar(level), tag.line!);
    this.at = end;
    return true;
  }

  private take(tag: Tag, kind: Kind, end: number, parsed?: string): true {
    const { tree, at } = this;
    const level = lastOf(this.levels)!;
    const line = this.window.lineAt(at);
    const { list } = kind;
    const isFirst = level.kinds.get(tag.name)?.includes(kind) !== true;
    let record: Value | SvgWireError = list && !isFirst ? tree.readQuickly(tag, kind) : undefined;
    if (record === undefined) {
      this.addLines(tag, at - tag.start);
      record = list && tree.read(level, tag, kind, parsed);
      if (!(record instanceof SvgWireError)) tree.add(level, tag, kind, end - at);
    }
    if (record instanceof SvgWireError) list!.sink.fault(record);
    else list?.sink.record(record, line);
    this.at = end;
    return true;
  }

  /** `shift` turns the offsets of the tags into those of the text in hand. */
  private addLines(tag: Tag, shift: number): void {
    tag.line = this.window.lineAt(tag.start + shift);
    for (const child of tag.children) this.addLines(child, shift);
  }

  /**
   * Parses the text in hand up to an offset, in the element that is open, and gives its first
   * element. With `isLast`, that text must also close the open one.
   */
  private parse(end: number, { closer = '', isLast = false } = {}): Tag {
    const { spelled, tag, depth } = lastOf(this.levels)!;
    const [before, after] = spelled ? [`<${spelled}\n>`, `</${spelled}>`] : ['<root></root\n>', ''];
    const text = `${before}${this.window.text.slice(this.at, end)}${closer}${isLast ? '' : after}`;
    try {
      const [outer] = parseNodes(text, this.dtd) as [XmlElement];
      return withContent(newTag('', '', tag.scope, 0), outer.children, depth).children[0]!;
    } catch (error) {
      const { cause } = error as SvgWireError;
      if (!(cause instanceof XmlError)) throw error;
      // The piece starts on line 2, after one character.
      const inPiece = { line: cause.line - 1, column: cause.column - (cause.line === 2 ? 1 : 0) };
      throw badXml(Object.assign(cause, within(this.window.positionAt(this.at), inPiece)));
    }
  }
}
