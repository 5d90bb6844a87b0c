import { branchOf, kindOfType, kindOfValue } from '../../formats/schema/branches';
import {
  type LeafType,
  type Member,
  type ObjectType,
  type Schema,
  type Type,
  positionOf,
  resolveType,
  unwrapLists,
} from '../../formats/schema/schema';
import { quoted } from '../../formats/quoted';
import { type Members, isMembers, setMember } from '../../formats/values/value';
import { isNilElement, layoutOf, withLayout } from '../../formats/xml/layout';
import { spend } from '../program/meter';
import { isNothing } from '../values/convert';
import { checkNesting, refuse } from '../values/fault';
import { type Conforming, type Leaves, leafConverter } from './conform';
import type { Copying } from './copy-element';
import { lostFrom, unreadBeneath } from './lost-in-copy';
import { xmlCopiesPart } from './xml-copies-part';

/** Keys that come from data could give a warning each. */
const mostWarnings = 20;

const xmlCopies = (): ReturnType<typeof xmlCopiesPart.get> =>
  xmlCopiesPart.get('A copy from XML to XML');

const anything: LeafType = { kind: 'any', loose: true };

/** Copies whole trees: the fields that the target names too, each converted. */
export class Copier implements Copying {
  private readonly told = new Set<string>();
  readonly schema: Schema;
  readonly isExact: boolean;
  private readonly leaves: Leaves;
  private readonly warn: Conforming['warn'];

  constructor(conforming: Conforming) {
    this.schema = conforming.schema;
    this.isExact = conforming.isExact;
    this.warn = conforming.warn;
    this.leaves = leafConverter(conforming);
  }

  leftOut(what: string): void {
    if (this.told.size < mostWarnings) this.told.add(what);
    if (this.told.has(what)) {
      this.warn(`The copy left out ${what}, for which the target has no place.`);
    }
  }

  copy(value: unknown, declared: Type, depth: number): unknown {
    if (isNothing(value)) return value;
    const takesAttributes = this.schema.format === 'xml' && declared.kind === 'object';
    if (isNilElement(value) && !takesAttributes) return null;
    checkNesting(value, depth);
    spend(typeof value === 'string' ? 1 + value.length / 4 : 1);
    if (this.isExact && declared.loose && !layoutOf(value)) return this.unchanged(value, depth);
    const type = this.branchFor(value, declared);
    if (this.isExact) this.noteMisfit(value, type);
    if (type.kind === 'object') return this.object(value, type, depth);
    if (type.kind === 'any') this.noteLost(value);
    if (type.kind !== 'array') return this.leaves(type)(value);
    const items = resolveType(this.schema, type.items);
    const list: unknown[] = Array.isArray(value) ? value : [value];
    return list
      .map((item) => this.copy(item, items, depth + 1))
      .filter((item) => item !== undefined);
  }

  /** Copies into a member of an XML target, whose default may differ from the source's. */
  copyInto(member: Member, value: unknown, type: Type): unknown {
    const filled = layoutOf(value)
      ? xmlCopies().elementWithDefault(value, member, this.schema)
      : value;
    return this.copy(filled, type, 0);
  }

  /** For a value that is passed on whole, and not copied field by field. */
  private noteLost(value: unknown): void {
    if (this.schema.format === 'xml' || typeof value !== 'object') return;
    for (const what of unreadBeneath(value)) this.leftOut(what);
  }

  /** A value that its own JSON Schema refuses is converted, so the copy is not the original. */
  private noteMisfit(value: unknown, type: Type): void {
    const [given, wanted] = [kindOfValue(value), kindOfType(type)];
    const isDeclared = !this.schema.sample && this.schema.format !== 'xml';
    if (isDeclared && wanted && given !== wanted) {
      this.warn(
        `The original has ${given} where its schema has ${wanted}, and the copy converts it.`,
      );
    }
  }

  /** Copies a value that the schema says nothing of, keeping every member. */
  private unchanged(value: unknown, depth: number): unknown {
    const inner = (each: unknown): unknown => this.copy(each, anything, depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    if (!isMembers(value)) return this.leaves(anything)(value);
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, inner(each)]));
  }

  /** The branch of a union that a value belongs to, or can be converted to. */
  private branchFor(value: unknown, type: Type): Type {
    const { schema, isExact } = this;
    const kind = kindOfValue(value);
    if (!type.branches || kind === kindOfType(type) || type.kind === 'any') return type;
    if (!isExact && this.isItem(value, type)) return type;
    const isSingle = kind !== 'object' && kind !== 'list';
    return (
      branchOf(schema, type, kind) ??
      (isSingle ? branchOf(schema, type, 'text') : undefined) ??
      type
    );
  }

  /** Whether a value is best taken as a list of one. */
  private isItem(value: unknown, type: Type): boolean {
    if (type.kind !== 'array') return false;
    const [item] = unwrapLists(this.schema, type);
    const isNamed = (name: string): boolean =>
      item.kind === 'object' && positionOf(item, name) >= 0;
    return Boolean(this.schema.sample) || (isMembers(value) && Object.keys(value).every(isNamed));
  }

  private object(value: unknown, type: ObjectType, depth: number): unknown {
    const layout = layoutOf(value);
    const isXml = this.schema.format === 'xml';
    if (layout?.parts && isXml) {
      return xmlCopies().copyElement(value as Members, type, this, depth);
    }
    const given = !isMembers(value) && positionOf(type, '#text') >= 0 ? { '#text': value } : value;
    if (!isMembers(given)) return refuse(value, 'is not an object');
    for (const what of lostFrom(given)) this.leftOut(what);
    const result = this.members(given, type, depth);
    return layout && isXml ? withLayout(result, layout) : result;
  }

  private members(given: Members, type: ObjectType, depth: number): object {
    const { members, open } = type;
    const takesAll = members.length === 0 || (open && this.isExact);
    const others = type.values ?? (takesAll ? 'any' : undefined);
    const result = {};
    // The fields that the type names come first, in its order.
    const placeOf = (name: string): number => {
      const position = positionOf(type, name);
      return position < 0 ? members.length : position;
    };
    for (const name of Object.keys(given).sort((a, b) => placeOf(a) - placeOf(b))) {
      const ref = members[placeOf(name)]?.type ?? others;
      const value = given[name];
      const isLost = !ref && [value].flat().some((each) => !isNothing(each));
      if (isLost) this.leftOut(quoted([name]));
      const member = ref && this.copy(value, resolveType(this.schema, ref), depth + 1);
      if (member !== undefined) setMember(result, name, member);
    }
    return result;
  }
}
