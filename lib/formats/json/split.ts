// Finds the records of JSON by its brackets and quotes alone. `parseJson` then reads them, many at a
// time, and it alone judges what is JSON.

import { lastOf } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import { checkDepth, limits, tooLarge } from '../limits';
import type { ReadOptions } from '../options';
import { placeAt } from '../place';
import { quoted } from '../quoted';
import { cannotStream, itemSink, valueAt, withItems } from '../stream/splitter';
import type { SplitList, Splitter } from '../stream/splitter';
import { TextWindow, within, type Position } from '../stream/window';
import { checkHasMapped, follow, hasMapped, trailOf, type Trail } from '../values/trail';
import type { Value } from '../values/value';
import { parseJson } from './parse';
import { syntaxError } from './syntax-error';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  34, 92, 44, 91, 93, 123, 125,
];

/** An error quotes what follows its place, so this much is left in hand until the end. */
const margin = 16;

/** Puts a parser where it would be before a record. */
const beforeRecord = '[0,';

export const jsonSplitter = (lists: SplitList[], options: ReadOptions): Splitter =>
  new JsonSplitter(lists, options);

class JsonSplitter implements Splitter {
  private readonly window: TextWindow;
  private scanned = 0;
  /** The offset of what is neither in the frame yet, nor handed over. */
  private from = 0;
  /** The offset of the opening quote, while a string is open. */
  private quoteAt = -1;
  private depth = 0;
  /** For each open level of the frame: the last string in an object, and nothing for a list. */
  private readonly keys: (string | undefined)[] = [];
  private frameText = '';
  private head: Value;
  /** Where the frame's text goes on after each list. */
  private readonly seams: { offset: number; position: Position }[];
  /** The list that is open, the offsets at which its records in hand end, and whether it had any. */
  private list?: SplitList;
  private ends: number[] = [];
  private hasComma = false;
  /** For each list so far: its first record, and the first that has a mapped field. */
  private readonly samples = new Map<SplitList, Value[]>();
  /** What splits the record in hand in its turn, if that is a long one. */
  private long?: JsonSplitter;

  constructor(
    private readonly lists: SplitList[],
    private readonly options: ReadOptions,
    start: Position = { line: 1, column: 1 },
  ) {
    this.window = new TextWindow(start);
    this.seams = [{ offset: 0, position: start }];
  }

  push(text: string): void {
    const { window } = this;
    window.add(text);
    this.scan(window.text.length - margin);
    const end = this.quoteAt < 0 ? Math.min(this.scanned, window.text.length) : this.quoteAt;
    if (this.list) {
      this.handOver();
      this.passOn(end);
    } else this.keep(end);
    const { from } = this;
    window.drop(from);
    this.scanned -= from;
    if (this.quoteAt >= 0) this.quoteAt -= from;
    this.from = 0;
    window.checkLength(limits.file);
  }

  frame(): Value {
    return this.head;
  }

  end(): Value {
    const { frame, sampled } = this.finish();
    checkHasMapped(sampled, this.options.mapped);
    return frame;
  }

  /** Gives the frame, and the same with the samples as its lists. An error may quote what is `next`. */
  private finish(next = ''): { frame: Value; sampled: Value } {
    const { length } = this.window.text;
    this.window.add(next);
    this.scan(length);
    if (this.list) {
      this.handOver();
      if (!this.long) throw this.recordError(length);
      this.endLong(length);
      throw syntaxError(beforeRecord.slice(0, -1), 1, () => this.window.positionAt(length));
    }
    this.keep(length);
    const frame = this.parseFrame('', next);
    let sampled = frame;
    for (const [{ path }, records] of this.samples) {
      if (!Array.isArray(valueAt(frame, path))) throw givenTwice(path);
      sampled = withItems(sampled, path, records);
    }
    return { frame, sampled };
  }

  private scan(end: number): void {
    const { text } = this.window;
    let at = this.scanned;
    for (; at < end; at++) {
      let code = text.charCodeAt(at);
      if (this.quoteAt >= 0) {
        while (code !== QUOTE && at < end) {
          at += code === BACKSLASH ? 2 : 1;
          code = text.charCodeAt(at);
        }
        if (at >= end) break;
        if (!this.list && lastOf(this.keys) !== undefined) {
          this.keys[this.keys.length - 1] = text.slice(this.quoteAt, at + 1);
        }
        this.quoteAt = -1;
      } else if (code === QUOTE) this.quoteAt = at;
      else if (code === OPEN_OBJECT || code === OPEN_LIST) this.open(at, code === OPEN_LIST);
      else if (code === CLOSE_OBJECT || code === CLOSE_LIST) this.close(at);
      else if (code === COMMA && this.list && this.depth === this.keys.length) {
        this.ends.push(at);
        this.hasComma = true;
      }
    }
    this.scanned = at;
  }

  private open(at: number, isList: boolean): void {
    checkDepth(this.depth++);
    if (this.list) return;
    const { keys } = this;
    const isHere = ({ path }: SplitList): boolean =>
      path.length === keys.length && path.every((name, level) => isKey(keys[level], name));
    const list = isList ? this.lists.find(isHere) : undefined;
    keys.push(isList ? undefined : '');
    if (!list) return;
    this.keep(at + 1);
    const closers = `]${'}'.repeat(list.path.length)}`;
    this.head = this.parseFrame(closers, this.window.text.slice(at + 1, at + margin));
    if (this.samples.has(list)) throw givenTwice(list.path);
    this.samples.set(list, []);
    this.list = list;
    this.hasComma = false;
  }

  private close(at: number): void {
    if (this.list && this.depth === this.keys.length) {
      const isEmpty =
        !this.hasComma && !this.long && /^[ \t\r\n]*$/.test(this.window.text.slice(this.from, at));
      if (!isEmpty) this.ends.push(at);
      this.handOver();
      this.list = undefined;
      this.from = at;
      this.seams.push({ offset: this.frameText.length, position: this.window.positionAt(at) });
    }
    this.depth--;
    if (!this.list) this.keys.pop();
  }

  private keep(end: number): void {
    this.frameText += this.window.text.slice(this.from, end);
    this.from = end;
    if (this.frameText.length <= limits.file) return;
    throw tooLarge('The length of the JSON around the records', limits.file, 'Split the file.');
  }

  /** `closers` complete the text, and `next` is what really follows it. */
  private parseFrame(closers: string, next: string): Value {
    try {
      return parseJson(this.frameText + closers);
    } catch (error) {
      if (!isSyntax(error)) throw error;
      throw syntaxError(this.frameText + next, 1, (text, offset) => {
        const seam = lastOf(this.seams.filter((each) => each.offset <= offset))!;
        return within(seam.position, placeAt(text.slice(seam.offset), offset - seam.offset));
      });
    }
  }

  private handOver(): void {
    const { ends } = this;
    if (this.long && ends.length > 0) this.endLong(ends.shift()!);
    if (ends.length === 0) return;
    this.ends = [];
    const records = this.parseRecords(lastOf(ends)!);
    if (records?.length === ends.length) {
      for (const record of records) this.give(record);
      this.from = lastOf(ends)! + 1;
      return;
    }
    for (const end of ends) {
      const [record] = this.parseRecords(end) ?? [];
      if (record !== undefined) this.give(record);
      else if (hasSoundQuotes(this.window.text.slice(this.from, end))) {
        this.list!.sink.fault(this.recordError(end));
      } else throw this.recordError(end);
      this.from = end + 1;
    }
  }

  /** Gives the record in hand to a splitter of its own up to an offset, if it is a long one. */
  private passOn(end: number): void {
    const { path, inner } = this.list!;
    const { window, from } = this;
    if (!inner || (!this.long && end - from <= inner.length)) return;
    const text = window.text.slice(from, end);
    if (!this.long && !/^\s*\{/.test(text)) return;
    if (!this.long) {
      const mapped = this.options.mapped
        ?.filter((each) => path.every((name, level) => each[level] === name))
        .map((each) => each.slice(path.length));
      const lists = [{ path: inner.path, sink: itemSink(inner) }];
      const long = new JsonSplitter(lists, { mapped }, window.positionAt(from));
      inner.sink.open(() => long.frame(), 0);
      this.long = long;
    }
    // A carriage return must not be parted from its line feed.
    const passed = text.replace(/\r$/, '');
    this.long.push(passed);
    this.from += passed.length;
  }

  private endLong(end: number): void {
    const long = this.long!;
    this.long = undefined;
    long.push(this.window.text.slice(this.from, end));
    const { frame, sampled } = long.finish(this.window.text.slice(end, end + margin));
    this.sample(sampled);
    this.list!.inner!.sink.close(frame);
    this.from = end + 1;
  }

  private parseRecords(end: number): Value[] | undefined {
    try {
      return parseJson(`[${this.window.text.slice(this.from, end)}]`) as Value[];
    } catch (error) {
      if (isSyntax(error)) return undefined;
      throw error;
    }
  }

  private recordError(end: number): SvgWireError {
    const text = this.window.text.slice(this.from, end + margin);
    const placeOf = (_: string, offset: number): Position =>
      within(this.window.positionAt(this.from), placeAt(text, offset - beforeRecord.length));
    return syntaxError(beforeRecord + text, 1, placeOf);
  }

  private give(record: Value): void {
    this.sample(record);
    this.list!.sink.record(record, 0);
  }

  private sample(record: Value): void {
    const list = this.list!;
    const samples = this.samples.get(list)!;
    if (samples.length === 0) samples.push(record);
    if (samples.length === 1) {
      const trail = list.path.reduce<Trail | undefined>(follow, trailOf(this.options.mapped));
      if (!trail || hasMapped(record, trail)) samples.push(record);
    }
  }
}

const isSyntax = (error: unknown): boolean =>
  error instanceof SvgWireError && error.code === 'bad-json';

function isKey(spelled: string | undefined, name: string): boolean {
  try {
    return JSON.parse(spelled ?? '') === name;
  } catch {
    return false;
  }
}

/** Where a quote is missing, nothing tells where a record ends: to skip it might lose good ones. */
function hasSoundQuotes(record: string): boolean {
  const outside = record.replace(/\\[^]/g, '').replace(/"[^"\r\n]*"/g, '"');
  return !/[^\s,:[{]\s*"|"\s*[^\s,:\]}]/.test(outside);
}

const givenTwice = (path: readonly string[]): SvgWireError =>
  cannotStream(`The file gives ${quoted([path.join('.')])} a second time`);
