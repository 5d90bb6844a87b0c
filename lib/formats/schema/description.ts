import type { Member, Type } from './schema';

/** Descriptions are saved with a mapping, and some standards have pages of them for each field. */
const LONGEST = 300;
/** All of one schema's together, so that a mapping of two vast ones still fits a browser's storage. */
const MOST_IN_ALL = 300_000;

function shortened(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (line.length <= LONGEST) return line;
  // The cut falls after a word, and never inside a surrogate pair.
  return `${line.slice(0, LONGEST).replace(/ \S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}

/** A member's description, to spread into it: the first of these that is text and not blank. */
export function described(candidates: unknown[]): Pick<Member, 'description'> {
  const text = candidates.find((each) => typeof each === 'string' && each.trim());
  return text ? { description: shortened(text as string) } : {};
}

/** Gives a function that passes types on, without their descriptions once there have been too many. */
export function descriptionLimiter(): (type: Type) => Type {
  let left = MOST_IN_ALL;
  const limited = (member: Member): Member => {
    const { description = '', ...bare } = member;
    left -= description.length;
    return left < 0 ? bare : member;
  };
  return (type) =>
    type.kind === 'object' ? { ...type, members: type.members.map(limited) } : type;
}
