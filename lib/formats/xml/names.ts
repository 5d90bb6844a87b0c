import type { Member } from '../schema/schema';

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace';
export const instanceNamespace = 'http://www.w3.org/2001/XMLSchema-instance';

/** The member that says which of its derived types an element has. */
export const typeAttribute = '@xsi:type';

export function isAttribute({ name }: { name: string }): boolean {
  return name.startsWith('@');
}

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

/** A member's name as XML spells it, without the `@` or a prefix that sets it apart. */
export function localName({ name }: Member): string {
  return name.replace(/^@?(?:[^:]*:)?/, '');
}

/** Whether a prefix is of the kind that `Prefixes` makes up for a namespace that has none. */
export const isMadeUp = (prefix: string): boolean => /^ns\d+$/.test(prefix);

/** Gives each namespace of a schema one prefix: the one wished for, if that is still free. */
export class Prefixes {
  private readonly chosen = new Map<string, string>();
  private readonly taken = new Set<string>();

  of(namespace: string, wish?: string): string {
    if (!this.chosen.has(namespace)) {
      const prefix = wish === undefined || this.taken.has(wish) ? this.makeUp() : wish;
      this.chosen.set(namespace, prefix);
      this.taken.add(prefix);
    }
    return this.chosen.get(namespace)!;
  }

  private makeUp(): string {
    let number = this.taken.size + 1;
    while (this.taken.has(`ns${number}`)) number++;
    return `ns${number}`;
  }

  /** Renames members that differ by namespace alone: `link` and `atom:link`. */
  setApart(members: Member[]): Member[] {
    const prefixOf = ({ namespace }: Member): string => (namespace ? this.of(namespace) : '');
    // The bare name goes to the member with no namespace, else to one with no prefix, else to the first.
    const owners = new Map<string, Member>();
    for (const member of members) {
      const owner = owners.get(member.name);
      const takesOver = !owner || !member.namespace || (prefixOf(owner) && !prefixOf(member));
      if (takesOver) owners.set(member.name, member);
    }
    return members.map((member) => {
      if (owners.get(member.name) === member) return member;
      const name = member.name.replace(/^@?/, (mark) => `${mark}${prefixOf(member) || 'ns'}:`);
      return { ...member, name };
    });
  }

  toJSON(): Record<string, string> {
    return Object.fromEntries(this.chosen);
  }
}
