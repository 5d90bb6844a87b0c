// Reads XML by its schema, which says what is a list and what is a number. Each step carries the
// trail of what the mapping reads beneath it. An element whose trail is empty is taken whole, and
// gets a layout. One with no trail is not mapped, so nothing in it can stop the run.

import { hasOwn } from '../../base/built-ins';
import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import { placeAt } from '../place';
import { membersOf, unwrapLists } from '../schema/schema';
import type { LeafType, Member, ObjectType, Schema } from '../schema/schema';
import { quoted } from '../quoted';
import { follow, noMappedFields, trailOf, type Trail } from '../values/trail';
import { setMember, type Members, type Value } from '../values/value';
import { ASIDE, withLayout, type Part } from './layout';
import { indexMembers, presetOf, type MemberIndex } from './member-index';
import { movedFields } from './moved';
import { isAttribute, localName, splitName, typeAttribute } from './names';
import { parseDocument, parserText } from './parse';
import { readFreely, readLeaf } from './read-leaf';
import { viewsPart } from './read-views-part';
import { childrenByName, contentOf, hasElements, isNil, textOf, type Tag } from './tag';

/** An element while it is read into an object. */
interface OpenElement {
  tag: Tag;
  index: MemberIndex;
  trail: Trail | undefined;
  object: Members;
  /** The children that the schema names. */
  named: Map<Tag, Part>;
}

const everything: Trail = /* @__PURE__ */ new Map();

const isTakenWhole = (trail: Trail | undefined): boolean => trail?.size === 0;

const fullName = ({ name, namespace }: Tag): string => (namespace ? `{${namespace}}${name}` : name);

/** Past this many, the elements that were passed over or have moved are not told. */
const mostWarnings = 20;

export class XmlReader {
  /** Whether anything that the mapping reads is there. */
  hasMapped = false;
  /** Whether an element has matched without its namespace. */
  isAdrift = false;
  /** The elements that the schema does not name, where the mapping looks for its fields. */
  readonly strangers = new Set<string>();
  /** The first of each kind of element that has a mapped name in another namespace. */
  readonly passedOver = new Map<string, Tag>();
  /** The warnings of mapped fields that another version has elsewhere. */
  readonly moved = new Set<string>();
  readonly ignoresNamespaces: boolean;
  private readonly indexes = new Map<ObjectType, MemberIndex>();

  constructor(
    private readonly schema: Schema,
    private readonly text: string,
    options: ReadOptions,
  ) {
    this.ignoresNamespaces = options.ignoreNamespaces ?? schema.ignoreNamespaces ?? false;
  }

  read(tag: Tag, member: Member, trail: Trail | undefined): Value {
    this.hasMapped ||= isTakenWhole(trail);
    const [type] = unwrapLists(this.schema, member.type);
    if (isNil(tag)) return type.kind === 'object' ? this.readNil(tag, type, trail) : null;
    const isEmpty = !tag.text && !isAttribute(tag) && !hasElements(tag);
    const preset = isEmpty ? presetOf(member) : undefined;
    if (type.kind === 'object') return this.readObject(tag, type, trail, preset);
    if (type.kind === 'any') return preset ?? readFreely(tag);
    return readLeaf(preset ?? textOf(tag), type, this.schema);
  }

  lineOf({ start, line }: Tag): number {
    return line ?? placeAt(parserText(this.text), start).line;
  }

  private open(tag: Tag, type: ObjectType, trail: Trail | undefined): OpenElement {
    if (!this.indexes.has(type)) this.indexes.set(type, indexMembers(this.schema, type));
    const index = this.indexes.get(type)!;
    // A view may read any member.
    const readsView = index.views.some((name) => trail?.has(name));
    this.hasMapped ||= readsView;
    return { tag, index, trail: readsView ? everything : trail, object: {}, named: new Map() };
  }

  private readObject(
    tag: Tag,
    type: ObjectType,
    trail: Trail | undefined,
    preset?: string,
  ): Members {
    const element = this.open(tag, type, trail);
    this.readTypeName(element);
    this.readText(element, preset);
    this.readChildren(element);
    if (this.ignoresNamespaces) this.noteMoved(element);
    for (const name of element.index.lists) {
      if (!hasOwn(element.object, name)) setMember<Value>(element.object, name, []);
    }
    this.readPresets(element);
    const object = this.withUnnamed(element);
    if (!isTakenWhole(element.trail)) return object;
    return withLayout(object, { tag, parts: this.addViews(object, element) });
  }

  /** A nil element is null, unless it has attributes. Those need an object, which stands for null. */
  private readNil(whole: Tag, type: ObjectType, trail: Trail | undefined): Value {
    const tag = { ...whole, text: '', children: whole.children.filter(isAttribute) };
    const element = this.open(tag, type, trail);
    this.readTypeName(element);
    this.readChildren(element);
    this.readPresets(element);
    const { object } = element;
    if (tag.children.length === 0 && Object.keys(object).length === 0) return null;
    object['#text'] = null;
    return withLayout(object, { tag, parts: this.addViews(object, element), isNil: true });
  }

  /** Gives the object its views, and gives the parts that those are made of. */
  private addViews(object: Members, { tag, index, named }: OpenElement): Part[] {
    const parts = partsOf(tag, named);
    if (index.views.length > 0) {
      const { ViewReader } = viewsPart.get('The order of this XML content');
      new ViewReader(this.schema).addViews(object, index.type, parts);
    }
    return parts;
  }

  private setLeaf({ object, trail }: OpenElement, member: Member, text: string): void {
    this.hasMapped ||= Boolean(follow(trail, member.name));
    const [type] = unwrapLists(this.schema, member.type);
    setMember(object, member.name, readLeaf(text, type as LeafType, this.schema));
  }

  private readTypeName({ tag, index, trail, object }: OpenElement): void {
    if (!tag.xsi?.type || !index.byName.has(typeAttribute)) return;
    this.hasMapped ||= Boolean(follow(trail, typeAttribute));
    object[typeAttribute] = splitName(tag.xsi.type.trim())[1];
  }

  private readText(element: OpenElement, preset?: string): void {
    const { tag, index, trail } = element;
    const [member] = index.byName.get('#text') ?? [];
    if (!member) return;
    // Some types hold either text or elements, and then the text of those elements is not theirs.
    const isEitherOr = index.takesElements && !index.views.includes('#content');
    const hasOnlyElements = hasElements(tag) && !tag.text.trim();
    if (isEitherOr && hasOnlyElements) this.hasMapped ||= Boolean(follow(trail, member.name));
    else this.setLeaf(element, member, preset ?? textOf(tag));
  }

  private readPresets(element: OpenElement): void {
    for (const member of element.index.presets) {
      if (!hasOwn(element.object, member.name)) this.setLeaf(element, member, presetOf(member)!);
    }
  }

  private readChildren(element: OpenElement): void {
    const { tag, index } = element;
    for (const [name, tags] of childrenByName(tag)) {
      const members = index.byName.get(name);
      if (!members) continue;
      let matched = 0;
      for (const member of members) {
        const own = this.matching(member, tags, index, members);
        if (own.length > 0) this.readMember(element, member, own);
        matched += own.length;
      }
      if (matched < tags.length) this.notePassedOver(element, members, tags);
    }
  }

  private readMember(
    { index, trail, object, named }: OpenElement,
    member: Member,
    tags: Tag[],
  ): void {
    const { name } = member;
    const inner = follow(trail, name);
    const isList = index.lists.has(name);
    // A copy keeps each, and a wildcard may have taken the second.
    const mayRepeat = isList || !inner || (isTakenWhole(trail) && index.type.values);
    if (tags.length > 1 && !mayRepeat) throw this.repeated(name, tags[1]!);
    const values = tags.map((tag) => this.read(tag, member, inner));
    tags.forEach((tag, at) => named.set(tag, { name, value: values[at], tag }));
    setMember(object, name, isList || tags.length > 1 ? values : values[0]);
  }

  /**
   * Which of the tags with a member's local name are that member's: those in its namespace. Failing
   * those, a document that drops its namespace, or adds a default one, still matches. `namesakes`
   * are all the members with that local name, which only their namespaces can tell apart.
   */
  matching(member: Member, tags: Tag[], { type, lists }: MemberIndex, namesakes: Member[]): Tag[] {
    const { namespace = '' } = member;
    const exact = tags.filter((tag) => tag.namespace === namespace);
    if (namesakes.length > 1) return exact;
    if (exact.length > 0) {
      const takesAll = this.ignoresNamespaces && lists.has(member.name) && !type.values;
      return takesAll ? tags : exact;
    }
    if (this.ignoresNamespaces) return tags;
    if (type.values && !this.isAdrift) return [];
    const near = tags.filter((tag) => (namespace ? !tag.namespace : !tag.prefix));
    this.isAdrift ||= near.length > 0;
    return near;
  }

  /** Notes elements that look like missing values or items. A second of a single field does not. */
  private notePassedOver(
    { index, trail, object, named }: OpenElement,
    members: Member[],
    tags: Tag[],
  ): void {
    const isMissed = ({ name }: Member): boolean =>
      Boolean(follow(trail, name)) && (index.lists.has(name) || !hasOwn(object, name));
    if (index.type.values || isAttribute(tags[0]!) || !members.some(isMissed)) return;
    for (const tag of tags) {
      const isNew = !named.has(tag) && !this.passedOver.has(fullName(tag));
      if (isNew && this.passedOver.size < mostWarnings) this.passedOver.set(fullName(tag), tag);
    }
  }

  private noteMoved({ tag, index, trail }: OpenElement): void {
    if (!trail || this.moved.size >= mostWarnings) return;
    for (const warning of movedFields(tag, index, trail)) this.moved.add(warning);
  }

  /** The children that the schema does not name are a wildcard's, or else strangers. */
  private withUnnamed({ tag, index, trail, object, named }: OpenElement): Members {
    if (named.size === tag.children.length) return object;
    const unnamed = tag.children.filter((child) => !named.has(child));
    if (index.type.values) {
      return { ...(readFreely({ ...tag, text: '', children: unnamed }) as Members), ...object };
    }
    for (const child of unnamed) {
      if (trail && !isAttribute(child)) this.strangers.add(fullName(child));
    }
    return object;
  }

  private repeated(field: string, tag: Tag): SvgWireError {
    const line = this.lineOf(tag);
    return new SvgWireError(
      'unexpected-list',
      `The element ${quoted([field])} repeats on line ${line}, but the schema has it only once. ` +
        'Make it a list in the schema, or use a sample in which it repeats.',
      { line, field },
    );
  }
}

function partsOf(tag: Tag, named: Map<Tag, Part>): Part[] {
  const partOf = (child: Tag): Part =>
    named.get(child) ?? { name: '', value: undefined, tag: child };
  const content = contentOf(tag).map((each): Part => {
    if (typeof each === 'string') return { name: '#text', value: each };
    return 'markup' in each ? { name: ASIDE, value: each.markup } : partOf(each);
  });
  return [...tag.children.filter(isAttribute).map(partOf), ...content];
}

export function readXml(schema: Schema, text: string, options: ReadOptions): Value {
  return readTree(schema, parseDocument(text), new XmlReader(schema, text, options), options);
}

/** Reads a parsed document, and tells of all that the reader has found amiss. */
export function readTree(
  schema: Schema,
  document: Tag,
  reader: XmlReader,
  { mapped = [], onWarning }: ReadOptions,
): Value {
  const value = reader.read(document, { name: '', type: schema.root }, trailOf(mapped)) as Members;

  const hasRoot = Object.keys(value).length > 0;
  const isOtherDocument = reader.strangers.size > 0 && !(reader.hasMapped && hasRoot);
  if (mapped.length > 0 && isOtherDocument) {
    const roots = membersOf(schema, schema.root);
    const wanted = mapped.some((path) => path.length > 0)
      ? mapped
      : roots.map(({ name }) => [name]);
    const error = noMappedFields(wanted, [...reader.strangers]);
    const rootName = document.children[0]!.name;
    const isOtherVersion = !hasRoot && roots.some((member) => localName(member) === rootName);
    if (isOtherVersion) error.message += ' If it is another version, set `ignoreNamespaces`.';
    throw error;
  }

  for (const [name, tag] of reader.passedOver) {
    onWarning?.(
      `The element ${quoted([name])} on line ${reader.lineOf(tag)} was passed over, since the schema ` +
        'has that name in another namespace. If it is the same field, set `ignoreNamespaces`.',
    );
  }
  for (const warning of reader.moved) onWarning?.(warning);
  return value;
}
