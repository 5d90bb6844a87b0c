// The tree of a document while it is split: the elements that lead to its lists, and what is mapped
// beside them. Of each kind of record, and of what is not mapped, it keeps one, so that reading it
// at the end finds amiss what reading the whole document would.

import { SvgWireError } from '../../../base/errors';
import { limits, tooLarge } from '../../limits';
import type { ReadOptions } from '../../options';
import { quoted } from '../../quoted';
import { unwrapLists, type Member, type Schema, type TypeRef } from '../../schema/schema';
import { cannotStream, itemSink, neededBy, type SplitList } from '../../stream/splitter';
import { follow, trailOf, type Trail } from '../../values/trail';
import type { Value } from '../../values/value';
import { indexMembers, type MemberIndex } from '../member-index';
import { newDocument } from '../parse';
import { readTree, XmlReader } from '../read';
import { isNil, type Tag } from '../tag';
import { PackingReader } from './packing-reader';
import { quickReader, type QuickRead } from './quick-read';

/** An element that is open. One that is passed over has no index. */
export interface Level {
  tag: Tag;
  /** Its name as its end tag must spell it. */
  spelled: string;
  index?: MemberIndex;
  trail?: Trail;
  /** What is mapped in it, or only counted. */
  needed?: Trail;
  /** The lists that lie in it. */
  lists: SplitList[];
  depth: number;
  /** What becomes of its children, by their names. */
  kinds: Map<string, Kind[]>;
  /** Set for a long record: its kind, and how much of the document was kept before it. */
  long?: { kind: Kind; keptBefore: number };
}

/** The children of one element that have the same name, prefix and namespace. */
export interface Kind {
  first: Tag;
  role: 'record' | 'ancestor' | 'kept' | 'dropped';
  member?: Member;
  list?: SplitList;
  read?: QuickRead;
}

/** Of one element's children that are not mapped, no more kinds than this are remembered. */
const mostKinds = 1000;

export class Frame {
  readonly top: Level;
  private readonly reader: PackingReader;
  private keptLength = 0;

  constructor(
    private readonly schema: Schema,
    lists: SplitList[],
    private readonly options: ReadOptions,
  ) {
    this.reader = new PackingReader(schema, options);
    const [index, trail] = [this.indexOf(schema.root), trailOf(options.mapped)];
    this.top = {
      tag: newDocument(),
      spelled: '',
      index,
      trail,
      needed: trailOf(neededBy(options)),
      lists,
      depth: -1,
      kinds: new Map(),
    };
  }

  /** What is to become of an element, by its start tag. */
  kindOf(level: Level, tag: Tag): Kind {
    const known = level.kinds.get(tag.name) ?? [];
    for (const kind of known) {
      if (kind.first.namespace === tag.namespace && kind.first.prefix === tag.prefix) return kind;
    }
    return this.newKind(level, tag, known);
  }

  /** Takes an element that is whole, or else the start tag of one that is entered. */
  add(level: Level, tag: Tag, kind: Kind, length: number): void {
    const known = level.kinds.get(tag.name) ?? [];
    const isNew = !known.includes(kind);
    const isWanted = kind.role === 'kept' || kind.role === 'ancestor';
    const hasRoom = kind.role !== 'dropped' || level.kinds.size + known.length < mostKinds;
    if (!level.index || !(isNew ? hasRoom : isWanted)) return;
    if (isNew) level.kinds.set(tag.name, [...known, kind]);
    level.tag.children.push(tag);
    // A second of what the schema has once is an error, and the sooner the better.
    if (kind.role === 'ancestor' && known.length > 0) this.soFar();
    this.keptLength += length;
    if (this.keptLength <= limits.xml) return;
    throw tooLarge('The length of the XML around the records', limits.xml, 'Split it.');
  }

  enter(level: Level, tag: Tag, { role, member }: Kind, spelled: string): Level {
    const inner = { tag, spelled, lists: [], depth: level.depth + 1, kinds: new Map() };
    if (role !== 'ancestor' || isNil(tag)) return inner;
    const { name, type } = member!;
    const lists = level.lists.filter(({ path }) => path[inner.depth] === name);
    const [trail, needed] = [follow(level.trail, name), follow(level.needed, name)];
    return { ...inner, lists, index: this.indexOf(type), trail, needed };
  }

  /** Enters a record, so that the items of the list inside it can be taken one by one. */
  enterLong(level: Level, tag: Tag, kind: Kind, spelled: string): Level {
    const { path, inner } = kind.list!;
    return {
      ...this.enter(level, tag, { ...kind, role: 'ancestor' }, spelled),
      lists: [{ path: [...path, ...inner!.path], sink: itemSink(inner!) }],
      long: { kind, keptBefore: this.keptLength },
    };
  }

  /** Gives the frame of a long record that has ended. `level` is the one around it. */
  leaveLong(level: Level, { tag, long }: Level): Value {
    const { kind, keptBefore } = long!;
    const length = this.keptLength - keptBefore;
    this.keptLength = keptBefore;
    this.add(level, tag, kind, length);
    return this.reader.read(tag, kind.member!, follow(level.trail, kind.member!.name));
  }

  /** Gives nothing for a record that needs `read`. That alone notes what is mapped or has moved. */
  readQuickly(tag: Tag, { read }: Kind): Value {
    const { hasMapped, ignoresNamespaces } = this.reader;
    return hasMapped && !ignoresNamespaces ? read!(tag) : undefined;
  }

  /** Gives the error of a record that cannot be read. `parsed` is the text, if `QuickParser` took it. */
  read({ trail }: Level, tag: Tag, { member, list }: Kind, parsed?: string): Value | SvgWireError {
    this.reader.parsed = list!.isKept ? parsed : undefined;
    try {
      return this.reader.read(tag, member!, follow(trail, member!.name));
    } catch (error) {
      if (error instanceof SvgWireError) return error;
      throw error;
    } finally {
      this.reader.parsed = undefined;
    }
  }

  /** What has been read of the document, or of a long record. */
  soFar({ tag, trail, long } = this.top): Value {
    const reader = new XmlReader(this.schema, '', this.options);
    return reader.read(tag, long?.kind.member ?? { name: '', type: this.schema.root }, trail);
  }

  end(): Value {
    return readTree(this.schema, this.top.tag, this.reader, this.options);
  }

  private indexOf(ref: TypeRef): MemberIndex | undefined {
    const [type] = unwrapLists(this.schema, ref);
    return type.kind === 'object' ? indexMembers(this.schema, type) : undefined;
  }

  private newKind({ index, trail, needed, lists, depth }: Level, first: Tag, known: Kind[]): Kind {
    const namesakes = index?.byName.get(first.name) ?? [];
    const tags = [...known.map((kind) => kind.first), first];
    for (const member of namesakes) {
      const inner = lists.filter(({ path }) => path[depth + 1] === member.name);
      if (inner.length === 0) continue;
      const own = this.reader.matching(member, tags, index!, namesakes);
      if (known.some((kind) => kind.member === member && !own.includes(kind.first))) {
        throw cannotStream(`The element ${quoted([first.name])} changes its namespace midway`);
      }
      if (!own.includes(first)) continue;
      const list = inner.find(({ path }) => path.length === depth + 2);
      if (!list) return { first, role: 'ancestor', member };
      const read = quickReader(this.schema, member, follow(trail, member.name));
      return { first, role: 'record', member, list, read };
    }
    const isBeside = ({ name }: Member): boolean =>
      needed!.has(name) && !lists.some(({ path }) => path[depth + 1] === name);
    return { first, role: namesakes.some(isBeside) ? 'kept' : 'dropped' };
  }
}
