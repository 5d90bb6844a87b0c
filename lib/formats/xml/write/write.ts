import { SvgWireError } from '../../../base/errors';
import { leafText } from '../../json/write';
import { checkDepth } from '../../limits';
import type { WriteOptions } from '../../options';
import { membersOf, positionOf, unwrapLists } from '../../schema/schema';
import type { LeafType, Member, ObjectType, Schema } from '../../schema/schema';
import { slotMark, type Slot } from '../../values/slot';
import { quoted } from '../../text';
import { getMember, isMembers, type Members, type Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import { ASIDE, layoutOf } from '../layout';
import { instanceNamespace, localName, splitName, typeAttribute } from '../names';
import { wholeText, type Tag } from '../tag';
import { childOf, isAttributeChild, isElement, type Child } from './children';
import { Contents, type Content } from './content';
import { Declarations } from './declarations';
import { attribute, isXmlName } from './escape';
import { locationOf, prefixesOf } from './root';
import { invalid, type Spot } from './spot';
import { Texts } from './texts';
import { foreignAttribute, foreignElement, inside, instanceAttributes } from './verbatim';

/** What stands inside an element's start tag, and between its tags. */
type Inside = [attributes: string, content: string];

/** For an object under an element of any type. */
const anything: ObjectType = { kind: 'object', members: [] };

export function writeXml(schema: Schema, value: Value, options: WriteOptions): string {
  return new XmlWriter(schema, options).document(isMembers(value) ? value : {});
}

class XmlWriter {
  private readonly step: string;
  private readonly isStrict: boolean;
  private readonly contents: Contents;
  private readonly texts: Texts;

  constructor(
    private readonly schema: Schema,
    private readonly options: WriteOptions,
  ) {
    const { indent = 2, validate = true } = options;
    this.step = ' '.repeat(indent);
    this.isStrict = validate && !schema.sample;
    this.texts = new Texts(schema, this.isStrict, options);
    this.contents = new Contents(schema, this.isStrict, options);
  }

  document(value: Members): string {
    const members = membersOf(this.schema, this.schema.root);
    const mapped = members.filter(({ name }) => getMember(value, name) !== undefined);
    const [root, other] = mapped.length ? mapped : members;
    const [item = {}, more] = [root && getMember(value, root.name)].flat();
    if (!root || other || more !== undefined) {
      const names = quoted(members.map(({ name }) => name));
      throw new SvgWireError(
        'invalid-output',
        `XML has one root element. Map just one of ${names}.`,
      );
    }
    const margin = this.step && '\n';
    const parts = layoutOf(value)?.parts ?? [{ name: root.name, value: item }];
    const declarations = new Declarations(prefixesOf(this.schema, this.options));
    const written = parts.map(({ name, value: own, tag }) => {
      if (name === ASIDE) return margin + own;
      return this.element(
        childOf(root, item, undefined, tag),
        { path: [], margin, declarations },
        declarations,
      );
    });
    return `<?xml version="1.0" encoding="UTF-8"?>${written.join('')}\n`;
  }

  private element(child: Child, outer: Spot, declarations = outer.declarations.inner()): string {
    const member = child.member!;
    const spot = {
      path: [...outer.path, member.name],
      margin: outer.margin,
      declarations,
      record: child.record ?? outer.record,
    };
    checkDepth(spot.path.length);
    const name = declarations.qualify(this.nameOf(member, spot), child.namespace, true);
    const [attributes, content] = this.inside(child, spot);
    const location = outer.path.length === 0 ? locationOf(child, declarations, this.options) : '';
    const open = `${outer.margin}<${name}${declarations.write()}${location}${attributes}`;
    return content ? `${open}>${content}</${name}>` : `${open}/>`;
  }

  private inside(child: Child, spot: Spot): Inside {
    const { value } = child;
    const member = child.member!;
    const [type] = unwrapLists(this.schema, member.type);
    const layout = layoutOf(value);
    const tag = child.tag ?? layout?.tag;
    // A derived type that the schema does not follow is left as the original had it.
    const isUnknownType =
      type.kind === 'object' ? layout?.isExact && !layout.parts : child.tag?.xsi?.type;
    const isAsItWas = tag && (value === null || type.kind === 'any' || isUnknownType);
    if (isAsItWas) return inside(this.withoutLocation(tag, spot), spot.declarations);
    if (value === null && member.nullable) return [nil(spot), ''];
    if (type.kind !== 'object' && !isMembers(value)) return this.leaf(child, type, spot);

    const object = isMembers(value) ? value : { '#text': value };
    const [attributes, content] = this.members(
      member,
      type.kind === 'object' ? type : anything,
      object,
      spot,
    );
    const isNil = member.nullable && object['#text'] === null && !content;
    return [attributes + (isNil ? nil(spot) : this.hints(tag, child, spot)), content];
  }

  /** A copy in the same namespace keeps the `xsi` attributes that name its schema. */
  private hints(tag: Tag | undefined, { namespace }: Child, spot: Spot): string {
    if (!tag?.xsi || tag.namespace !== namespace) return '';
    return instanceAttributes(
      this.withoutLocation(tag, spot),
      spot.declarations,
      (name) => name !== 'type',
    );
  }

  /** On the root, the option outranks what was copied. */
  private withoutLocation(tag: Tag, { path }: Spot): Tag {
    if (path.length > 1 || !this.options.schemaLocation || !tag.xsi) return tag;
    const kept = Object.entries(tag.xsi).filter(([name]) => !/schemaLocation$/i.test(name));
    return { ...tag, xsi: Object.fromEntries(kept) };
  }

  private leaf(child: Child, type: LeafType, spot: Spot): Inside {
    const { tag } = child;
    const text = this.texts.of(child, type, spot);
    if (!tag) return ['', this.texts.escaped(text, spot)];
    if (tag.children.length === 0 && !tag.asides)
      return [this.hints(tag, child, spot), this.texts.escaped(text, spot)];
    const [attributes, content] = inside({ ...tag, xsi: undefined }, spot.declarations);
    return [
      attributes + this.hints(tag, child, spot),
      text === wholeText(tag) ? content : this.texts.escaped(text, spot),
    ];
  }

  private members(owner: Member, type: ObjectType, object: Members, outer: Spot): Inside {
    const content = this.contents.of(type, object, outer);
    const { children } = content;
    // White space between the children would become part of the text beside them.
    const isMixed = children.some(({ name, value }) => name === '#text' && leafText(value));
    const spot = { ...outer, margin: isMixed ? '' : outer.margin && outer.margin + this.step };
    let attributes = '';
    for (const child of children)
      if (isAttributeChild(child)) attributes += this.attribute(child, spot);

    const own = type.members[positionOf(type, '#text')];
    const [leaf] = own && !children.some(isElement) ? unwrapLists(this.schema, own.type) : [];
    if (leaf && leaf.kind !== 'object' && !type.members.some(({ view }) => view === 'content')) {
      return [
        attributes,
        this.ownText(
          { ...own!, fixed: owner.fixed, default: owner.default },
          leaf,
          object,
          children,
          outer,
        ),
      ];
    }
    const written = this.sequence(content, spot);
    return [attributes, written && !isMixed ? written + outer.margin : written];
  }

  /** The text of an element that has attributes and no elements. */
  private ownText(
    member: Member,
    type: LeafType,
    object: Members,
    children: Child[],
    spot: Spot,
  ): string {
    const tag = layoutOf(object)?.tag;
    const value = getMember(object, '#text');
    if (value === null || (value === undefined && !tag && !this.isStrict)) return '';
    const text = this.texts.of({ ...childOf(member, value), tag }, type, {
      ...spot,
      path: [...spot.path, '#text'],
    });
    if (!tag?.asides || text !== tag.text) return this.texts.escaped(text, spot);
    return this.sequence({ children }, { ...spot, margin: '' });
  }

  private sequence({ children, model }: Content, spot: Spot): string {
    let written = '';
    children.forEach((child, at) => {
      if (isAttributeChild(child)) return;
      if (child.later) this.openSlot({ children, model }, at, spot);
      written += child.later ? slotMark : this.child(child, spot);
    });
    return written;
  }

  private child(child: Child, spot: Spot): string {
    const { name, member, value, tag } = child;
    if (name === ASIDE) return spot.margin + value;
    if (name === '#text') return this.texts.escaped(this.texts.checked(value, spot), spot);
    return member
      ? this.element(child, spot)
      : spot.margin + foreignElement(tag!, spot.declarations);
  }

  /** Items that come later must fit the model too, and so must what follows them. */
  private openSlot({ children, model }: Content, at: number, spot: Spot): void {
    const { value, later } = children[at]!;
    const slot = value as Slot;
    const rest = children.slice(at + 1);
    let verdict =
      model && new (xsdRules().Verdict)(model).after(children.slice(0, at).filter(isElement));
    const check = (fault: string | undefined): void => {
      if (fault) throw invalid(spot, fault);
    };
    check(verdict?.fault);
    slot.write = (items) => {
      const added = later!(items);
      const next = verdict?.after(added.filter(isElement));
      check(next?.fault);
      const written = added.map((child) => this.child(child, spot)).join('');
      verdict = next;
      return written;
    };
    slot.end = () => check(verdict?.after(rest.filter(isElement)).final());
  }

  private attribute(child: Child, outer: Spot): string {
    const { member, tag, namespace } = child;
    const { declarations } = outer;
    if (!member) return foreignAttribute(tag!, declarations);
    const spot = { ...outer, path: [...outer.path, member.name] };
    const [type] = unwrapLists(this.schema, member.type);
    const text = this.texts.of(child, type as LeafType, spot);
    const name = declarations.qualify(this.nameOf(member, spot), namespace, false, tag?.prefix);
    return attribute(name, member.name === typeAttribute ? this.typeName(text, spot) : text);
  }

  /** A derived type is named with the prefix that the schema has for its namespace. */
  private typeName(name: string, { declarations }: Spot): string {
    const [prefix, local] = splitName(name);
    const [namespace = ''] =
      Object.entries(this.schema.prefixes ?? {}).find(([, each]) => each === prefix) ?? [];
    return declarations.qualifyValue(local, namespace, prefix);
  }

  private nameOf(member: Member, spot: Spot): string {
    // Only a member with a namespace has a prefix to drop.
    const name = member.namespace ? localName(member) : member.name.replace(/^@/, '');
    if (!isXmlName(name)) throw invalid(spot, 'is not a name that XML allows');
    return name;
  }
}

const nil = ({ declarations }: Spot): string =>
  attribute(declarations.qualify('nil', instanceNamespace, false, 'xsi'), 'true');
