import { findLast } from '../../base/built-ins';
import { ExactNumber } from '../values/exact-number';
import { limits, memberCounter } from '../limits';
import type { LeafType } from '../schema/schema';
import type { SchemaFiles } from '../schema/schema-files';
import { isMembers, type Members, type Value } from '../values/value';
import { entriesOf, isKeyword, listOf, referenceKeywords, shapingKeyword } from './keywords';
import type { References } from './references';

/** A schema that applies to a value: always, or only in some branch. */
export type Use = [schema: Value, always: boolean];

/** All the schemas that apply to one value, each with whether it always does. */
export type Parts = Map<Members, boolean>;

interface Links {
  /** What applies with the part, and what may apply with it. The last comes first. */
  bases: Value[];
  branches: Value[];
  /** A number of its own, or 0 if it says nothing of fields itself, as a bare reference does. */
  id: number;
}

/** Follows references, `allOf` and branches to all the parts of a value. */
export class PartFinder {
  private readonly links = new Map<Members, Links>();
  private readonly naming = new Map<Members, boolean>();
  private readonly count = memberCounter();

  constructor(
    private readonly references: References,
    private readonly files: SchemaFiles,
  ) {}

  gather(uses: Use[]): Parts {
    const parts: Parts = new Map();
    const waiting = [...uses].reverse();
    for (let next; (next = waiting.pop());) {
      const [part, always] = next;
      // An ordinary field takes a step for itself, one for a reference, and one for a base.
      this.count(1 / 3);
      if (!isMembers(part) || parts.get(part) === true || parts.get(part) === always) continue;
      parts.set(part, always);
      if (!this.links.has(part)) this.links.set(part, this.linksOf(part));
      const { bases, branches } = this.links.get(part)!;
      for (const branch of branches) waiting.push([branch, false]);
      for (const base of bases) waiting.push([base, always]);
    }
    return parts;
  }

  /** Equal for parts that give one type, so all who point at a definition share its type. */
  keyOf(parts: Parts): string {
    const ids = [...parts].map(([part, always]) => this.links.get(part)!.id * (always ? 1 : -1));
    return ids.filter(Boolean).sort().join();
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

  private linksOf(part: Members): Links {
    const keys = Object.keys(part);
    for (const key of keys) {
      if (!isKeyword(key)) this.files.report('These keywords were passed over', key);
    }
    const targets = referenceKeywords.map((key) => {
      const reference = part[key];
      return typeof reference === 'string' ? this.references.follow(reference, part) : undefined;
    });
    const dependents = entriesOf(part.dependentSchemas ?? part.dependencies).map(
      ([, each]) => each,
    );
    const shapes = keys.some((key) => shapingKeyword.test(key) && !referenceKeywords.includes(key));
    return {
      bases: [targets, part.allOf].flatMap(listOf).filter(Boolean).reverse(),
      branches: [part.oneOf, part.anyOf, part.then, part.else, dependents]
        .flatMap(listOf)
        .reverse(),
      id: shapes ? this.links.size + 1 : 0,
    };
  }
}

/** Schemas of which any one may apply. If there is only one, it always does. */
export function asBranches(schemas: Use[]): Use[] {
  return schemas.map(([schema]) => [schema, schemas.length === 1]);
}

function valuesOf(part: Members): Value[] {
  return part.const === undefined ? listOf(part.enum) : [part.const];
}

export function allowedValues(parts: Parts): LeafType['enum'] {
  const values = findLast(
    [...parts].map(([part, always]) => (always ? valuesOf(part) : [])),
    (each) => each.length,
  );
  const filled = values?.filter((value) => value !== null);
  return filled?.length && filled.every((value) => typeof value !== 'object')
    ? (filled as LeafType['enum'])
    : undefined;
}

/** The JSON types that a value may have: those that all bases allow, or else any branch's. */
export function kindsOf(parts: Parts): Set<string> {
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
