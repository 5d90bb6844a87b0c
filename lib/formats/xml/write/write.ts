// Writes a document element by element. For each, content.ts settles the children and their order,
// texts.ts spells the values, and declarations.ts gives the names their prefixes.

import { SvgWireError } from '../../../base/errors';
import { leafText } from '../../json/write';
import { checkDepth } from '../../limits';
import type { WriteOptions } from '../../options';
import { membersOf, positionOf, unwrapLists } from '../../schema/schema';
import type { LeafType, Member, ObjectType, Schema } from '../../schema/schema';
import { quoted } from '../../quoted';
import { slotMark, type Slot } from '../../values/slot';
import { getMember, isMembers, type Members, type Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import { isMixed } from '../content/views';
import { ASIDE, layoutOf } from '../layout';
import { localName, splitName, typeAttribute } from '../names';
import { isNil, wholeText, type Tag } from '../tag';
import { canBeNil, childOf, isAttributeChild, isElement, isText, type Child } from './children';
import { Contents, type Content, type OutputElement } from './content';
import { Declarations } from './declarations';
import { isXmlName } from './escape';
import { invalid, type OutputPlace } from './output-place';
import { locationAttribute, prefixChooser } from './root';
import { Texts } from './texts';
import {
  foreignAttribute,
  foreignElement,
  instanceAttribute,
  instanceAttributes,
  verbatimInside,
  type Inside,
} from './verbatim';

/** Writes a child that comes later in a quicker way, where it has one. */
export type Shortcut = (child: Child, place: OutputPlace) => string | undefined;

/** For an object under an element of any type. */
const anything: ObjectType = { kind: 'object', members: [] };

const nilAttribute = ({ declarations }: OutputPlace): string =>
  instanceAttribute('nil', 'true', declarations);

/** The element that a child is a copy of. */
const originalOf = ({ tag, value }: Child): Tag | undefined => tag ?? layoutOf(value)?.tag;

export function writeXml(schema: Schema, value: Value, options: WriteOptions): string {
  return new XmlWriter(schema, options).document(isMembers(value) ? value : {});
}

class XmlWriter {
  /** The spaces for one level. */
  private readonly step: string;
  private readonly contents: Contents;
  private readonly texts: Texts;

  constructor(
    private readonly schema: Schema,
    private readonly options: WriteOptions,
  ) {
    this.step = ' '.repeat(options.indent ?? 2);
    this.texts = new Texts(schema, options);
    this.contents = new Contents(schema, options);
  }

  document(document: Members): string {
    const root = this.rootOf(document);
    const margin = this.step ? '\n' : '';
    const declarations = new Declarations(prefixChooser(this.schema, this.options));
    const place = { path: [], margin, declarations };
    // A copy of a whole document has the comments around its root too.
    const parts = layoutOf(document)?.parts ?? [root];
    const written = parts.map(({ name, value, tag }) =>
      name === ASIDE ? margin + value : this.element({ ...root, tag }, place, declarations),
    );
    return `<?xml version="1.0" encoding="UTF-8"?>${written.join('')}\n`;
  }

  private rootOf(document: Members): Child {
    const members = membersOf(this.schema, this.schema.root);
    const mapped = members.filter(({ name }) => getMember(document, name) !== undefined);
    const [root, otherRoot] = mapped.length > 0 ? mapped : members;
    const [value = {}, otherValue] = [root && getMember(document, root.name)].flat();
    if (root && !otherRoot && otherValue === undefined) return childOf(root, value);
    const names = quoted(members.map(({ name }) => name));
    throw new SvgWireError('invalid-output', `XML has one root element. Map just one of ${names}.`);
  }

  private element(
    child: Child,
    outer: OutputPlace,
    declarations = outer.declarations.inner(),
  ): string {
    const { namespace } = child;
    const member = child.member!;
    const place = {
      path: [...outer.path, member.name],
      margin: outer.margin,
      isInText: outer.isInText,
      declarations,
      record: child.record ?? outer.record,
    };
    checkDepth(place.path.length);
    const original = originalOf(child);
    const originalPrefix = original?.namespace === namespace ? original.prefix : '';
    const name = declarations.elementName(nameOf(member, place), namespace, originalPrefix);
    const { attributes, content } = this.inside(child, place);
    const isRoot = outer.path.length === 0;
    const location = isRoot ? locationAttribute(namespace, declarations, this.options) : '';
    if (declarations.repeated) {
      throw invalid(place, `has the attribute ${quoted([declarations.repeated])} twice`);
    }
    const open = `${outer.margin}<${name}${declarations.write()}${location}${attributes}`;
    return content ? `${open}>${content}</${name}>` : `${open}/>`;
  }

  private inside(child: Child, place: OutputPlace): Inside {
    const { value } = child;
    const member = child.member!;
    const [type] = unwrapLists(this.schema, member.type);
    const original = originalOf(child);
    if (original && (value === null || type.kind === 'any' || hasUnknownType(child, type))) {
      return verbatimInside(this.withoutLocation(original, place), place.declarations);
    }
    if (type.kind !== 'object' && !isMembers(value)) return this.leaf(child, type, place);

    const element = {
      member,
      type: type.kind === 'object' ? type : anything,
      object: isMembers(value) ? value : { '#text': value },
      place,
    };
    const content = this.contents.of(element);
    let attributes = '';
    for (const each of content.children) {
      if (isAttributeChild(each)) attributes += this.attribute(each, place);
    }
    if (content.isNil) return { attributes: attributes + nilAttribute(place), content: '' };
    const written = this.content(element, content);
    return { attributes: attributes + this.hints(child, place), content: written };
  }

  /** A copy in the same namespace keeps the `xsi` attributes that name its schema. */
  private hints(child: Child, place: OutputPlace): string {
    const original = originalOf(child);
    if (!original?.xsi || original.namespace !== child.namespace) return '';
    const isKept = (name: string): boolean =>
      name !== 'type' && !(name === 'nil' && isNil(original));
    return instanceAttributes(this.withoutLocation(original, place), place.declarations, isKept);
  }

  /** On the root, the option `schemaLocation` outranks what was copied. */
  private withoutLocation(tag: Tag, { path }: OutputPlace): Tag {
    if (path.length > 1 || !this.options.schemaLocation || !tag.xsi) return tag;
    const kept = Object.entries(tag.xsi).filter(([name]) => !/schemaLocation$/i.test(name));
    return { ...tag, xsi: Object.fromEntries(kept) };
  }

  /** A copied leaf may have more than its text: comments, and what a sample did not show. */
  private leaf(child: Child, type: LeafType, place: OutputPlace): Inside {
    const { tag, value, member } = child;
    if (value === null && canBeNil(member!)) {
      return { attributes: nilAttribute(place), content: '' };
    }
    const text = this.texts.spell(child, type, place);
    const content = this.texts.escaped(text, place);
    if (!tag) return { attributes: '', content };
    if (tag.children.length === 0 && !tag.asides) {
      return { attributes: this.hints(child, place), content };
    }
    const verbatim = verbatimInside({ ...tag, xsi: undefined }, place.declarations);
    return {
      attributes: verbatim.attributes + this.hints(child, place),
      content: text === wholeText(tag) ? verbatim.content : content,
    };
  }

  /** What stands between the tags of an element that is written from an object. */
  private content(element: OutputElement, content: Content): string {
    const { type, place } = element;
    const { children } = content;
    const textMember = type.members[positionOf(type, '#text')];
    const isOfMixedType = textMember !== undefined && isMixed(type);
    if (textMember && !isOfMixedType && !children.some(isElement)) {
      const [textType] = unwrapLists(this.schema, textMember.type);
      if (textType.kind !== 'object') return this.ownText(element, textMember, textType, children);
    }
    // White space between the children would become part of the text.
    if (isOfMixedType || children.some((child) => isText(child) && leafText(child.value))) {
      return this.children(content, { ...place, margin: '', isInText: true });
    }
    const written = this.children(content, {
      ...place,
      margin: place.margin && place.margin + this.step,
    });
    return written && written + place.margin;
  }

  /** The text of an element that has attributes and no elements. */
  private ownText(
    { member: owner, object, place }: OutputElement,
    textMember: Member,
    type: LeafType,
    children: Child[],
  ): string {
    const tag = layoutOf(object)?.tag;
    const value = getMember(object, '#text');
    if (value === null || (value === undefined && !tag && !this.contents.isStrict)) return '';
    const member = { ...textMember, fixed: owner.fixed, default: owner.default };
    const textPlace = { ...place, path: [...place.path, '#text'] };
    const text = this.texts.spell({ ...childOf(member, value), tag }, type, textPlace);
    const keepsComments = tag?.asides && text === tag.text;
    if (keepsComments) return this.children({ children }, { ...place, margin: '' });
    return this.texts.escaped(text, place);
  }

  private children(content: Content, place: OutputPlace): string {
    let written = '';
    content.children.forEach((child, at) => {
      if (isAttributeChild(child)) return;
      if (child.later) this.openSlot(content, at, place);
      written += child.later ? slotMark : this.child(child, place);
    });
    return written;
  }

  private child(child: Child, place: OutputPlace): string {
    const { name, member, value, tag } = child;
    if (name === ASIDE) return place.margin + value;
    if (isText(child)) return this.texts.escaped(this.texts.plain(value, place), place);
    if (member) return this.element(child, place);
    return place.margin + foreignElement(tag!, place.declarations);
  }

  /** Items that come later must fit the model too, and so must what follows them. */
  private openSlot({ children, model }: Content, at: number, place: OutputPlace): void {
    const { value, later } = children[at]!;
    const slot = value as Slot<Shortcut>;
    const before = children.slice(0, at).filter(isElement);
    const after = children.slice(at + 1).filter(isElement);
    const check = (fault: string | undefined): void => {
      if (fault) throw invalid(place, fault);
    };
    let verdict = model && new (xsdRules().Verdict)(model).after(before);
    check(verdict?.fault);
    slot.write = (items) => {
      const added = this.contents.withoutEmpty(later!(items), place);
      const next = verdict?.after(added.filter(isElement));
      check(next?.fault);
      const written = added.map(
        (child) => slot.shortcut?.(child, place) ?? this.child(child, place),
      );
      verdict = next;
      return written.join('');
    };
    slot.end = () => check(verdict?.after(after).final());
  }

  private attribute(child: Child, outer: OutputPlace): string {
    const { member, tag, namespace } = child;
    const { declarations } = outer;
    if (!member) return foreignAttribute(tag!, declarations);
    const place = { ...outer, path: [...outer.path, member.name] };
    const [type] = unwrapLists(this.schema, member.type);
    const text = this.texts.spell(child, type as LeafType, place);
    const name = declarations.attributeName(nameOf(member, place), namespace, tag?.prefix);
    return declarations.attribute(
      name,
      member.name === typeAttribute ? this.typeName(text, place) : text,
    );
  }

  /** A derived type is named with the prefix that the schema has for its namespace. */
  private typeName(name: string, { declarations }: OutputPlace): string {
    const [prefix, local] = splitName(name);
    const prefixes = Object.entries(this.schema.prefixes ?? {});
    const [namespace = ''] = prefixes.find(([, each]) => each === prefix) ?? [];
    return declarations.nameInValue(local, namespace, prefix);
  }
}

/** Whether a copy names a derived type that the schema does not follow. It is left as it was. */
function hasUnknownType({ tag, value }: Child, type: LeafType | ObjectType): boolean {
  if (type.kind !== 'object') return Boolean(tag?.xsi?.type);
  const layout = layoutOf(value);
  return Boolean(layout?.isExact && !layout.parts);
}

export function nameOf(member: Member, place: OutputPlace): string {
  // Only a member with a namespace has a prefix to drop.
  const name = member.namespace ? localName(member) : member.name.replace(/^@/, '');
  if (!isXmlName(name)) throw invalid(place, 'is not a name that XML allows');
  return name;
}
