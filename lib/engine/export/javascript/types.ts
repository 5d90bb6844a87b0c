// The TypeScript declarations of an exported module, from the mapping's schemas.

import {
  type LeafKind,
  type ObjectType,
  type Schema,
  type Type,
  type TypeRef,
  resolveType,
} from '../../../formats/schema/schema';
import { assemble } from '../../compile';
import { isAllText } from '../../compiler/leaf-kinds';
import type { OpenMapping } from '../../saved/saved';
import { camelCase, indented, lines, memberName } from './text';

type Side = 'Source' | 'Target';

const leafTypes: Record<LeafKind, string> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  date: 'string',
  datetime: 'string',
  time: 'string',
  any: 'unknown',
};

const API = `type Time = Date | number | string;

export interface Options {
  parameters?: Record<string, unknown>;
  functions?: Record<string, (...inputs: never[]) => unknown>;
  features?: readonly { name: string; operators?: object }[];
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  timeZone?: string;
  now?: Time | (() => Time);
  random?: () => number;
  onWarning?: (message: string) => void;
}

export declare class SvgWireError extends Error {
  readonly code: string;
  readonly place: { file?: string; record?: number; field?: string; path?: readonly string[] };
}

export declare function withOptions(options?: Options): typeof map;

export default function map(data: Source, sources?: Sources): Target;`;

/** Spells the types of one schema. Any field may be missing or null, whatever its schema says. */
function speller(schema: Schema, side: Side, declared: string[]): (ref: TypeRef) => string {
  const names = new Map<string, string>();

  function leaf(kind: LeafKind): string {
    if (kind === 'any' || kind === 'string' || !isAllText(schema)) return leafTypes[kind];
    // In a format that is all text, a value may stay as it is written.
    return 'string | number | boolean';
  }

  function object({ members, values, open }: ObjectType): string {
    const fields = members.map(({ name, type }) => `${memberName(name)}?: ${spell(type)} | null;`);
    const isOpen = values || members.length === 0 || (open && side === 'Target');
    return lines('{', ...fields, isOpen && '[name: string]: unknown;', '}');
  }

  function own(type: Type): string {
    if (type.kind === 'object') return object(type);
    if (type.kind !== 'array') return leaf(type.kind);
    return `${side === 'Source' ? 'ReadonlyArray' : 'Array'}<${spell(type.items)} | null>`;
  }

  function spellOut(type: Type): string {
    const branches = (type.branches ?? []).map((ref) => own(resolveType(schema, ref)));
    return [own(type), ...branches].join(' | ');
  }

  function spell(ref: TypeRef): string {
    if (typeof ref !== 'string' || !ref.startsWith('#')) return spellOut(resolveType(schema, ref));
    if (!names.has(ref)) {
      const at = declared.push('') - 1;
      names.set(ref, `${side}${at + 1}_${camelCase(ref)}`);
      declared[at] = `type ${names.get(ref)} = ${spellOut(resolveType(schema, ref))};`;
    }
    return names.get(ref)!;
  }

  return spell;
}

export function javascriptTypes(mapping: OpenMapping): string {
  // A mapping that does not compile has no module, and so no types.
  assemble(mapping, {});
  const { sources, target } = mapping.saved;
  const declared: string[] = [];
  const typeOf = (schema: Schema | undefined, side: Side): string =>
    schema ? speller(schema, side, declared)(schema.root) : 'unknown';
  const further = sources
    .slice(1)
    .map(({ name, schema }) => `${memberName(name)}?: ${typeOf(schema, 'Source')};`);
  const types = [
    `export type Source = ${typeOf(sources[0]!.schema, 'Source')};`,
    lines('export interface Sources {', ...further, '}'),
    `export type Target = ${typeOf(target.schema, 'Target')};`,
  ];
  const start = '// The types of a mapping that svgwire exported.';
  return `${[start, ...[...types, ...declared].map(indented), API].join('\n\n')}\n`;
}
