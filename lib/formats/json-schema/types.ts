import { memberCounter } from '../limits';
import { gatherByName } from '../member-order';
import type { LeafKind, Member, Type } from '../schema';
import type { SchemaFiles } from '../schema-files';
import type { TypeTable } from '../type-table';
import { isMembers, type Members, type Value } from '../value';
import { entriesOf, listOf } from './keywords';
import { allowedValues, asBranches, kindsOf, type PartFinder, type Parts, type Use } from './parts';

const formats: Record<string, LeafKind> = { date: 'date', 'date-time': 'datetime', time: 'time' };

/** Turns JSON Schemas into types. The branches of `oneOf`, `anyOf` and `if` pool their fields. */
export class JsonSchemaTypes {
  private readonly count = memberCounter();
  private readonly known = new Map<string, Omit<Member, 'name'>>();

  constructor(
    private readonly table: TypeTable,
    private readonly finder: PartFinder,
    private readonly files: SchemaFiles,
  ) {}

  member(name: string, uses: Use[]): Member {
    const parts = this.finder.gather(uses);
    const key = this.finder.keyOf(parts);
    if (!this.known.has(key)) {
      const allowed = allowedValues(parts) ?? [];
      this.count(allowed.length / 20);
      const [fixed, other] = allowed;
      const nullable =
        kindsOf(parts).has('null') || [...parts.keys()].some((part) => part.nullable);
      const reference = (uses[0]?.[0] as Members | undefined)?.$ref;
      const typeName =
        (typeof reference === 'string' && /[^/#]*$/.exec(reference.slice(-200))![0]) || name;
      this.known.set(key, {
        type: this.table.refer(key, typeName, () => this.make(parts, typeName)),
        ...(nullable && { nullable }),
        ...(fixed !== undefined && other === undefined && { fixed }),
      });
    }
    return { name, ...this.known.get(key)! };
  }

  private make(parts: Parts, name: string): Type {
    const kinds = kindsOf(parts);
    kinds.delete('null');
    if (kinds.has('number')) kinds.delete('integer');
    const pick = (from: (part: Members) => Value[]): Use[] =>
      [...parts].flatMap(([part, always]) =>
        from(part)
          .filter(isMembers)
          .map((each): Use => [each, always]),
      );
    const shownAs = (type: Type): Type => {
      if (kinds.size > 1)
        this.files.report(`These may hold other things, but show as an ${type.kind}`, name);
      return type;
    };

    if (kinds.has('object')) {
      const members = this.members(parts);
      const others = pick((part) => [
        part.additionalProperties ?? part.unevaluatedProperties,
        ...entriesOf(part.patternProperties).map(([, each]) => each),
      ]);
      const values = others.length ? this.member(name, asBranches(others)).type : undefined;
      if (members.length || (values && kinds.size === 1))
        return shownAs({ kind: 'object', members, ...(values && { values }) });
    }
    if (kinds.has('array')) {
      const tuple = [...parts.keys()].some((part) => Array.isArray(part.prefixItems ?? part.items));
      if (tuple) this.files.report('The positions of these tuples show as one kind of item', name);
      const items = pick((part) => [part.prefixItems, part.items].flatMap(listOf));
      if (kinds.size === 1 || kindsOf(this.finder.gather(items)).has('object')) {
        return shownAs({
          kind: 'array',
          items: this.member(name, tuple ? asBranches(items) : items).type,
        });
      }
    }
    const [kind] = kinds;
    if (kinds.size !== 1 || !/^(string|number|integer|boolean)$/.test(kind!)) {
      if (kinds.size === 1 && kind !== 'object')
        this.files.report('These types are not known', kind!);
      return { kind: 'any' };
    }
    const format = [...parts].find(
      ([part, always]) => part.format && (always || this.isSole(part, parts)),
    )?.[0].format;
    const dated = kind === 'string' && typeof format === 'string' && Object.hasOwn(formats, format);
    const allowed = allowedValues(parts);
    return {
      kind: dated ? formats[format]! : (kind as LeafKind),
      ...(allowed && { enum: allowed }),
    };
  }

  /** Whether a branch is the only one with a value, as beside `{ "type": "null" }`. */
  private isSole(branch: Members, parts: Parts): boolean {
    return [...parts.keys()].every((part) => part === branch || (part.type ?? 'null') === 'null');
  }

  private members(parts: Parts): Member[] {
    const required = new Set(
      [...parts].flatMap(([part, always]) => (always ? listOf(part.required) : [])),
    );
    // What a type takes from its bases comes before its own fields, and its branches' come last.
    const rank = ([part, always]: [Members, boolean]): number =>
      always ? Number(Boolean(part.allOf ?? part.$ref)) : 2;
    const properties = [...parts]
      .sort((a, b) => rank(a) - rank(b))
      .flatMap(([part, always]) =>
        entriesOf(part.properties)
          .filter(([, schema]) => schema !== false)
          .map(([name, schema]): [string, Use] => [name, [schema, always]]),
      );
    return gatherByName<Use>([properties]).map(([name, schemas]) => {
      const member = this.member(name, schemas.length > 1 ? schemas : asBranches(schemas));
      return required.has(name) ? { ...member, required: true } : member;
    });
  }
}
