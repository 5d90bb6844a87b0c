// An element's content model as a regular expression over the names of its children, each with a
// space after it. Only the elements that may be written are in it.

import { addTo } from '../../../../base/add-to';
import type { Member, ObjectType } from '../../../../formats/schema/schema';
import { maxOf, minOf, type Particle } from '../../../../formats/xml/content/particle';
import { localName } from '../../../../formats/xml/names';

/** A pattern, or nothing for a part that no children fit. */
type Pattern = string | undefined;

function repeated(pattern: Pattern, particle: Particle): Pattern {
  const [least, most] = [minOf(particle), maxOf(particle)];
  if (pattern === undefined) return least === 0 ? '' : undefined;
  if (pattern === '' || (least === 1 && most === 1)) return pattern;
  return `(${pattern}){${least},${most === Infinity ? '' : most}}`;
}

function patternOf(particle: Particle, written: Map<string, Member>): Pattern {
  const { kind, name, parts = [] } = particle;
  const member = kind === 'element' ? written.get(name!) : undefined;
  const patterns = parts.map((part) => patternOf(part, written));
  const possible = [...new Set(patterns)].filter((each) => each !== undefined);
  let pattern: Pattern;
  if (member) pattern = `${localName(member).replaceAll('.', '\\.')} `;
  else if (kind === 'choice')
    pattern = possible.length > 1 ? `(${possible.join('|')})` : possible[0];
  else if (kind === 'sequence' || kind === 'all') {
    pattern = patterns.includes(undefined) ? undefined : patterns.join('');
  }
  return repeated(pattern, particle);
}

/** For a type with no model, whose members tell only which of them exclude each other. */
function modelOfChoices(members: Member[]): Particle | undefined {
  const anyNumberOf = (member: Member): Particle => ({
    kind: 'element',
    name: member.name,
    min: 0,
    max: 'unbounded',
  });
  const choices = new Map<number, Member[]>();
  for (const member of members) if (member.choice) addTo(choices, member.choice[0], member);
  if (![...choices.values()].some(({ length }) => length > 1)) return undefined;
  const parts = members.flatMap((member): Particle[] => {
    const rivals = member.choice && choices.get(member.choice[0])!;
    if (!rivals) return [anyNumberOf(member)];
    if (rivals[0] !== member) return [];
    const branches = new Map<number, Particle[]>();
    for (const rival of rivals) addTo(branches, rival.choice![1], anyNumberOf(rival));
    return [
      {
        kind: 'choice',
        parts: [...branches.values()].map((parts) => ({ kind: 'sequence', parts })),
      },
    ];
  });
  return { kind: 'sequence', parts };
}

/** The pattern for an element that may have these members, if its XSD asks for any. */
export function contentPattern({ content }: ObjectType, members: Member[]): string | undefined {
  const model = content ?? modelOfChoices(members);
  if (!model) return undefined;
  const pattern = patternOf(model, new Map(members.map((member) => [member.name, member])));
  return `^${pattern ?? 'nothing fits'}$`;
}
