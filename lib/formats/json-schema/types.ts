import { ExactNumber } from '../exact-number';
import { limits, tooLarge } from '../limits';
import { gatherByName } from '../member-order';
import type { LeafKind, LeafType, Member, Type, TypeRef } from '../schema';
import type { SchemaFiles } from '../schema-files';
import type { TypeTable } from '../type-table';
import { isMembers, type Members, type Value } from '../value';
import { entriesOf, isKeyword, listOf, referenceKeywords, shapingKeyword } from './keywords';
import type { References } from './references';

/**
 * The schemas that apply to one value. Each is marked true if it always does, and false if it
 * does only in some branch.
 */
type Parts = Map<Members, boolean>;

const formats: Record<string, LeafKind> = { date: 'date', 'date-time': 'datetime', time: 'time' };

/** Turns JSON Schemas into types. The branches of `oneOf`, `anyOf` and `if` pool their fields. */
export class JsonSchemaTypes {
  private readonly ids = new Map<Members, number>();
  private steps = 0;

  constructor(
    private readonly table: TypeTable,
    private readonly references: References,
    private readonly files: SchemaFiles,
  ) {}

  member(name: string, schemas: [Value, boolean][]): Member {
    const parts = this.gather(schemas);
    const [fixed, other] = allowedValues(parts) ?? [];
    const nullable = kindsOf(parts).has('null') || [...parts.keys()].some((part) => part.nullable);
    const reference = (schemas[0]?.[0] as Members | undefined)?.$ref;
    const typeName =
      (typeof reference === 'string' && /[^/#]*$/.exec(reference.slice(-200))![0]) || name;
    return {
      name,
      type: this.refer(parts, typeName),
      ...(nullable && { nullable }),
      ...(fixed !== undefined && other === undefined && { fixed }),
    };
  }

  private refer(parts: Parts, name: string): TypeRef {
    const key = [...parts].flatMap(([part, always]) => {
      // A bare reference adds nothing, so all who point at one definition share its type.
      if (
        Object.keys(part).every(
          (key) => !shapingKeyword.test(key) || referenceKeywords.includes(key),
        )
      )
        return [];
      if (!this.ids.has(part)) this.ids.set(part, this.ids.size + 1);
      return this.ids.get(part)! * (always ? 1 : -1);
    });
    return this.table.refer(key.sort().join(), name, () => this.make(parts, name));
  }

  private gather(schemas: [Value, boolean][]): Parts {
    const parts: Parts = new Map();
    const waiting = [...schemas].reverse();
    for (let next; (next = waiting.pop());) {
      const [part, always] = next;
      if (++this.steps > limits.members * 2)
        throw tooLarge(
          'The number of combined definitions',
          limits.members * 2,
          'Choose a smaller `root`.',
        );
      if (!isMembers(part) || parts.get(part) === true || parts.get(part) === always) continue;
      parts.set(part, always);
      for (const key of Object.keys(part)) {
        if (!isKeyword(key)) this.files.report('These keywords were passed over', key);
      }
      const targets = referenceKeywords.map((key) => {
        const reference = part[key];
        return typeof reference === 'string' ? this.references.follow(reference, part) : undefined;
      });
      const dependents = entriesOf(part.dependentSchemas ?? part.dependencies).map(
        ([, each]) => each,
      );
      const branches = [part.oneOf, part.anyOf, part.then, part.else, dependents].flatMap(listOf);
      for (const branch of branches.reverse()) waiting.push([branch, false]);
      for (const base of [targets, part.allOf].flatMap(listOf).reverse())
        if (base) waiting.push([base, always]);
    }
    return parts;
  }

  private make(parts: Parts, name: string): Type {
    const kinds = kindsOf(parts);
    kinds.delete('null');
    if (kinds.has('number')) kinds.delete('integer');
    const pick = (from: (part: Members) => Value[]): [Value, boolean][] =>
      [...parts].flatMap(([part, always]) =>
        from(part)
          .filter(isMembers)
          .map((each): [Value, boolean] => [each, always]),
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
      if (kinds.size === 1 || kindsOf(this.gather(items)).has('object')) {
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
          .map(([name, schema]): [string, [Value, boolean]] => [name, [schema, always]]),
      );
    return gatherByName<[Value, boolean]>([properties]).map(([name, schemas]) => {
      const member = this.member(name, schemas.length > 1 ? schemas : asBranches(schemas));
      return required.has(name) ? { ...member, required: true } : member;
    });
  }
}

/** Schemas of which any one may apply. If there is only one, it always does. */
function asBranches(schemas: [Value, boolean][]): [Value, boolean][] {
  return schemas.map(([schema]) => [schema, schemas.length === 1]);
}

function valuesOf(part: Members): Value[] {
  return part.const === undefined ? listOf(part.enum) : [part.const];
}

function allowedValues(parts: Parts): LeafType['enum'] {
  const values = [...parts]
    .map(([part, always]) => (always ? valuesOf(part) : []))
    .findLast((each) => each.length);
  const filled = values?.filter((value) => value !== null);
  return filled?.length && filled.every((value) => typeof value !== 'object')
    ? (filled as LeafType['enum'])
    : undefined;
}

/** The JSON types that a value may have: those that all bases allow, or else any branch's. */
function kindsOf(parts: Parts): Set<string> {
  let allowed: string[] | undefined;
  const possible = new Set<string>();
  for (const [part, always] of parts) {
    const declared = listOf(part.type).filter((kind) => typeof kind === 'string');
    for (const kind of declared.length ? declared : impliedKinds(part)) possible.add(kind);
    if (!always || !declared.length) continue;
    const shared = allowed?.filter((kind) => declared.includes(kind));
    allowed = shared?.length ? shared : declared;
  }
  return allowed ? new Set(allowed) : possible;
}

function impliedKinds(part: Members): string[] {
  if (part.properties ?? part.patternProperties ?? isMembers(part.additionalProperties))
    return ['object'];
  if (part.items ?? part.prefixItems) return ['array'];
  return valuesOf(part).map((value) => {
    if (value === null) return 'null';
    if (value instanceof ExactNumber) return 'number';
    return Array.isArray(value) ? 'array' : typeof value;
  });
}
