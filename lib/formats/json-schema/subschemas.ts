import { findLast } from '../../base/built-ins';
import { ExactNumber } from '../values/exact-number';
import { limits, memberCounter } from '../limits';
import type { LeafType } from '../schema/schema';
import type { SchemaFiles } from '../schema/schema-files';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, isKeyword, listOf, referenceKeywords, isShaping } from './keywords';
import type { References } from './references';

/** A schema that applies to a value: always, or only in some branch. */
export interface Use {
  schema: Value;
  always: boolean;
}

/** All the schemas that apply to one value, each with whether it always does. */
export type Subschemas = Map<Members, boolean>;

interface Links {
  /** What applies with the subschema, and what may apply with it. The last comes first. */
  bases: Value[];
  branches: Value[];
  /** A number of its own. It has none if it says nothing of fields, as a bare reference does. */
  id?: number;
}

/** Follows references, `allOf` and branches to all the subschemas of a value. */
export class SubschemaFinder {
  private readonly links = new Map<Members, Links>();
  private readonly naming = new Map<Members, boolean>();
  private readonly count = memberCounter();

  constructor(
    private readonly references: References,
    private readonly files: SchemaFiles,
  ) {}

  gather(uses: Use[]): Subschemas {
    const subschemas: Subschemas = new Map();
    const waiting = [...uses].reverse();
    while (waiting.length > 0) {
      const { schema: subschema, always } = waiting.pop()!;
      // An ordinary field takes a step for itself, one for a reference, and one for a base.
      this.count(1 / 3);
      if (!isMembers(subschema)) continue;
      // One that was met in a branch is followed again if it turns out to apply always.
      const wasAlways = subschemas.get(subschema);
      if (wasAlways === true || wasAlways === always) continue;
      subschemas.set(subschema, always);
      if (!this.links.has(subschema)) this.links.set(subschema, this.linksOf(subschema));
      const { bases, branches } = this.links.get(subschema)!;
      for (const branch of branches) waiting.push({ schema: branch, always: false });
      for (const base of bases) waiting.push({ schema: base, always });
    }
    return subschemas;
  }

  /** Equal for subschemas that give one type, so all who point at a definition share its type. */
  keyOf(subschemas: Subschemas): string {
    const keys = [...subschemas].flatMap(([subschema, always]) => {
      const { id } = this.links.get(subschema)!;
      if (id === undefined) return [];
      return always ? `${id}` : `${id}?`;
    });
    return keys.sort().join();
  }

  /** Whether a schema says anything of the kind of a value, in every one of its branches. */
  namesKind(schema: Value, depth = 0): boolean {
    if (!isMembers(schema)) return schema === false;
    if (!this.naming.has(schema)) {
      // A schema that leads back to itself says nothing by that way.
      this.naming.set(schema, false);
      const names = (each: Value): boolean =>
        depth < limits.depth && this.namesKind(each, depth + 1);
      const isNamedByAll = (branches: Value): boolean =>
        Array.isArray(branches) && branches.every(names);
      const isOwn = schema.type !== undefined || impliedKinds(schema).length > 0;
      const { bases = [] } = this.links.get(schema) ?? {};
      const { oneOf, anyOf, then, else: otherwise } = schema;
      this.naming.set(
        schema,
        isOwn || bases.some(names) || [oneOf, anyOf, [then, otherwise]].some(isNamedByAll),
      );
    }
    return this.naming.get(schema)!;
  }

  private linksOf(subschema: Members): Links {
    const keys = Object.keys(subschema);
    for (const key of keys) {
      if (!isKeyword(key)) this.files.report('These keywords were passed over', key);
    }
    const targets = referenceKeywords.map((key) => {
      const reference = subschema[key];
      return typeof reference === 'string'
        ? this.references.follow(reference, subschema)
        : undefined;
    });
    const dependents = entriesOf(subschema.dependentSchemas ?? subschema.dependencies).map(
      ([, each]) => each,
    );
    const shapes = keys.some((key) => isShaping(key) && !referenceKeywords.includes(key));
    return {
      bases: [targets, subschema.allOf].flatMap(listOf).filter(Boolean).reverse(),
      branches: [subschema.oneOf, subschema.anyOf, subschema.then, subschema.else, dependents]
        .flatMap(listOf)
        .reverse(),
      id: shapes ? this.links.size : undefined,
    };
  }
}

/** Schemas of which any one may apply. If there is only one, it always does. */
export function asBranches(schemas: Use[]): Use[] {
  return schemas.map(({ schema }) => ({ schema, always: schemas.length === 1 }));
}

function valuesOf(subschema: Members): Value[] {
  return subschema.const === undefined ? listOf(subschema.enum) : [subschema.const];
}

export function allowedValues(subschemas: Subschemas): LeafType['enum'] {
  const lists = [...subschemas].map(([subschema, always]) => (always ? valuesOf(subschema) : []));
  const last = findLast(lists, (list) => list.length > 0) ?? [];
  const values = last.filter((value) => value !== null);
  const areLeaves = values.length > 0 && values.every((value) => typeof value !== 'object');
  return areLeaves ? (values as LeafType['enum']) : undefined;
}

/** The JSON types that a value may have: those that all bases allow, or else any branch's. */
export function kindsOf(subschemas: Subschemas): Set<string> {
  let allowed: string[] | undefined;
  const possible = new Set<string>();
  for (const [subschema, always] of subschemas) {
    const declared = listOf(subschema.type).filter((kind) => typeof kind === 'string');
    for (const kind of declared.length ? declared : impliedKinds(subschema)) possible.add(kind);
    if (!always || !declared.length) continue;
    const shared = allowed?.filter((kind) => declared.includes(kind));
    allowed = shared?.length ? shared : declared;
  }
  return allowed ? new Set(allowed) : possible;
}

function impliedKinds(subschema: Members): string[] {
  if (
    subschema.properties ??
    subschema.patternProperties ??
    isMembers(subschema.additionalProperties)
  ) {
    return ['object'];
  }
  if (subschema.items ?? subschema.prefixItems) return ['array'];
  return valuesOf(subschema).map((value) => {
    if (value === null) return 'null';
    if (value instanceof ExactNumber) return 'number';
    return Array.isArray(value) ? 'array' : typeof value;
  });
}
