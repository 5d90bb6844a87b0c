// Makes values of the parser's events. The library's own way rounds numbers, and says neither where
// a tag stood nor how much an alias adds.

import { EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { hasOwn } from '../../base/built-ins';
import type { Code } from '../../base/codes/codes';
import type { SvgWireError } from '../../base/errors';
import { limits } from '../limits';
import { quoted } from '../quoted';
import { isMembers, setMember, type Members, type Value } from '../values/value';
import type { Parsed } from './events';
import { faultAt, tooDeepAt } from './fault';
import { yamlLimits } from './limits';
import { Remarks } from './remarks';
import { isDisputed, plainValue, standardTag, taggedValue } from './scalar';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

/** The key `<<`, unless it is quoted. */
const MERGE = Symbol('merge');

type Key = string | typeof MERGE;

/** How much a value holds once its aliases are spelled out. */
interface Weight {
  values: number;
  characters: number;
}

interface Anchored extends Weight {
  value: Value;
  /** How many levels lie below it. */
  height: number;
  /** A leaf as it was written, for an alias that is a key. */
  text?: string;
}

export class Composer {
  readonly droppedTags = new Remarks();
  readonly disputed = new Remarks();
  readonly hardSpaces = new Remarks();
  private readonly text: string;
  private readonly events: Event[];
  private next = 0;
  /** Where the latest event that has a place starts. An empty value has none. */
  private offset = 0;
  /** An anchor has no value until its node has ended. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  private readonly made: Weight = { values: 0, characters: 0 };
  private readonly aliased: Weight = { values: 0, characters: 0 };
  private deepest = 0;

  constructor({ text, events }: Parsed) {
    this.text = text;
    this.events = events;
  }

  /** The documents that hold anything: a `---` at the end of a file opens an empty one. */
  documents(): Value[] {
    const documents: Value[] = [];
    while (this.next < this.events.length) {
      // The events of a document lie between one that starts it and one that ends it.
      this.next++;
      this.anchors.clear();
      const root = this.events[this.next]!;
      const isEmpty = root.type === EVENT_ID.SCALAR && root.valueStart < 0 && root.tagStart < 0;
      const value = this.value(0);
      if (!isEmpty) documents.push(value);
      this.next++;
    }
    return documents;
  }

  private take(): NodeEvent | AliasEvent {
    const event = this.events[this.next++] as NodeEvent | AliasEvent;
    const start = startOf(event);
    if (start >= 0) this.offset = start;
    return event;
  }

  /** Steps past the end of a list or a mapping, if that comes next. */
  private ends(): boolean {
    const isEnd = this.events[this.next]!.type === EVENT_ID.POP;
    if (isEnd) this.next++;
    return isEnd;
  }

  private value(depth: number): Value {
    const event = this.take();
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, depth).value;
    return event.anchorStart < 0 ? this.node(event, depth) : this.anchored(event, depth);
  }

  private anchored(event: NodeEvent, depth: number): Value {
    const name = this.anchorOf(event);
    const { values, characters } = this.made;
    const deepestOutside = this.deepest;
    this.anchors.set(name, undefined);
    this.deepest = depth;
    const value = this.node(event, depth);
    // A node inside may have taken the name over.
    const anchored = this.anchors.get(name) ?? {
      value,
      values: this.made.values - values,
      characters: this.made.characters - characters,
      height: this.deepest - depth,
      text: event.type === EVENT_ID.SCALAR ? getScalarValue(this.text, event) : undefined,
    };
    this.anchors.set(name, anchored);
    this.deepest = Math.max(this.deepest, deepestOutside);
    return value;
  }

  /** An alias shares its anchor's value, but whoever reads or writes that pays for it each time. */
  private alias(event: AliasEvent, depth: number): Anchored {
    const name = this.anchorOf(event);
    const anchored = this.anchors.get(name);
    if (!anchored) {
      const cause = this.anchors.has(name)
        ? 'lies inside its own anchor, so the data has no end. Remove it.'
        : 'has no anchor above it. If it is a text, quote it.';
      throw this.fault(`The alias ${quoted([`*${name}`])} ${cause}`);
    }
    for (const weight of [this.made, this.aliased]) {
      weight.values += anchored.values;
      weight.characters += anchored.characters;
    }
    this.checkAliased('values', yamlLimits.aliasedValues);
    this.checkAliased('characters', yamlLimits.aliasedText);
    this.reach(depth + anchored.height);
    return anchored;
  }

  private checkAliased(what: keyof Weight, limit: number): void {
    if (this.aliased[what] <= limit) return;
    const message = `The number of ${what} that aliases add is over the limit of ${limit}.`;
    throw this.fault(`${message} Use fewer aliases, or split the file.`, 'too-large');
  }

  private reach(depth: number): void {
    // The leaves of the deepest list or mapping lie a level below it.
    if (depth > limits.depth + 1) throw tooDeepAt(this.text, this.offset);
    this.deepest = Math.max(this.deepest, depth);
  }

  private node(event: NodeEvent, depth: number): Value {
    this.made.values++;
    this.reach(event.type === EVENT_ID.SCALAR ? depth : depth + 1);
    if (event.type === EVENT_ID.SCALAR) return this.leaf(event);
    const isList = event.type === EVENT_ID.SEQUENCE;
    const tag = this.tagOf(event);
    if (tag.length > 1 && standardTag(tag) !== (isList ? 'seq' : 'map')) {
      this.droppedTags.add(tag, event.tagStart);
    }
    return isList ? this.list(depth + 1) : this.mapping(depth + 1);
  }

  private leaf(event: ScalarEvent): Value {
    const text = getScalarValue(this.text, event);
    this.made.characters += text.length;
    const tag = this.tagOf(event);
    if (tag) {
      const value = taggedValue(text, tag);
      if (value !== undefined) return value;
      this.droppedTags.add(tag, event.tagStart);
      return text;
    }
    if (event.style !== SCALAR_STYLE.PLAIN) return text;
    this.checkSpaces(event, text);
    const value = plainValue(text);
    if (value === text && isDisputed(text)) this.disputed.add(text, this.offset);
    return value;
  }

  /** Text from a web page has no-break spaces, which neither indent nor end a key or a dash. */
  private checkSpaces({ style }: ScalarEvent, text: string): void {
    const isMisread = style === SCALAR_STYLE.PLAIN && /^(?:-?|[^\s:]+:)\xa0/.test(text);
    if (isMisread) this.hardSpaces.add(text, this.offset);
  }

  private list(depth: number): Value[] {
    const items: Value[] = [];
    while (!this.ends()) items.push(this.value(depth));
    return items;
  }

  private mapping(depth: number): Members {
    const members: Members = {};
    const written = new Set<Key>();
    while (!this.ends()) {
      const key = this.key(depth);
      if (written.has(key)) throw this.repeated(key);
      written.add(key);
      if (key === MERGE) this.merge(members, depth);
      else setMember(members, key, this.value(depth));
    }
    return members;
  }

  /** A key is text as it was written, `200` and `true` too. */
  private key(depth: number): Key {
    const event = this.take();
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, depth).text ?? this.refuseKey();
    if (event.type !== EVENT_ID.SCALAR) return this.refuseKey();
    const text = getScalarValue(this.text, event);
    const tag = this.tagOf(event);
    const isMerge = tag ? standardTag(tag) === 'merge' : event.style === SCALAR_STYLE.PLAIN;
    if (text === '<<' && isMerge) return MERGE;
    this.made.characters += text.length;
    if (event.anchorStart >= 0) this.anchored(event, depth);
    else if (tag) this.leaf(event);
    else this.checkSpaces(event, text);
    return text;
  }

  /** A mapping's own keys outrank those that it merges, and so does an earlier source a later. */
  private merge(members: Members, depth: number): void {
    const { offset } = this;
    for (const source of [this.value(depth) as unknown].flat()) {
      if (!isMembers(source)) {
        const message = '`<<` merges a mapping or a list of mappings. If it is a name, quote it.';
        throw faultAt(this.text, offset, message);
      }
      for (const [name, value] of Object.entries(source)) {
        if (!hasOwn(members, name)) setMember(members, name, value);
      }
    }
  }

  private repeated(key: Key): SvgWireError {
    const wayOut =
      key === MERGE ? 'Merge a list: `<<: [*a, *b]`.' : 'Remove one, or put `---` between records.';
    return this.fault(`The key ${quoted([key === MERGE ? '<<' : key])} is there twice. ${wayOut}`);
  }

  private refuseKey(): never {
    const wayOut = 'Quote it, as a template such as "{{ name }}" must be.';
    throw this.fault(`A key is a list or a mapping, which cannot name a field. ${wayOut}`);
  }

  private anchorOf({ anchorStart, anchorEnd }: NodeEvent | AliasEvent): string {
    return this.text.slice(anchorStart, anchorEnd);
  }

  private tagOf({ tagStart, tagEnd }: NodeEvent): string {
    return tagStart < 0 ? '' : this.text.slice(tagStart, tagEnd);
  }

  private fault(message: string, code?: Code): SvgWireError {
    return faultAt(this.text, this.offset, message, code);
  }
}

function startOf(event: NodeEvent | AliasEvent): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  return event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
}
