import { hasOwn } from '../../base/built-ins';
import { memberCounter } from '../limits';
import { gatherByName } from '../values/member-order';
import { described } from '../schema/description';
import type { LeafKind, Member, ObjectType, Type } from '../schema/schema';
import type { SchemaFiles } from '../schema/schema-files';
import type { TypeTable } from '../schema/type-table';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, listOf } from './keywords';
import {
  allowedValues,
  asBranches,
  kindsOf,
  type SubschemaFinder,
  type Subschemas,
  type Use,
} from './subschemas';

const formats: Record<string, LeafKind> = { date: 'date', 'date-time': 'datetime', time: 'time' };

/** The schemas that `from` finds in each of the subschemas, as those of their items. */
const pick = (subschemas: Subschemas, from: (subschema: Members) => Value[]): Use[] =>
  [...subschemas].flatMap(([subschema, always]) =>
    from(subschema)
      .filter(isMembers)
      .map((schema): Use => ({ schema, always })),
  );

const itemsOf = (subschemas: Subschemas): Use[] =>
  pick(subschemas, (subschema) => [subschema.prefixItems, subschema.items].flatMap(listOf));

const hasTuple = (subschema: Members): boolean =>
  Array.isArray(subschema.prefixItems ?? subschema.items);

/** Whether the types inside a value depend on a branch, a key or a position, or its own is only implied. */
function isLoose(subschemas: Subschemas): boolean {
  const isDeclared = [...subschemas].some(
    ([subschema, always]) => always && subschema.type !== undefined,
  );
  const varies = ([subschema, always]: [Members, boolean]): boolean =>
    Boolean(subschema.patternProperties) ||
    hasTuple(subschema) ||
    (!always && Object.keys(subschema).some((key) => /(items|properties)$/i.test(key)));
  return !isDeclared || [...subschemas].some(varies);
}

/** Whether an object's fields come from several branches of a `oneOf` or an `anyOf`. */
function poolsFields(subschemas: Subschemas): boolean {
  const isValue = (branch: Value): boolean => isMembers(branch) && branch.type !== 'null';
  const hasBranches = ({ oneOf, anyOf }: Members): boolean =>
    listOf(oneOf ?? anyOf).filter(isValue).length > 1;
  const withFields = [...subschemas].filter(([{ properties }, always]) => properties && !always);
  return withFields.length > 1 && [...subschemas.keys()].some(hasBranches);
}

/** What is written beside a field comes before what its `$ref` says. A branch speaks only for itself. */
function wordingsOf(uses: Use[], subschemas: Subschemas): Value[] {
  const bases = [...subschemas].filter(([, always]) => always).map(([subschema]) => subschema);
  const own = uses.map(({ schema }) => schema).filter(isMembers);
  return [...own, ...bases].flatMap(({ description, title }) => [description, title]);
}

/** The end of a schema's `$ref`, as `Pet` is of `#/$defs/Pet`. */
function referredName(schema: Value): string {
  const reference = isMembers(schema) && schema.$ref;
  return typeof reference === 'string' ? /[^/#]*$/.exec(reference.slice(-200))![0] : '';
}

/** Turns JSON Schemas into types. The branches of `oneOf`, `anyOf` and `if` pool their fields. */
export class JsonSchemaTypes {
  private readonly count = memberCounter();
  private readonly known = new Map<string, Omit<Member, 'name'>>();

  constructor(
    private readonly table: TypeTable,
    private readonly finder: SubschemaFinder,
    private readonly files: SchemaFiles,
  ) {}

  member(name: string, uses: Use[]): Member {
    const subschemas = this.finder.gather(uses);
    const namesKind = ({ schema }: Use): boolean => this.finder.namesKind(schema);
    const isTyped = uses.some((use) => use.always && namesKind(use)) || uses.every(namesKind);
    const key = `${isTyped} ${this.finder.keyOf(subschemas)}`;
    if (!this.known.has(key)) {
      const allowed = allowedValues(subschemas) ?? [];
      this.count(allowed.length / 20);
      const [fixed, other] = allowed;
      const nullable =
        kindsOf(subschemas).has('null') ||
        [...subschemas.keys()].some((subschema) => subschema.nullable);
      const typeName = referredName(uses[0]?.schema) || name;
      this.known.set(key, {
        type: this.table.refer(key, typeName, () => this.make(subschemas, typeName, { isTyped })),
        ...(nullable && { nullable }),
        ...(fixed !== undefined && other === undefined && { fixed }),
      });
    }
    return { name, ...this.known.get(key)!, ...described(wordingsOf(uses, subschemas)) };
  }

  /** A union is shown as its object or its list of objects, and has its other kinds as branches. */
  private make(subschemas: Subschemas, name: string, { isTyped }: { isTyped: boolean }): Type {
    const kinds = kindsOf(subschemas);
    kinds.delete('null');
    if (kinds.has('number')) kinds.delete('integer');
    const types = [...kinds].flatMap((kind) => this.ofKind(kind, subschemas, name) ?? []);
    const object = types.find((type) => type.kind === 'object');
    const list = types.find((type) => type.kind === 'array');
    const isSole = kinds.size === 1;
    const isShownObject = object && (object.members.length > 0 || (object.values && isSole));
    const isShownList =
      list && (isSole || kindsOf(this.finder.gather(itemsOf(subschemas))).has('object'));
    const shown = (isShownObject && object) || (isShownList && list) || undefined;
    const branches = types.filter((type) => type !== shown);
    if (shown) {
      const loose = !isTyped || isLoose(subschemas);
      const pooled = shown === object && poolsFields(subschemas);
      return {
        ...shown,
        ...(branches.length > 0 && { branches }),
        ...(loose && { loose }),
        ...(pooled && { pooled }),
      };
    }
    if (!isTyped || types.length === 0 || (isSole && object)) return { kind: 'any' };
    return isSole ? types[0]! : { kind: 'any', branches };
  }

  private ofKind(kind: string, subschemas: Subschemas, name: string): Type | undefined {
    if (kind === 'object') return this.object(subschemas, name);
    if (kind === 'array') return this.list(subschemas, name);
    if (!/^(string|number|integer|boolean)$/.test(kind)) {
      this.files.report('These types are not known', kind);
      return undefined;
    }
    const [formatted] =
      [...subschemas].find(
        ([subschema, always]) => subschema.format && (always || this.isSole(subschema, subschemas)),
      ) ?? [];
    const format = formatted?.format;
    const dated = kind === 'string' && typeof format === 'string' && hasOwn(formats, format);
    const allowed = allowedValues(subschemas);
    return {
      kind: dated ? formats[format]! : (kind as LeafKind),
      ...(allowed && { enum: allowed }),
    };
  }

  private list(subschemas: Subschemas, name: string): Type {
    const items = itemsOf(subschemas);
    const isTuple = [...subschemas.keys()].some(hasTuple);
    if (isTuple) this.files.report('The positions of these tuples show as one kind of item', name);
    return { kind: 'array', items: this.member(name, isTuple ? asBranches(items) : items).type };
  }

  private object(subschemas: Subschemas, name: string): ObjectType {
    const others = pick(subschemas, (subschema) => [
      subschema.additionalProperties ?? subschema.unevaluatedProperties,
      ...entriesOf(subschema.patternProperties).map(([, each]) => each),
    ]);
    const members = this.members(subschemas);
    if (others.length > 0) {
      return { kind: 'object', members, values: this.member(name, asBranches(others)).type };
    }
    const isClosed = [...subschemas].some(
      ([subschema, always]) =>
        always && (subschema.additionalProperties ?? subschema.unevaluatedProperties) === false,
    );
    return { kind: 'object', members, ...(!isClosed && { open: true }) };
  }

  /** Whether a branch is the only one with a value, as beside `{ "type": "null" }`. */
  private isSole(branch: Members, subschemas: Subschemas): boolean {
    const isSilent = (subschema: Members): boolean =>
      (subschema.type ?? 'null') === 'null' &&
      [subschema.const, subschema.enum, subschema.format, subschema.pattern].every(
        (each) => each == null,
      );
    return [...subschemas.keys()].every((subschema) => subschema === branch || isSilent(subschema));
  }

  private members(subschemas: Subschemas): Member[] {
    const required = new Set(
      [...subschemas].flatMap(([subschema, always]) => (always ? listOf(subschema.required) : [])),
    );
    // What a type takes from its bases comes before its own fields, and its branches' come last.
    const rank = ([subschema, always]: [Members, boolean]): number => {
      if (!always) return 2;
      const hasBases = subschema.allOf ?? subschema.$ref;
      return hasBases ? 1 : 0;
    };
    const properties = [...subschemas]
      .sort((a, b) => rank(a) - rank(b))
      .flatMap(([subschema, always]) =>
        entriesOf(subschema.properties)
          .filter(([, schema]) => schema !== false)
          .map(([name, schema]): [string, Use] => [name, { schema, always }]),
      );
    return gatherByName<Use>([properties]).map(([name, schemas]) => {
      const member = this.member(name, schemas.length > 1 ? schemas : asBranches(schemas));
      return required.has(name) ? { ...member, required: true } : member;
    });
  }
}
