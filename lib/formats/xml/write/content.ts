import type { WriteOptions } from '../../options';
import { unwrapLists, type Member, type ObjectType, type Schema } from '../../schema/schema';
import { quoted } from '../../quoted';
import type { Members, Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import type { Particle } from '../content/particle';
import { isMixed } from '../content/views';
import { isInterleaved, layoutOf } from '../layout';
import { isAttribute, typeAttribute } from '../names';
import { isNil } from '../tag';
import { canBeNil, childOf, isAttributeChild, isElement, isText, type Child } from './children';
import { isOmissible } from './empty';
import { Gatherer } from './gather';
import { inSchemaOrder, reordered } from './order';
import { invalid, type OutputPlace } from './output-place';

/** An element that is to be written from an object. */
export interface OutputElement {
  member: Member;
  type: ObjectType;
  object: Members;
  place: OutputPlace;
}

/** An element's children as they are to be written. */
export interface Content {
  children: Child[];
  /** The model that children which come later must fit. */
  model?: Particle;
  isNil?: boolean;
}

/** The object of an element that is written only because it is required. */
const blank: Members = {};

/** Required types may multiply, or hold themselves, so only this many blanks come in a row. */
const mostBlanks = 1000;

/** Works out what an element holds, in an order that its XSD takes, or throws. */
export class Contents {
  /** Whether the output is held to an XSD. */
  readonly isStrict: boolean;
  private readonly warned = new Set<string>();
  private blanksInRow = 0;

  constructor(
    private readonly schema: Schema,
    private readonly options: WriteOptions,
  ) {
    this.isStrict = !schema.sample && options.validate !== false;
  }

  of(element: OutputElement): Content {
    const { type, object, place } = element;
    const gatherer = new Gatherer(this.schema, (names, owner) =>
      this.warnOfGuess(names, owner, place),
    );
    const gathered = gatherer.children(type, object);
    const filled = this.withoutEmpty(gathered, { isInText: place.isInText || isMixed(type) });

    const subtype = this.subtypeOf(element, filled);
    const variant = subtype === undefined ? undefined : type.variants?.[subtype];
    const model = variant?.content ?? type.content;
    const required = type.members.filter(
      (member) => member.required || variant?.required?.includes(member.name),
    );

    if (isWrittenAsNil(element, filled)) {
      const given = withTypeName(filled.filter(isAttributeChild), type, subtype);
      const children = [...given, ...this.lacking(element, given, required.filter(isAttribute))];
      if (this.isStrict) xsdRules().checkAttributes(children, type, place);
      return { children, isNil: true };
    }

    const lacking = this.lacking(element, withTypeName(filled, type, subtype), required);
    const kept = this.withNeeded(filled, gathered, lacking, model);
    const children = this.inOrder(element, withTypeName(kept, type, subtype), lacking, model);
    if (!this.isStrict) return { children };
    xsdRules().checkAttributes(children, type, place);
    return { children, model };
  }

  withoutEmpty(children: Child[], around: Pick<OutputPlace, 'isInText'>): Child[] {
    if (!this.options.omitEmpty) return children;
    return children.filter((child) => !isOmissible(child, around));
  }

  /** Takes back those of the empty elements that the XSD cannot do without. */
  private withNeeded(
    filled: Child[],
    gathered: Child[],
    lacking: Child[],
    model?: Particle,
  ): Child[] {
    if (filled.length === gathered.length || !model || this.schema.sample) return filled;
    const empty = new Set(gathered);
    for (const child of filled) empty.delete(child);
    for (const child of xsdRules().neededAmong(empty, [...gathered, ...lacking], model)) {
      empty.delete(child);
    }
    return gathered.filter((child) => !empty.has(child));
  }

  /** The given children and the stand-ins, with the elements among them in their final order. */
  private inOrder(
    { type, object, place }: OutputElement,
    given: Child[],
    standIns: Child[],
    model?: Particle,
  ): Child[] {
    const children = [...given, ...standIns];
    const elements = children.filter(isElement);
    const layout = layoutOf(object);
    const isCopy = layout?.parts !== undefined;

    const hasLooseText = !isCopy && !object['#content'] && given.some(isFilledText);
    if (hasLooseText && elements[0]) this.warnOfGuess(['#text', elements[0].name], type, place);

    const keepsOrder = isCopy && (layout.isExact || isInterleaved(elements));
    const isSorted = !isCopy && !standIns.some(isElement);
    const wished = keepsOrder || isSorted || type.values ? elements : inSchemaOrder(elements, type);
    const ordered = this.isStrict
      ? xsdRules().inValidOrder(wished, { schema: this.schema, type, model }, place)
      : wished;
    if (keepsOrder && ordered !== wished && ordered.some((child, at) => child !== wished[at])) {
      this.warn(place, 'had its elements in an order that its XSD refuses, and they were moved');
    }
    return ordered === elements ? children : reordered(children, ordered);
  }

  /** The `xsi:type` to write, where the element has derived types. */
  private subtypeOf({ type, object, place }: OutputElement, children: Child[]): string | undefined {
    if (type.members[0]?.name !== typeAttribute) return undefined;
    const mapped = object[typeAttribute];
    const names = new Set(children.map(({ name }) => name));
    const subtype = xsdRules().subtypeOf(type.members, mapped, names);
    if (subtype !== null || !this.isStrict) return subtype ?? mapped?.toString();
    throw invalid(place, 'must name one derived type that has all these fields', typeAttribute);
  }

  /** Stand-ins for the `required` members that have no child, where one can be made up. */
  private lacking(element: OutputElement, children: Child[], required: Member[]): Child[] {
    if (required.length === 0) return [];
    const layout = layoutOf(element.object);
    const present = new Set(children.map(({ name }) => name));
    // An element that is copied has its text checked even if it has none.
    if (layout) present.add('#text');
    const standIns: Child[] = [];
    for (const member of required) {
      const value = present.has(member.name) ? undefined : this.standIn(member, element);
      if (value === undefined) continue;
      standIns.push(childOf(member, value));
      if (layout?.parts && layout.isExact) {
        this.warn(element.place, `lacked the required ${quoted([member.name])}, which was added`);
      }
    }
    return standIns;
  }

  private standIn(member: Member, parent: OutputElement): Value {
    if (member.fixed !== undefined) return member.fixed;
    if (!this.isStrict) return undefined;
    if (canBeNil(member)) return null;
    const [type, lists] = unwrapLists(this.schema, member.type);
    // An empty element will do for one whose own members are all optional.
    this.blanksInRow = parent.object === blank ? this.blanksInRow + 1 : 0;
    if (type.kind === 'object' && !lists && this.blanksInRow < mostBlanks) return blank;
    throw invalid(parent.place, 'has no value, but its XSD requires one', member.name);
  }

  private warnOfGuess(names: string[], { members }: ObjectType, place: OutputPlace): void {
    const view = members.find((member) => member.view === 'group' || member.view === 'content');
    if (!view && names.includes('#text')) return;
    const mend = view
      ? `Wire its ${view.name} to say`
      : 'Read its schema again, and wire its #group or #content';
    this.warn(place, `has ${quoted(names)} in an order that is a guess. ${mend}`);
  }

  private warn({ path }: OutputPlace, what: string): void {
    const message = `In the output, ${path.join('/')} ${what}.`;
    if (!this.warned.has(message)) this.options.onWarning?.(message);
    this.warned.add(message);
  }
}

const isFilledText = (child: Child): boolean => isText(child) && child.value !== '';

/** An element is nil if its text is null or its original was nil, and it has only attributes. */
function isWrittenAsNil({ member, object }: OutputElement, children: Child[]): boolean {
  if (!canBeNil(member)) return false;
  const original = layoutOf(object)?.tag;
  const isNull = object['#text'] === null || (original !== undefined && isNil(original));
  return isNull && !children.some((child) => isElement(child) || isFilledText(child));
}

/** Puts the chosen `xsi:type` first, in place of the one that was mapped. */
function withTypeName(children: Child[], type: ObjectType, subtype: string | undefined): Child[] {
  if (subtype === undefined) return children;
  const others = children.filter(({ name }) => name !== typeAttribute);
  return [childOf(type.members[0]!, subtype), ...others];
}
