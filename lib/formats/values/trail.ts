import { SvgWireError } from '../../base/errors';
import { quoted } from '../quoted';
import { getMember, isMembers, type Value } from './value';

type Paths = readonly (readonly string[])[];

/** The paths that a mapping reads, as a tree. An empty one takes in all that lies below it. */
export type Trail = Map<string, Trail>;

export function trailOf(paths: Paths = []): Trail {
  const root: Trail = new Map();
  for (const path of paths) {
    let trail = root;
    for (const name of path) {
      if (!trail.has(name)) trail.set(name, new Map());
      trail = trail.get(name)!;
    }
  }
  return root;
}

/** The trail under a member, or nothing if the mapping does not read that member. */
export function follow(trail: Trail | undefined, name: string): Trail | undefined {
  return trail?.size ? trail.get(name) : trail;
}

/** Whether a value has a mapped field, or is null or empty where one would be. */
export function hasMapped(value: Value, trail: Trail): boolean {
  if (value === undefined) return false;
  if (value === null || !trail.size) return true;
  if (Array.isArray(value)) return !value.length || value.some((item) => hasMapped(item, trail));
  if (!isMembers(value)) return false;
  if (!Object.keys(value).length) return true;
  return [...trail].some(([name, rest]) => hasMapped(getMember(value, name), rest));
}

/** The names at the top of a document, to show what it has in place of the mapped fields. */
export function topNames(value: Value): string[] {
  const [first] = [value as unknown].flat(2);
  return isMembers(first) ? Object.keys(first) : [];
}

export function noMappedFields(wanted: Paths, found: readonly string[]): SvgWireError {
  const paths = wanted.filter((path) => path.length).map((path) => path.join('.'));
  const names = quoted([...new Set(paths)]);
  return new SvgWireError(
    'no-mapped-fields',
    `The input has none of the mapped fields (${names}). It has ${quoted(found) || 'no fields'}. ` +
      'Check that it is the kind of file that the mapping was made for.',
  );
}

/** Refuses a document that has none of the paths that a mapping reads. */
export function checkHasMapped(document: Value, mapped: Paths = []): void {
  if (!hasMapped(document, trailOf(mapped))) throw noMappedFields(mapped, topNames(document));
}
