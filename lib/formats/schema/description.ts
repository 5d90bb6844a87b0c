import type { Member } from './schema';

/** Descriptions are saved with a mapping, and some standards have pages of them for each field. */
const LONGEST = 300;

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
