// A schema says what a document looks like, in the same terms for every format: a type is a leaf, a
// list, or an object with members. The mapper draws its tree from it, the engine converts values by
// it, and a mapping saves it. So every name here is part of the saved file, and can never change.

import { hasOwn } from '../../base/built-ins';
import { limits } from '../limits';
import type { Particle, Wildcard } from '../xml/content/particle';
import type { Facets } from './facets';

/** TSV is `csv` with a tab as its delimiter. */
export const builtInDocumentFormats = ['json', 'jsonl', 'csv', 'xml', 'xlsx', 'yaml'] as const;

/** The format of a document: a built-in one, which editors then suggest, or a feature's. */
export type Format = (typeof builtInDocumentFormats)[number] | (string & Record<never, never>);

/** Whether a format's documents are rows of cells, in which empty text is a missing value. */
export const isTabular = (format: Format): boolean => format === 'csv' || format === 'xlsx';

/** Dates and times are ISO 8601 text. `any` holds whatever the document has, whole trees too. */
export const leafKinds = [
  'string',
  'number',
  'integer',
  'boolean',
  'date',
  'datetime',
  'time',
  'any',
] as const;

export type LeafKind = (typeof leafKinds)[number];

/** A leaf's kind, `#` and a key of the schema's `types`, or a type spelled out. */
export type TypeRef = LeafKind | `#${string}` | Type;
export type Type = LeafType | ObjectType | ArrayType;

/** What any type may have. */
interface Shared {
  /** For a union, the types that a value may have in place of this one: one of each kind of value. */
  branches?: TypeRef[];
  /** Set where its schema allows more than is told here. A copy then leaves the value as it is. */
  loose?: boolean;
  /** The attributes that an XSD allows without naming them. */
  anyAttribute?: Wildcard;
}

export interface LeafType extends Shared {
  kind: LeafKind;
  /** The only values allowed. */
  enum?: (string | number | boolean)[];
  /** The bounds of a number, or of a string's length. */
  min?: number;
  max?: number;
  /** What else an XSD says of its text. */
  xsd?: SimpleType;
}

/** What an XSD says of a leaf's text, beyond its kind. It is plain JSON, and is saved with a mapping. */
export interface SimpleType extends Facets {
  /** The built-in type that it is derived from, such as `token` or `QName`, or `list` or `union`. */
  base: string;
  /** One for each restriction that has any, in XSD's syntax. A text must match them all. */
  patterns?: string[];
  /** The type of a `list`'s items. */
  item?: LeafType;
  /** The types of a `union`, in the order that they are tried. */
  members?: LeafType[];
}

export interface ObjectType extends Shared {
  kind: 'object';
  /** In the order that they are written. */
  members: Member[];
  /** The type under keys that `members` does not name. */
  values?: TypeRef;
  /** Set where a JSON Schema allows further keys, and says nothing of them. */
  open?: boolean;
  /** Set where the members are those of all the branches of a JSON Schema's union together. */
  pooled?: boolean;
  /** The order and number of an XML element's children, where `members` does not tell it all. */
  content?: Particle;
  /** The same, and the attributes that are required, for each type that `xsi:type` may name. */
  variants?: Record<string, { content?: Particle; required?: string[] }>;
}

export interface ArrayType extends Shared {
  kind: 'array';
  items: TypeRef;
}

export interface Member {
  /** In XML, `@name` is an attribute, `#text` the text beside attributes, the rest local names. */
  name: string;
  type: TypeRef;
  /** What its XSD or JSON Schema says of it for people, on one line and cut short. */
  description?: string;
  required?: boolean;
  nullable?: boolean;
  /** The only value allowed. XML output has it wherever it is required and not mapped. */
  fixed?: string | number | boolean;
  /** What an XML attribute that is absent, or an element that is empty, is read as. */
  default?: string;
  /** Set on a member that shows an element's content as it stands. See xml/content/views.ts. */
  view?: 'group' | 'content' | 'any' | 'anyAttribute';
  /** The URI of an XML name. */
  namespace?: string;
  /** `[choice, branch]`: members in different branches of one choice exclude each other. */
  choice?: [number, number];
  /** Members with one number belong to an XML sequence that repeats, and are written in turns. */
  cycle?: number;
  /** Set on a member that only some derived XSD types have: their names, as `xsi:type` has them. */
  subtypes?: string[];
}

/**
 * What a document looks like: plain JSON that needs nothing outside itself, and is never changed
 * in place. Types may refer to each other in circles, so walk a schema only as far as needed.
 * The root of CSV and JSON Lines is a list. The root of XML is an object whose member is the root
 * element, or whose members are a choice of them.
 */
export interface Schema {
  format: Format;
  /** The name of the feature that has the format, where that is not built in. */
  feature?: string;
  root: TypeRef;
  types?: Record<string, Type>;
  /** Set where the types were guessed from a sample, not declared. */
  sample?: boolean;
  /** How a CSV sample was saved, and so how output is written. */
  delimiter?: string;
  decimal?: '.' | ',';
  /** Set where a table has no header, where CSV has no quoting, and to a workbook's sheet. */
  header?: false;
  quote?: false;
  sheet?: string;
  /** The sheets of a workbook that has several. */
  sheets?: string[];
  /** The prefix to write for each XML namespace. */
  prefixes?: Record<string, string>;
  /** Set where elements are matched by their local names alone. */
  ignoreNamespaces?: boolean;
  /** What `readSchema` takes as `root`, where the file has several and none was chosen. */
  roots?: string[];
  /** The name of the root that was chosen in the mapper, which shows it on the first row. */
  title?: string;
  /** What the file holds that was not understood. */
  warnings?: string[];
}

const leaves = /* @__PURE__ */ new Map<string, LeafType>();

/** The type that a reference stands for. One reference always gives the same object. */
export function resolveType(schema: Schema, ref: TypeRef): Type {
  if (typeof ref !== 'string') return ref;
  if (ref.startsWith('#')) {
    const { types = {} } = schema;
    const name = ref.slice(1);
    return hasOwn(types, name) ? types[name]! : resolveType(schema, 'any');
  }
  if (!leaves.has(ref)) leaves.set(ref, { kind: ref as LeafKind });
  return leaves.get(ref)!;
}

/** The type inside all the lists that a reference stands for, and how many lists those are. */
export function unwrapLists(
  schema: Schema,
  ref: TypeRef,
): [item: LeafType | ObjectType, lists: number] {
  const lists = new Set<Type>();
  let type = resolveType(schema, ref);
  while (type.kind === 'array') {
    lists.add(type);
    type = resolveType(schema, type.items);
    // A list may hold itself.
    if (lists.has(type) || lists.size > limits.depth) type = { kind: 'any' };
  }
  return [type, lists.size];
}

const positions = /* @__PURE__ */ new WeakMap<ObjectType, Map<string, number>>();

/** The place of a member among its type's, or -1. */
export function positionOf(type: ObjectType, name: string): number {
  let known = positions.get(type);
  if (!known) {
    known = new Map();
    for (let at = 0; at < type.members.length; at++) known.set(type.members[at]!.name, at);
    positions.set(type, known);
  }
  return known.get(name) ?? -1;
}

/** The children of a node. A list adds no level: its children are those of its items. */
export function membersOf(schema: Schema, ref: TypeRef): Member[] {
  const [type] = unwrapLists(schema, ref);
  return type.kind === 'object' ? type.members : [];
}

/** Whether every document of a schema is a list. */
export function isAlwaysList(schema: Schema): boolean {
  const type = resolveType(schema, schema.root);
  return type.kind === 'array' && (schema.sample || !type.branches);
}
