import type { WriteOptions } from '../../options';
import { unwrapLists, type Member, type ObjectType, type Schema } from '../../schema/schema';
import { quoted } from '../../text';
import type { Members, Value } from '../../values/value';
import { xsdRules } from '../../xsd/get-rules';
import type { Particle } from '../content/particle';
import { isInterleaved, layoutOf } from '../layout';
import { typeAttribute } from '../names';
import { Gatherer, childOf, isElement, type Child } from './children';
import { inSchemaOrder, reordered } from './order';
import { invalid, type Spot } from './spot';

/** An element's children as they are to be written, and the model that later ones must fit. */
export interface Content {
  children: Child[];
  model?: Particle;
}

/** An element that is written only because it is required. */
const blank: Members = {};

/** Works out what an element holds, in an order that its XSD takes, or throws. */
export class Contents {
  private readonly gatherer: Gatherer;
  private readonly warned = new Set<string>();
  /** Blank elements in a row. Required types may multiply, or hold themselves. */
  private filledIn = 0;
  private spot!: Spot;

  constructor(
    private readonly schema: Schema,
    private readonly isStrict: boolean,
    private readonly options: WriteOptions,
  ) {
    this.gatherer = new Gatherer(schema, Boolean(options.omitEmpty), (names, type) =>
      this.guessed(names, type),
    );
  }

  of(type: ObjectType, object: Members, spot: Spot): Content {
    this.spot = spot;
    const layout = layoutOf(object)?.parts && layoutOf(object);
    const given = this.gatherer.children(type, object);
    const subtype = this.subtype(type, object, given);
    const variant = subtype === undefined ? undefined : type.variants?.[subtype];
    const model = variant?.content ?? type.content;
    const typed =
      subtype === undefined
        ? given
        : [
            childOf(type.members[0]!, subtype),
            ...given.filter(({ name }) => name !== typeAttribute),
          ];
    const lacking = this.lacking(type, object, typed, variant?.required);
    if (layout?.isExact)
      for (const { name } of lacking)
        this.warn(`lacked the required ${quoted([name])}, which was added`);
    const all = [...typed, ...lacking];
    const elements = all.filter(isElement);

    const keepsOrder = layout && (layout.isExact || isInterleaved(elements));
    const isSorted = keepsOrder || (!layout && !lacking.some(isElement));
    const wished = isSorted || type.values ? elements : inSchemaOrder(elements, type);
    if (
      !layout &&
      elements.length > 0 &&
      !object['#content'] &&
      given.some(({ name, value }) => name === '#text' && value !== '')
    ) {
      this.guessed(['#text', elements[0]!.name], type);
    }
    const ordered = this.isStrict
      ? xsdRules().inValidOrder(wished, { schema: this.schema, type, model }, spot)
      : wished;
    const isMoved = ordered !== wished && ordered.some((child, at) => child !== wished[at]);
    if (isMoved && keepsOrder)
      this.warn('had its elements in an order that its XSD refuses, and they were moved');
    if (this.isStrict) xsdRules().checkAttributes(all, type, spot);
    const children = ordered === elements ? all : reordered(all, ordered);
    return { children, model: this.isStrict ? model : undefined };
  }

  private warn(what: string): void {
    const message = `In the output, ${this.spot.path.join('/')} ${what}.`;
    if (!this.warned.has(message)) this.options.onWarning?.(message);
    this.warned.add(message);
  }

  private guessed(names: string[], { members }: ObjectType): void {
    const view = members.find((member) => member.view === 'group' || member.view === 'content');
    const mend = view
      ? `Wire its ${view.name} to say`
      : 'Read its schema again, and wire its #group or #content';
    if (view || !names.includes('#text')) {
      this.warn(`has ${quoted(names)} in an order that is a guess. ${mend}`);
    }
  }

  /** The `xsi:type` to write, where the element has derived types. */
  private subtype({ members }: ObjectType, object: Members, children: Child[]): string | undefined {
    const [first] = members;
    if (first?.name !== typeAttribute) return undefined;
    const subtype = xsdRules().subtypeOf(
      first,
      members,
      object[typeAttribute],
      new Set(children.map(({ name }) => name)),
    );
    if (subtype !== null || !this.isStrict) return subtype ?? object[typeAttribute]?.toString();
    throw invalid(this.spot, 'must name one derived type that has all these fields', typeAttribute);
  }

  /** Children for the required members that have none, where one can be made up. */
  private lacking(
    type: ObjectType,
    object: Members,
    children: Child[],
    alsoRequired: string[] = [],
  ): Child[] {
    let names: Set<string> | undefined;
    return type.members.flatMap((member) => {
      if (!member.required && !alsoRequired.includes(member.name)) return [];
      names ??= new Set(children.map(({ name }) => name));
      // An element that is copied has its text checked even if it has none.
      if (names.has(member.name) || (member.name === '#text' && layoutOf(object))) return [];
      const value = this.standIn(member, object);
      return value === undefined ? [] : childOf(member, value);
    });
  }

  private standIn(member: Member, parent: Members): Value {
    if (member.fixed !== undefined) return member.fixed;
    if (!this.isStrict) return undefined;
    if (member.nullable && !/^[@#]/.test(member.name)) return null;
    const [type, lists] = unwrapLists(this.schema, member.type);
    // An empty element will do for one whose own members are all optional.
    this.filledIn = parent === blank ? this.filledIn + 1 : 0;
    if (type.kind === 'object' && !lists && this.filledIn < 1000) return blank;
    throw invalid(this.spot, 'has no value, but its XSD requires one', member.name);
  }
}
