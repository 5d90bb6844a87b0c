import { SvgWireError } from '../../core/errors';
import { leafText } from '../json/write';
import { checkDepth } from '../limits';
import type { WriteOptions } from '../options';
import { membersOf, unwrapLists, type Member, type Schema } from '../schema';
import { Slot, slotMark } from '../slot';
import { quoted } from '../text';
import { getMember, isMembers, type Members, type Value } from '../value';
import { instanceNamespace, isAttribute, localName, typeAttribute, xmlNamespace } from './names';
import { subtypeOf } from './subtype';
import { choiceFault, leafFault, xsdSpelling } from './validate';

/** Where an element is written. */
interface Spot {
  path: string[];
  margin: string;
  defaultNamespace: string;
}

const blank: Members = {};
const xmlName = /^[\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*$/u;
const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entity = (char: string): string => entities[char] ?? `&#${char.charCodeAt(0)};`;
const attribute = (name: string, text: string): string =>
  ` ${name}="${text.replace(/[&<>"\t\n\r]/g, entity)}"`;

export function writeXml(schema: Schema, value: Value, options: WriteOptions): string {
  return new XmlWriter(schema, options).document(isMembers(value) ? value : {});
}

class XmlWriter {
  private readonly schema: Schema;
  private readonly step: string;
  private readonly strict: boolean;
  private readonly prefixes: Map<string, string>;
  /** Blank elements in a row. Required types may multiply, or hold themselves. */
  private filledIn = 0;

  constructor(schema: Schema, { indent = 2, validate = true }: WriteOptions) {
    this.schema = schema;
    this.step = ' '.repeat(indent);
    this.strict = validate && !schema.sample;
    this.prefixes = new Map(Object.entries(schema.prefixes ?? {})).set(xmlNamespace, 'xml');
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
    const declarations = [...this.prefixes]
      .filter(([namespace, prefix]) => prefix && namespace !== xmlNamespace)
      .map(([namespace, prefix]) => attribute(`xmlns:${prefix}`, namespace));
    const spot = { path: [], margin: this.step && '\n', defaultNamespace: '' };
    return `<?xml version="1.0" encoding="UTF-8"?>${this.element(root, item, spot, declarations.join(''))}\n`;
  }

  private element(member: Member, value: Value, outer: Spot, declarations = ''): string {
    const path = [...outer.path, member.name];
    checkDepth(path.length);
    const { namespace = '' } = member;
    const prefix = this.prefixes.get(namespace);
    const tag = (prefix ? `${prefix}:` : '') + checkedName(member, path);
    const defaultNamespace = prefix ? outer.defaultNamespace : namespace;
    let open = `${outer.margin}<${tag}`;
    if (defaultNamespace !== outer.defaultNamespace) open += attribute('xmlns', namespace);
    open += declarations;
    if (value === null && member.nullable) {
      const undeclared = this.prefixes.get(instanceNamespace) !== 'xsi';
      return `${open}${undeclared ? attribute('xmlns:xsi', instanceNamespace) : ''} xsi:nil="true"/>`;
    }

    const [type] = unwrapLists(this.schema, member.type);
    if (type.kind !== 'object' && !isMembers(value)) {
      const text = this.text(member, value, path).replace(/[&<>\r]/g, entity);
      return text ? `${open}>${text}</${tag}>` : `${open}/>`;
    }
    const object = isMembers(value) ? value : { '#text': value };
    const known = type.kind === 'object' ? type.members : [];
    const free = type.kind !== 'object' || type.values || !known.length || object !== value;
    const members = free ? [...known, ...otherMembers(object, known)] : known;
    // White space between the children would become part of the text beside them.
    const mixed = Boolean(leafText(object['#text']));
    const margin = mixed ? '' : outer.margin && outer.margin + this.step;
    const [attributes, content] = this.members(members, this.typed(known, object, path), {
      path,
      margin,
      defaultNamespace,
    });
    if (!content) return `${open}${attributes}/>`;
    return `${open}${attributes}>${content}${mixed ? '' : outer.margin}</${tag}>`;
  }

  /** Gives an object its `xsi:type`, where its element has derived types. */
  private typed(members: Member[], object: Members, path: string[]): Members {
    const [first] = members;
    if (first?.name !== typeAttribute) return object;
    const subtype = subtypeOf(first, members, object);
    if (subtype !== null) return { ...object, [typeAttribute]: subtype };
    if (!this.strict) return object;
    throw invalid([...path, typeAttribute], 'must name one derived type that has all these fields');
  }

  private members(members: Member[], object: Members, spot: Spot): [string, string] {
    let attributes = '';
    const written: Member[] = [];
    const runs: string[][] = [];
    for (const member of members) {
      const items = this.items(member, object, spot.path);
      if (!items.length) continue;
      if (isAttribute(member)) {
        attributes += this.attribute(member, items, [...spot.path, member.name]);
        continue;
      }
      const texts = items.map((item) => this.item(member, item, spot));
      const turns = runs.at(-1);
      if (member.cycle !== undefined && member.cycle === written.at(-1)?.cycle) {
        texts.forEach((text, turn) => (turns![turn] = (turns![turn] ?? '') + text));
      } else runs.push(texts);
      written.push(member);
    }
    const fault = this.strict && choiceFault(written);
    if (fault) throw invalid(spot.path, fault);
    return [attributes, runs.map((texts) => texts.join('')).join('')];
  }

  /** What there is to write for a member: XML has no list inside a list, and null only as nil. */
  private items(member: Member, object: Members, path: string[]): Value[] {
    const value = getMember(object, member.name);
    if (value === undefined && !member.required) return [];
    const all = Array.isArray(value) ? ((value as unknown[]).flat(Infinity) as Value[]) : [value];
    const nillable = member.nullable && !/^[@#]/.test(member.name);
    const items = all.filter((item) => item !== undefined && (item !== null || nillable));
    if (items.length || !member.required) return items;
    if (member.fixed !== undefined) return [member.fixed];
    if (!this.strict) return [];
    if (nillable) return [null];
    const [type, lists] = unwrapLists(this.schema, member.type);
    // An empty element will do for one whose own members are all optional.
    this.filledIn = object === blank ? this.filledIn + 1 : 0;
    if (type.kind === 'object' && !lists && this.filledIn < 1000) return [blank];
    throw invalid([...path, member.name], 'has no value, but its XSD requires one');
  }

  private item(member: Member, item: Value, spot: Spot): string {
    if (item instanceof Slot) {
      item.write = (later) =>
        this.items({ ...member, required: false }, { [member.name]: later }, spot.path)
          .map((each) => this.item(member, each, spot))
          .join('');
      return slotMark;
    }
    if (member.name !== '#text') return this.element(member, item, spot);
    return this.text(member, item, [...spot.path, member.name]).replace(/[&<>\r]/g, entity);
  }

  private attribute(member: Member, [value, more]: Value[], path: string[]): string {
    if (more !== undefined) throw invalid(path, 'is a list, but an attribute holds one value');
    const { namespace } = member;
    const name = checkedName(member, path);
    const text = this.text(member, value, path);
    if (!namespace) return attribute(name, text);
    const prefix = this.prefixes.get(namespace);
    // The default namespace does not reach attributes, so this one needs a prefix of its own.
    const declaration = prefix ? '' : attribute(`xmlns:ns-${name}`, namespace);
    return declaration + attribute(`${prefix || `ns-${name}`}:${name}`, text);
  }

  private text(member: Member, value: Value, path: string[]): string {
    if (isMembers(value)) throw invalid(path, 'is an object, but only text fits there');
    let text = leafText(value);
    const code = forbidden.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase();
    if (code)
      throw invalid(path, `holds the character U+${code.padStart(4, '0')}, which XML forbids`);
    const [type] = unwrapLists(this.schema, member.type);
    if (this.schema.sample || type.kind === 'object') return text;
    text = xsdSpelling(text, type.kind);
    const fault = this.strict && leafFault(text, type, member);
    if (fault) throw invalid(path, fault);
    return text;
  }
}

function otherMembers(object: Members, known: Member[]): Member[] {
  const names = new Set(known.map(({ name }) => name));
  return Object.keys(object).flatMap((name) => (names.has(name) ? [] : { name, type: 'any' }));
}

function checkedName(member: Member, path: string[]): string {
  // Only a member with a namespace has a prefix to drop.
  const name = member.namespace ? localName(member) : member.name.replace(/^@/, '');
  if (!xmlName.test(name) || name === 'xmlns') throw invalid(path, 'is not a name that XML allows');
  return name;
}

function invalid(path: string[], fault: string): SvgWireError {
  const message = `In the output, ${path.join('/')} ${fault}. Change what is mapped to it.`;
  return new SvgWireError('invalid-output', message, { path });
}
