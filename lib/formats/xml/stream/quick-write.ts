// Writes the everyday item of a long list, to the same text as ../write/write.ts. What an element
// holds, and in which order, is asked of `Contents` once for each shape of object. On whatever is
// rare or amiss it gives up, and that writer takes the item.

import { SvgWireError } from '../../../base/errors';
import { limits } from '../../limits';
import type { WriteOptions } from '../../options';
import { positionOf, unwrapLists } from '../../schema/schema';
import type { LeafType, Member, ObjectType, Schema } from '../../schema/schema';
import { ExactNumber } from '../../values/exact-number';
import { Slot } from '../../values/slot';
import { getMember, isMembers, type Members, type Value } from '../../values/value';
import { isMixed } from '../content/views';
import { layoutOf } from '../layout';
import { isAttribute, typeAttribute, xmlNamespace } from '../names';
import { childOf } from '../write/children';
import { Contents, type OutputElement } from '../write/content';
import { attribute } from '../write/escape';
import type { OutputPlace } from '../write/output-place';
import { Texts } from '../write/texts';
import { nameOf, type Shortcut } from '../write/write';
import { byShape } from './shapes';

/** Gives nothing where it gives up. */
type Write = (value: Value) => string | undefined;

/** One member of an object of a known shape. */
interface Step {
  name: string;
  write: Write;
  isAttribute: boolean;
  /** What is written for a required member that the object lacks. */
  standIn: Value;
}

const giveUp: Write = () => undefined;
const needsCare = /[^ !#-%'-;=?-\uD7FF]/;

export function quickWriter(schema: Schema, options: WriteOptions): Shortcut | undefined {
  if (options.omitEmpty) return undefined;
  const planner = new Planner(schema, options);
  let write: Write | undefined;
  return ({ member, value, tag }, place) => {
    if (!member || tag || place.isInText || member.name.startsWith('#')) return undefined;
    try {
      write ??= planner.element(member, place);
      return write(value);
    } catch (error) {
      if (error instanceof SvgWireError) return undefined;
      throw error;
    }
  };
}

class Planner {
  private readonly texts: Texts;

  constructor(
    private readonly schema: Schema,
    private readonly options: WriteOptions,
  ) {
    this.texts = new Texts(schema, options);
  }

  element(member: Member, outer: OutputPlace): Write {
    const declarations = outer.declarations.inner();
    const place = { path: [...outer.path, member.name], margin: outer.margin, declarations };
    if (place.path.length > limits.depth) return giveUp;
    const name = declarations.elementName(nameOf(member, place), member.namespace ?? '');
    const open = `${outer.margin}<${name}${declarations.write()}`;
    const close = `</${name}>`;
    const [type] = unwrapLists(this.schema, member.type);
    if (type.kind === 'object')
      return this.object({ member, type, object: {}, place }, open, close);
    const text = this.text(member, place, (spelled) => this.texts.escaped(spelled, place));
    const start = `${open}>`;
    return (value) => {
      const content = text(value);
      return content === '' ? `${open}/>` : content && start + content + close;
    };
  }

  /** Spells a leaf. `escape` may be passed over where it would change nothing. */
  private text(member: Member, place: OutputPlace, escape: (text: string) => string): Write {
    const { schema, texts, options } = this;
    const type = unwrapLists(schema, member.type)[0] as LeafType;
    const isAsGiven = schema.sample && (!options.cdata || isAttribute(member));
    return (value) => {
      if (isAsGiven && typeof value === 'string' && !needsCare.test(value)) return value;
      const isExact = value instanceof ExactNumber;
      if (isAsGiven && (isExact || Number.isFinite(value))) return `${value}`;
      if (value === undefined || (typeof value === 'object' && !isExact)) return undefined;
      return escape(texts.spell(childOf(member, value), type, place));
    };
  }

  private attribute(member: Member, outer: OutputPlace): Write {
    const { namespace } = member;
    if (namespace && namespace !== xmlNamespace) return giveUp;
    const place = { ...outer, path: [...outer.path, member.name] };
    const start = ` ${namespace ? 'xml:' : ''}${nameOf(member, place)}="`;
    const text = this.text(member, place, (spelled) => attribute('', spelled).slice(3, -1));
    return (value) => {
      const content = text(value);
      return content === undefined ? undefined : `${start}${content}"`;
    };
  }

  private member(member: Member, { member: owner, place }: OutputElement): Write {
    if (isAttribute(member)) return this.attribute(member, place);
    if (member.name === '#text') {
      const own = { ...member, fixed: owner.fixed, default: owner.default };
      return this.text(own, place, (spelled) => this.texts.escaped(spelled, place));
    }
    const step = ' '.repeat(this.options.indent ?? 2);
    return this.element(member, { ...place, margin: place.margin && place.margin + step });
  }

  private object(element: OutputElement, open: string, close: string): Write {
    const { type, place } = element;
    const hasText = positionOf(type, '#text') >= 0;
    if (hasText && (isMixed(type) || !holdsOnlyText(type))) return giveUp;
    const writers = new Map<Member, Write>();
    const writerOf = (member: Member): Write => {
      if (!writers.has(member)) writers.set(member, this.member(member, element));
      return writers.get(member)!;
    };
    const stepsOf = byShape((object) => this.steps({ ...element, object }, writerOf));
    const end = hasText ? close : place.margin + close;

    return (object) => {
      if (!isMembers(object) || layoutOf(object) || object instanceof Slot) return undefined;
      const steps = hasText && object['#text'] == null ? undefined : stepsOf(object);
      if (!steps) return undefined;
      let start = open;
      let content = '';
      for (const step of steps) {
        const value = step.standIn ?? object[step.name];
        const text = Array.isArray(value) ? writeAll(value, step.write) : step.write(value);
        if (text === undefined) return undefined;
        if (step.isAttribute) start += text;
        else content += text;
      }
      return content ? `${start}>${content}${end}` : `${start}/>`;
    };
  }

  /** Gives nothing unless each member is written in one run, just as the object has it. */
  private steps(element: OutputElement, writerOf: (member: Member) => Write): Step[] | undefined {
    const { type, object } = element;
    let isDoubted = false;
    const onWarning = (): void => void (isDoubted = true);
    const { children, isNil } = new Contents(this.schema, { ...this.options, onWarning }).of(
      element,
    );
    if (isDoubted || isNil || !hasPlainMembers(type, object)) return undefined;
    const steps: Step[] = [];
    for (let at = 0; at < children.length;) {
      const { member, name, value } = children[at]!;
      if (!member || name === typeAttribute || value === null) return undefined;
      const given = getMember(object, name);
      const values = [given === undefined ? value : given].flat();
      const isOneRun = values.every((each, turn) => {
        const child = children[at + turn];
        return child?.member === member && child.value === each;
      });
      const isList = Array.isArray(given);
      if (!isOneRun || values.length === 0 || (isList && /^[@#]/.test(name))) return undefined;
      if (steps.some((step) => step.name === name)) return undefined;
      const standIn = given === undefined ? value : undefined;
      steps.push({ name, standIn, write: writerOf(member), isAttribute: isAttribute(member) });
      at += values.length;
    }
    return steps;
  }
}

const holdsOnlyText = ({ members }: ObjectType): boolean =>
  members.every((member) => member.name === '#text' || isAttribute(member));

const isGap = (item: Value): boolean => item == null || Array.isArray(item) || item instanceof Slot;

/** Whether the type names all that an object has, and no list has an item that may be left out. */
function hasPlainMembers(type: ObjectType, object: Members): boolean {
  return Object.entries(object).every(([name, value]) => {
    const member = type.members[positionOf(type, name)];
    const hasGaps = Array.isArray(value) && value.some(isGap);
    return member && !member.view && name !== typeAttribute && !hasGaps;
  });
}

function writeAll(items: Value[], write: Write): string | undefined {
  let written = '';
  for (const item of items) {
    const text = write(item);
    if (text === undefined) return undefined;
    written += text;
  }
  return written;
}
