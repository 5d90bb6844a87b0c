import { hasOwn } from '../../base/built-ins';
import { memberCounter } from '../limits';
import { gatherByName } from '../values/member-order';
import type { LeafKind, Member, ObjectType, Type } from '../schema/schema';
import type { SchemaFiles } from '../schema/schema-files';
import type { TypeTable } from '../schema/type-table';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, listOf } from './keywords';
import { allowedValues, asBranches, kindsOf, type PartFinder, type Parts, type Use } from './parts';

const formats: Record<string, LeafKind> = { date: 'date', 'date-time': 'datetime', time: 'time' };

const pick = (parts: Parts, from: (part: Members) => Value[]): Use[] =>
  [...parts].flatMap(([part, always]) =>
    from(part)
      .filter(isMembers)
      .map((each): Use => [each, always]),
  );

const itemsOf = (parts: Parts): Use[] =>
  pick(parts, (part) => [part.prefixItems, part.items].flatMap(listOf));

const hasTuple = (part: Members): boolean => Array.isArray(part.prefixItems ?? part.items);

/** Whether the types inside a value depend on a branch, a key or a position, or its own is only implied. */
function isLoose(parts: Parts): boolean {
  const isDeclared = [...parts].some(([part, always]) => always && part.type !== undefined);
  const varies = ([part, always]: [Members, boolean]): boolean =>
    Boolean(part.patternProperties) ||
    hasTuple(part) ||
    (!always && Object.keys(part).some((key) => /(items|properties)$/i.test(key)));
  return !isDeclared || [...parts].some(varies);
}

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
    const namesKind = ([schema]: Use): boolean => this.finder.namesKind(schema);
    const isTyped = uses.some((use) => use[1] && namesKind(use)) || uses.every(namesKind);
    const key = `${isTyped} ${this.finder.keyOf(parts)}`;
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
        type: this.table.refer(key, typeName, () => this.make(parts, typeName, isTyped)),
        ...(nullable && { nullable }),
        ...(fixed !== undefined && other === undefined && { fixed }),
      });
    }
    return { name, ...this.known.get(key)! };
  }

  /** A union is shown as its object or its list of objects, and has its other kinds as branches. */
  private make(parts: Parts, name: string, isTyped: boolean): Type {
    const kinds = kindsOf(parts);
    kinds.delete('null');
    if (kinds.has('number')) kinds.delete('integer');
    const types = [...kinds].flatMap((kind) => this.ofKind(kind, parts, name) ?? []);
    const object = types.find((type) => type.kind === 'object');
    const list = types.find((type) => type.kind === 'array');
    const isSole = kinds.size === 1;
    const isShownObject = object && (object.members.length > 0 || (object.values && isSole));
    const isShownList =
      list && (isSole || kindsOf(this.finder.gather(itemsOf(parts))).has('object'));
    const shown = (isShownObject && object) || (isShownList && list) || undefined;
    const branches = types.filter((type) => type !== shown);
    if (shown)
      return {
        ...shown,
        ...(branches.length > 0 && { branches }),
        ...((!isTyped || isLoose(parts)) && { loose: true }),
      };
    if (!isTyped || types.length === 0 || (isSole && object)) return { kind: 'any' };
    return isSole ? types[0]! : { kind: 'any', branches };
  }

  private ofKind(kind: string, parts: Parts, name: string): Type | undefined {
    if (kind === 'object') return this.object(parts, name);
    if (kind === 'array') {
      const isTuple = [...parts.keys()].some(hasTuple);
      if (isTuple)
        this.files.report('The positions of these tuples show as one kind of item', name);
      return {
        kind: 'array',
        items: this.member(name, isTuple ? asBranches(itemsOf(parts)) : itemsOf(parts)).type,
      };
    }
    if (!/^(string|number|integer|boolean)$/.test(kind)) {
      this.files.report('These types are not known', kind);
      return undefined;
    }
    const format = [...parts].find(
      ([part, always]) => part.format && (always || this.isSole(part, parts)),
    )?.[0].format;
    const dated = kind === 'string' && typeof format === 'string' && hasOwn(formats, format);
    const allowed = allowedValues(parts);
    return {
      kind: dated ? formats[format]! : (kind as LeafKind),
      ...(allowed && { enum: allowed }),
    };
  }

  private object(parts: Parts, name: string): ObjectType {
    const others = pick(parts, (part) => [
      part.additionalProperties ?? part.unevaluatedProperties,
      ...entriesOf(part.patternProperties).map(([, each]) => each),
    ]);
    const members = this.members(parts);
    if (others.length > 0)
      return { kind: 'object', members, values: this.member(name, asBranches(others)).type };
    const isClosed = [...parts].some(
      ([part, always]) =>
        always && (part.additionalProperties ?? part.unevaluatedProperties) === false,
    );
    return { kind: 'object', members, ...(!isClosed && { open: true }) };
  }

  /** Whether a branch is the only one with a value, as beside `{ "type": "null" }`. */
  private isSole(branch: Members, parts: Parts): boolean {
    const isSilent = (part: Members): boolean =>
      (part.type ?? 'null') === 'null' &&
      [part.const, part.enum, part.format, part.pattern].every((each) => each == null);
    return [...parts.keys()].every((part) => part === branch || isSilent(part));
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
