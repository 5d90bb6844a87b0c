import { hasOwn } from '../../base/built-ins';
import { addTo } from '../../base/add-to';
import { SvgWireError } from '../../base/errors';
import type { ReadOptions } from '../options';
import { placeAt } from '../place';
import {
  membersOf,
  unwrapLists,
  type LeafType,
  type Member,
  type ObjectType,
  type Schema,
} from '../schema/schema';
import { quoted } from '../text';
import { follow, noMappedFields, trailOf, type Trail } from '../values/trail';
import { setMember, type Members, type Value } from '../values/value';
import { ASIDE, withLayout, type Part } from './layout';
import { isAttribute, localName, splitName, typeAttribute } from './names';
import { normalised, parseDocument } from './parse';
import { readFreely, readLeaf } from './read-leaf';
import { ViewReader } from './read-views';
import { childrenByName, contentOf, hasElements, isNil, textOf, type Tag } from './tag';

/** What is asked of a type for each of its elements. */
interface Index {
  /** Its members by their names without prefixes. */
  byName: Map<string, Member[]>;
  lists: Set<string>;
  views: string[];
  /** The attributes that have a value even where they are absent. */
  presets: Member[];
}

function indexOf(schema: Schema, { members }: ObjectType): Index {
  const index: Index = { byName: new Map(), lists: new Set(), views: [], presets: [] };
  for (const member of members) {
    const { name, view } = member;
    if (view) {
      index.views.push(name);
      continue;
    }
    const spelled = (isAttribute(member) ? '@' : '') + localName(member);
    addTo(index.byName, name === typeAttribute ? name : spelled, member);
    if (unwrapLists(schema, member.type)[1] > 0) index.lists.add(name);
    if (isAttribute(member) && presetOf(member) !== undefined && !member.subtypes)
      index.presets.push(member);
  }
  return index;
}

const presetOf = (member: Member): string | undefined =>
  (member.default ?? member.fixed)?.toString();

/** A trail that takes in everything. */
const everything: Trail = /* @__PURE__ */ new Map();

/** Reads XML by its schema, which says what is a list and what is a number. */
class XmlReader {
  /** Whether anything that the mapping reads is there, and the elements found in its place. */
  found = false;
  readonly strangers = new Set<string>();
  private readonly indexes = new Map<ObjectType, Index>();
  private readonly views: ViewReader;
  private readonly ignoresNamespaces: boolean;
  /** Whether an element has matched without its namespace. */
  private isAdrift = false;

  constructor(
    private readonly schema: Schema,
    private readonly text: string,
    options: ReadOptions,
  ) {
    this.views = new ViewReader(schema);
    this.ignoresNamespaces = options.ignoreNamespaces ?? schema.ignoreNamespaces ?? false;
  }

  read(tag: Tag, member: Member, trail: Trail | undefined): Value {
    this.found ||= trail?.size === 0;
    if (isNil(tag)) return null;
    const [type] = unwrapLists(this.schema, member.type);
    const isEmpty = !tag.text && !isAttribute(tag) && !hasElements(tag);
    const preset = isEmpty ? presetOf(member) : undefined;
    if (type.kind === 'object') return this.readMembers(tag, type, trail, preset);
    if (type.kind === 'any') return preset ?? readFreely(tag);
    return this.readLeaf(preset ?? textOf(tag), type);
  }

  private readLeaf(text: string, type: LeafType): Value {
    return readLeaf(text, type, !this.schema.sample);
  }

  private leafTypeOf({ type }: Member): LeafType {
    return unwrapLists(this.schema, type)[0] as LeafType;
  }

  private readMembers(
    tag: Tag,
    type: ObjectType,
    given: Trail | undefined,
    preset?: string,
  ): Members {
    if (!this.indexes.has(type)) this.indexes.set(type, indexOf(this.schema, type));
    const index = this.indexes.get(type)!;
    // A view may read any member.
    const trail = index.views.some((name) => given?.has(name)) ? everything : given;
    this.found ||= trail !== given;
    const object = this.readOwn(tag, index, trail, preset);
    const named = this.readChildren(tag, type, object, trail);
    for (const name of index.lists) if (!hasOwn(object, name)) setMember<Value>(object, name, []);
    for (const member of index.presets) {
      if (hasOwn(object, member.name)) continue;
      this.found ||= Boolean(follow(trail, member.name));
      setMember(object, member.name, this.readLeaf(presetOf(member)!, this.leafTypeOf(member)));
    }

    const left =
      named.size < tag.children.length ? tag.children.filter((child) => !named.has(child)) : [];
    const others =
      type.values && left.length > 0 && readFreely({ ...tag, text: '', children: left });
    const result = others ? { ...(others as Members), ...object } : object;
    for (const { name, namespace } of trail && !type.values ? left : []) {
      if (!isAttribute({ name })) this.strangers.add(namespace ? `{${namespace}}${name}` : name);
    }
    if (trail?.size !== 0) return result;
    const parts = partsOf(tag, named);
    if (index.views.length > 0) this.views.addTo(result, type, parts);
    return withLayout(result, { tag, parts });
  }

  /** The type that an element names, and its text. */
  private readOwn(
    tag: Tag,
    { byName, views }: Index,
    trail: Trail | undefined,
    preset?: string,
  ): Members {
    const object: Members = {};
    if (tag.xsi?.type && byName.has(typeAttribute)) {
      this.found ||= Boolean(follow(trail, typeAttribute));
      object[typeAttribute] = splitName(tag.xsi.type.trim())[1];
    }
    const [own] = byName.get('#text') ?? [];
    if (!own) return object;
    this.found ||= Boolean(follow(trail, own.name));
    const text = preset ?? textOf(tag);
    // Some elements hold either text or elements, and then the text of those is not theirs.
    const hasText = views.includes('#content') || tag.text.trim() || !hasElements(tag);
    if (hasText) object[own.name] = this.readLeaf(text, this.leafTypeOf(own));
    return object;
  }

  private readChildren(
    tag: Tag,
    type: ObjectType,
    object: Members,
    trail: Trail | undefined,
  ): Map<Tag, Part> {
    const { byName, lists } = this.indexes.get(type)!;
    const named = new Map<Tag, Part>();
    for (const [local, namesakes] of childrenByName(tag)) {
      const members = byName.get(local) ?? [];
      for (const member of members) {
        const tags = this.matching(member, namesakes, members, type);
        if (tags.length === 0) continue;
        const { name } = member;
        const inner = follow(trail, name);
        const isList = lists.has(name) || tags.length > 1;
        // A copy keeps each, and a wildcard may have taken the second.
        const mayRepeat = lists.has(name) || !inner || (trail?.size === 0 && type.values);
        if (tags.length > 1 && !mayRepeat) throw this.repeated(name, tags[1]!);
        const values = tags.map((each) => this.read(each, member, inner));
        tags.forEach((each, at) => named.set(each, { name, value: values[at], tag: each }));
        setMember(object, name, isList ? values : values[0]);
      }
    }
    return named;
  }

  /**
   * Those of the tags with a member's local name that are in its namespace. Failing those, a
   * document that drops its namespace, or adds a default one, still matches the sole member of that name.
   */
  private matching(
    { namespace = '' }: Member,
    tags: Tag[],
    namesakes: Member[],
    parent: ObjectType,
  ): Tag[] {
    const exact = tags.filter((tag) => tag.namespace === namespace);
    if (exact.length > 0 || namesakes.length > 1) return exact;
    if (this.ignoresNamespaces) return tags;
    if (parent.values && !this.isAdrift) return [];
    const near = tags.filter((tag) => (namespace ? !tag.namespace : !tag.prefix));
    this.isAdrift ||= near.length > 0;
    return near;
  }

  private repeated(field: string, { start }: Tag): SvgWireError {
    const { line } = placeAt(normalised(this.text), start);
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
  const { mapped } = options;
  const document = parseDocument(text);
  const reader = new XmlReader(schema, text, options);
  const value = reader.read(document, { name: '', type: schema.root }, trailOf(mapped)) as Members;
  const [root] = document.children as [Tag];
  const hasRoot = Object.keys(value).length > 0;
  if (!mapped?.length || !reader.strangers.size || (reader.found && hasRoot)) return value;
  const roots = membersOf(schema, schema.root);
  const wanted = mapped.some((path) => path.length > 0) ? mapped : roots.map(({ name }) => [name]);
  const error = noMappedFields(wanted, [...reader.strangers]);
  const isOtherVersion = !hasRoot && roots.some((member) => localName(member) === root.name);
  if (isOtherVersion) error.message += ' If it is another version, set `ignoreNamespaces`.';
  throw error;
}
