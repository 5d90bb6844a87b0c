// Holds an element's children to its XSD, and says why that would refuse them.

import { positionOf, resolveType } from '../../schema/schema';
import type { Member, ObjectType, Schema } from '../../schema/schema';
import { quoted } from '../../quoted';
import { arrange } from '../content/arrange';
import { takes, type Particle } from '../content/particle';
import { Verdict } from '../content/verdict';
import { isAttributeChild, isElement, type Child } from './children';
import { inSchemaOrder } from './order';
import { invalid, type OutputPlace } from './output-place';

/** What an element's children must fit. With no model, the members of its type say it all. */
interface Demands {
  schema: Schema;
  type: ObjectType;
  model?: Particle;
}

/** The elements as they are, or else in an order that the XSD takes. It throws if there is none. */
export function inValidOrder(
  elements: Child[],
  { schema, type, model }: Demands,
  place: OutputPlace,
): Child[] {
  if (!model) {
    const takesAnyOrder = elements.length < 2 || type.values || type.loose;
    const sorted = takesAnyOrder ? elements : inSchemaOrder(elements, type);
    const fault = choiceFault(sorted) ?? countFault(sorted, type, schema);
    if (fault) throw invalid(place, fault);
    return sorted;
  }
  // Whoever fills a slot follows the model from there.
  if (elements.some(({ later }) => later)) return elements;
  const fault = new Verdict(model).after(elements).final();
  if (!fault) return elements;
  const arranged = arrange(model, elements);
  if (arranged) return arranged;
  throw invalid(place, choiceFault(elements) ?? fault);
}

/**
 * Those of the `empty` elements that must stay for the children to fit the model, as one branch of a
 * required choice must. The elements of one name stay or go together.
 */
export function neededAmong(empty: Set<Child>, children: Child[], model: Particle): Child[] {
  const elements = children.filter(isElement);
  const fitsWith = (names: string[]): boolean => {
    const kept = elements.filter((child) => !empty.has(child) || names.includes(child.name));
    return !new Verdict(model).after(kept).final() || arrange(model, kept) !== undefined;
  };
  const named = (names: string[]): Child[] => [...empty].filter(({ name }) => names.includes(name));
  if (fitsWith([])) return [];

  // Branches of a choice exclude each other, so each is tried with only one of its branches at once.
  const rivals = [...empty].filter(({ member }) => member?.choice);
  for (const lead of [undefined, ...new Map(rivals.map((each) => [each.name, each])).values()]) {
    let names = namesInOneBranch(elements, empty, lead);
    if (!fitsWith(names)) continue;
    for (const name of [...names].reverse()) {
      const fewer = names.filter((other) => other !== name);
      if (fitsWith(fewer)) names = fewer;
    }
    return named(names);
  }
  return [];
}

/**
 * The names of the empty elements, from one branch of each choice. That is the branch which has a
 * value, or else the one of `lead`, or else the first.
 */
function namesInOneBranch(elements: Child[], empty: Set<Child>, lead?: Child): string[] {
  const filled = elements.filter((child) => !empty.has(child));
  const taken = new Map<number, number>();
  const names = new Set<string>();
  for (const child of [...filled, ...(lead ? [lead] : []), ...empty]) {
    const [choice, branch] = child.member?.choice ?? [];
    if (choice !== undefined && !taken.has(choice)) taken.set(choice, branch!);
    const isInBranch = choice === undefined || taken.get(choice) === branch;
    if (isInBranch && empty.has(child)) names.add(child.name);
  }
  return [...names];
}

function choiceFault(elements: Child[]): string | undefined {
  const taken = new Map<number, Member>();
  for (const { member } of elements) {
    if (!member?.choice) continue;
    const [choice, branch] = member.choice;
    const rival = taken.get(choice) ?? member;
    if (rival.choice![1] !== branch) {
      return `has ${quoted([rival.name])} and ${quoted([member.name])}, but its XSD allows only one`;
    }
    taken.set(choice, member);
  }
  return undefined;
}

/** For a type with no content model, whose members say all there is to say. */
function countFault(elements: Child[], type: ObjectType, schema: Schema): string | undefined {
  const isList = (name: string): boolean =>
    resolveType(schema, type.members[positionOf(type, name)]!.type).kind === 'array';
  const isOpen = type.values || type.loose || type.members.length === 0;
  for (const [at, { name, label }] of elements.entries()) {
    if (!name && !isOpen) return `has ${quoted([label])}, which its XSD does not name`;
    if (name && name === elements[at - 1]?.name && !isList(name)) {
      return `has ${quoted([name])} twice, but its XSD allows only one`;
    }
  }
  return undefined;
}

export function checkAttributes(children: Child[], type: ObjectType, place: OutputPlace): void {
  const { anyAttribute, loose, members, content } = type;
  if (loose || (members.length === 0 && !content)) return;
  for (const child of children) {
    if (child.name || !isAttributeChild(child)) continue;
    if (anyAttribute && takes(anyAttribute, child.namespace)) continue;
    const name = quoted([child.label!.slice(1)]);
    throw invalid(place, `has the attribute ${name}, which its XSD does not allow`);
  }
}
