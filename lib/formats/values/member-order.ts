import { checkMembers } from '../limits';

/** A name in a ring of names, where a new one can be put anywhere at no cost. */
interface Link<T> {
  name: string;
  held: T[];
  previous: Link<T>;
  next: Link<T>;
}

/**
 * Gathers what each name holds across many records, in an order that suits them all: a new name
 * goes just before the next known name of its record, so an optional member keeps its place.
 */
export function gatherByName<T>(records: Iterable<Iterable<[string, T]>>): [string, T[]][] {
  const end = {} as Link<T>;
  end.previous = end;
  end.next = end;
  const links = new Map<string, Link<T>>();
  const unplaced = new Set<Link<T>>();

  const placeBefore = (next: Link<T>): void => {
    for (const link of unplaced) {
      link.previous = next.previous;
      link.next = next;
      next.previous.next = link;
      next.previous = link;
    }
    unplaced.clear();
  };

  for (const record of records) {
    for (const [name, value] of record) {
      let link = links.get(name);
      if (!link) {
        link = { name, held: [], previous: end, next: end };
        links.set(name, link);
        unplaced.add(link);
        checkMembers(links.size);
      } else if (unplaced.size && !unplaced.has(link)) placeBefore(link);
      link.held.push(value);
    }
    if (unplaced.size) placeBefore(end);
  }

  const gathered: [string, T[]][] = [];
  for (let link = end.next; link !== end; link = link.next) gathered.push([link.name, link.held]);
  return gathered;
}
