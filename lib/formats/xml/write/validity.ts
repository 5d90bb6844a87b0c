// Holds an element's children to its XSD, and says why that would refuse them.

import { positionOf, resolveType } from '../../schema/schema';
import type { Member, ObjectType, Schema } from '../../schema/schema';
import { quoted } from '../../text';
import { takes, type Particle } from '../content/particle';
import { arrange, Verdict } from '../content/verdict';
import { isAttributeChild, type Child } from './children';
import { inSchemaOrder } from './order';
import { invalid, type Spot } from './spot';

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
  spot: Spot,
): Child[] {
  if (!model) {
    const takesAnyOrder = elements.length < 2 || type.values || type.loose;
    const sorted = takesAnyOrder ? elements : inSchemaOrder(elements, type);
    const fault = choiceFault(sorted) ?? countFault(sorted, type, schema);
    if (fault) throw invalid(spot, fault);
    return sorted;
  }
  // Whoever fills a slot follows the model from there.
  if (elements.some(({ later }) => later)) return elements;
  const fault = new Verdict(model).after(elements).final();
  if (!fault) return elements;
  const arranged = arrange(model, elements);
  if (arranged) return arranged;
  throw invalid(spot, choiceFault(elements) ?? fault);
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

export function checkAttributes(children: Child[], type: ObjectType, spot: Spot): void {
  const { anyAttribute, loose, members, content } = type;
  if (loose || (members.length === 0 && !content)) return;
  for (const child of children) {
    if (child.name || !isAttributeChild(child)) continue;
    if (anyAttribute && takes(anyAttribute, child.namespace)) continue;
    const name = quoted([child.label!.slice(1)]);
    throw invalid(spot, `has the attribute ${name}, which its XSD does not allow`);
  }
}
