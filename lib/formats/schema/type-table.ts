import { memberCounter } from '../limits';
import { descriptionLimiter } from './description';
import type { LeafType, Schema, Type, TypeRef } from './schema';
import { setMember } from '../values/value';

/** A type that is used once is spelled out in place, down to this level. */
const inlineDepth = 12;

/**
 * Collects the types that a schema's root can reach. Each is made once, and only after its
 * reference was handed out, so neither recursion nor a long chain of types grows the stack.
 */
export class TypeTable {
  private readonly refs = new Map<unknown, TypeRef>();
  private readonly makers = new Map<TypeRef, () => Type>();
  private readonly namesakes = new Map<string, number>();

  /** The reference to the type that `key` stands for. `name` is only for people to read. */
  refer(key: unknown, name: string, make: () => Type): TypeRef {
    if (!this.refs.has(key)) {
      const ref = this.freeRef(name);
      this.refs.set(key, ref);
      this.makers.set(ref, make);
    }
    return this.refs.get(key)!;
  }

  /** Makes all the types. Those that are used once are spelled out, and the rest keep their names. */
  finish(root: TypeRef): Pick<Schema, 'root' | 'types'> {
    const { made, uses } = this.makeAll(root);
    const named = new Set<TypeRef>();
    const spell = (ref: TypeRef, depth: number): TypeRef => {
      const type = typeof ref === 'string' ? made.get(ref) : ref;
      if (!type) return ref;
      const isBareLeaf = Object.keys(type).length === 1;
      if (isBareLeaf) return type.kind as TypeRef;
      const isInline = type === ref || (uses.get(ref) === 1 && depth < inlineDepth);
      if (isInline) return mapRefs(type, (inner) => spell(inner, depth + 1));
      named.add(ref);
      return ref;
    };
    const table = { root: spell(root, 0), types: {} };
    // Spelling a named type may name further ones, which this loop then comes to.
    for (const ref of named) {
      const type = mapRefs(made.get(ref)!, (inner) => spell(inner, 1));
      setMember(table.types, (ref as string).slice(1), type);
    }
    return table;
  }

  /** `#Address`, and for its namesakes `#Address 2` and so on. */
  private freeRef(name: string): TypeRef {
    let ref: TypeRef = `#${name}`;
    while (this.makers.has(ref)) {
      const number = (this.namesakes.get(name) ?? 1) + 1;
      this.namesakes.set(name, number);
      ref = `#${name} ${number}`;
    }
    return ref;
  }

  /** Each type by its reference, and how often each reference is used. */
  private makeAll(root: TypeRef): { made: Map<TypeRef, Type>; uses: Map<TypeRef, number> } {
    const made = new Map<TypeRef, Type>();
    const uses = new Map<TypeRef, number>();
    const count = memberCounter();
    // The types nearest the root are made first, and so keep their descriptions.
    const limited = descriptionLimiter();
    const countUses = (ref: TypeRef): TypeRef => {
      // A list of allowed values is saved again with each type that has it.
      count(1 + ((ref as LeafType).enum?.length ?? 0) / 20);
      if (typeof ref !== 'string') return mapRefs(limited(ref), countUses);
      uses.set(ref, (uses.get(ref) ?? 0) + 1);
      return ref;
    };
    countUses(root);
    // Making a type may refer to further ones, which this loop then comes to.
    for (const [ref, make] of this.makers) made.set(ref, countUses(make()) as Type);
    return { made, uses };
  }
}

/** A copy of a type, with a change to each reference directly inside it. */
function mapRefs(given: Type, change: (ref: TypeRef) => TypeRef): Type {
  const type = given.branches ? { ...given, branches: given.branches.map(change) } : given;
  if (type.kind === 'array') return { ...type, items: change(type.items) };
  if (type.kind !== 'object') return type;
  const members = type.members.map((member) => ({ ...member, type: change(member.type) }));
  return { ...type, members, ...(type.values && { values: change(type.values) }) };
}
