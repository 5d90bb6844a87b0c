// Drafts XML. What is left out, filled in or refused follows formats/xml/write/.

import { lastOf } from '../../../../base/built-ins';
import { positionOf, unwrapLists } from '../../../../formats/schema/schema';
import type { LeafType, Member, ObjectType, Schema } from '../../../../formats/schema/schema';
import { isMixed } from '../../../../formats/xml/content/views';
import { isAttribute, localName, typeAttribute } from '../../../../formats/xml/names';
import { canBeNil } from '../../../../formats/xml/write/children';
import { isXmlName } from '../../../../formats/xml/write/escape';
import { objectOf, type SchemaNode } from '../../../schema-tree';
import { sequence, tag, withoutTemplates, type Attributes, type Markup } from '../markup';
import { unsupported } from '../unsupported';
import { call, NULL, textLiteral } from '../xpath';
import { contentPattern } from './content-pattern';
import { SimpleTypes } from './simple-types';
import type { Fields, Writer } from './writer';

/** Required types may hold themselves, so blanks go only this deep. */
const DEEPEST_BLANK = 8;

const isElement = ({ name }: Member): boolean => !/^[@#]/.test(name);

const draftName = (member: Member): string =>
  isElement(member) ? localName(member) : member.name.replace(/^@.*:/, '@');

/** The member of a node, or of the list that it is an item or a further entry of. */
function memberOf({ member, of, parent, path }: SchemaNode): Member {
  const own =
    member ?? of?.member ?? (typeof lastOf(path) === 'number' ? parent?.member : undefined);
  if (!own || own.view) unsupported('content that the schema does not name one by one');
  return own;
}

function checkMembers(type: ObjectType, wired: Member[]): void {
  const isDerived = wired.some(({ name, subtypes }) => subtypes || name === typeAttribute);
  const isAbstract = type.members[0]?.name === typeAttribute && type.members[0].required;
  if (isDerived || isAbstract) unsupported('an element of a derived type');
  const cycles = wired.flatMap(({ cycle }) => cycle ?? []);
  if (new Set(cycles).size < cycles.length) unsupported('elements that repeat in turns');
  if (wired.some(({ name }) => name === '#text') && wired.some(isElement)) {
    unsupported('text beside elements');
  }
  if (new Set(wired.map(draftName)).size < wired.length) {
    unsupported('two fields that differ only in their namespaces');
  }
}

/** An element whose text is missing is not worth writing for a constant attribute. */
function withoutText(node: SchemaNode, wired: Member[], { constants }: Fields): string | undefined {
  const text = wired.find(({ name }) => name === '#text');
  const others = wired.filter((member) => member !== text);
  const needsText =
    text &&
    !constants.has('#text') &&
    others.every((each) => isAttribute(each) && (constants.has(each.name) || text.required));
  if (!needsText) return undefined;
  const isOptional = node.type.kind === 'array' || (!node.member?.required && node.path.length > 1);
  return isOptional && others.length > 0 ? 'dropped' : 'empty';
}

export class XmlWriter implements Writer {
  readonly types: SimpleTypes;
  /** The elements in which white space between the children would be text. */
  readonly mixed = new Set<string>();

  constructor(
    private readonly schema: Schema,
    private readonly prefixOf: (namespace: string, isAttribute: boolean) => string,
  ) {
    this.types = new SimpleTypes(schema);
  }

  leaf(node: SchemaNode, code: string, marks: Attributes): Markup {
    const member = memberOf(node);
    const owner = member.name === '#text' ? memberOf(node.parent!) : member;
    const [type] = unwrapLists(this.schema, node.type);
    const value = this.types.converted(type as LeafType, owner, code);
    return this.draft(
      member,
      marks,
      sequence(call(canBeNil(owner) ? 'sw:put-or-nil' : 'sw:put', value)),
    );
  }

  nothing(node: SchemaNode, code: string): Markup {
    const member = memberOf(node);
    return this.draft(
      member,
      {},
      sequence(call(canBeNil(member) ? 'sw:put-or-nil' : 'sw:put', code)),
    );
  }

  object(node: SchemaNode, fields: Fields, marks: Attributes): Markup {
    const type = objectOf(node)!;
    const wired = type.members.filter(({ name }) => fields.drafts.has(name));
    checkMembers(type, wired);
    const noText = withoutText(node, wired, fields);
    const isSure = ({ name, type }: Member): boolean => {
      const tree = fields.tree.next.get(name);
      const [inner, lists] = unwrapLists(this.schema, type);
      return tree !== undefined && !tree.from && inner.kind === 'object' && lists === 0;
    };
    const allMarks = { ...marks, 'sw:no-text': noText };
    return this.element(memberOf(node), allMarks, { drafts: fields.drafts, isSure, depth: 0 });
  }

  list(node: SchemaNode, entries: Markup[]): Markup[] {
    if (unwrapLists(this.schema, node.type)[1] > 1) unsupported('a list of lists in XML');
    return entries;
  }

  /** XML has no empty list, and a null one only as a nil element. */
  state(node: SchemaNode, code: string): Markup[] {
    return canBeNil(memberOf(node)) ? [this.nothing(node, `(${code})[sw:is-null(.)]`)] : [];
  }

  /** `isSure` tells which required members are always written, and so need no stand-in. */
  private element(
    member: Member,
    marks: Attributes,
    {
      drafts,
      isSure,
      depth,
    }: { drafts: Fields['drafts']; isSure(member: Member): boolean; depth: number },
  ): Markup {
    const type = unwrapLists(this.schema, member.type)[0] as ObjectType;
    const isStrict = !this.schema.sample;
    const needs: string[] = [];
    if (positionOf(type, '#text') >= 0 && isMixed(type)) {
      this.mixed.add(`Q{${member.namespace ?? ''}}${localName(member)}`);
    }
    const written: Member[] = [];
    const children = type.members.flatMap((each) => {
      const standIn = each.required && !isSure(each) ? this.standIn(each, depth) : undefined;
      const own = [...(drafts.get(each.name) ?? []), ...(standIn ? [standIn] : [])];
      if (isStrict && each.required && !standIn && !isSure(each)) needs.push(draftName(each));
      if (own.length > 0 && isElement(each)) written.push(each);
      return own;
    });
    const fits = isStrict ? contentPattern(type, written) : undefined;
    const rules = {
      'sw:needs': needs.join(' ') || undefined,
      'sw:fits': fits && withoutTemplates(fits),
    };
    return this.draft(member, { ...marks, ...rules }, ...children);
  }

  private standIn(member: Member, depth: number): Markup | undefined {
    const marks = { 'sw:stand-in': '' };
    if (member.fixed !== undefined) {
      return this.draft(member, marks, sequence(call('sw:put', textLiteral(String(member.fixed)))));
    }
    if (this.schema.sample) return undefined;
    if (canBeNil(member)) return this.draft(member, marks, sequence(call('sw:put-or-nil', NULL)));
    const [type, lists] = unwrapLists(this.schema, member.type);
    if (type.kind !== 'object' || lists > 0 || depth > DEEPEST_BLANK) return undefined;
    checkMembers(type, []);
    return this.element(member, marks, {
      drafts: new Map(),
      isSure: () => false,
      depth: depth + 1,
    });
  }

  private draft(member: Member, marks: Attributes, ...children: Markup[]): Markup {
    const { namespace = '' } = member;
    if (member.name === '#text') return tag('sw:text', marks, ...children);
    const local = namespace ? localName(member) : member.name.replace(/^@/, '');
    if (!isXmlName(local)) unsupported(`the name "${local}"`);
    const prefix = namespace && this.prefixOf(namespace, isAttribute(member));
    const name = prefix ? `${prefix}:${local}` : local;
    if (!isAttribute(member))
      return tag(name, { xmlns: prefix ? undefined : namespace, ...marks }, ...children);
    const uri = namespace ? withoutTemplates(namespace) : undefined;
    return tag('sw:attribute', { name, namespace: uri, ...marks }, ...children);
  }
}
