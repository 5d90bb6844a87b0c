import type { LeafType, Member } from '../../schema/schema';
import type { Value } from '../../values/value';
import { splitName } from '../names';

/**
 * The `xsi:type` to write for an object: the one that is mapped, or else the smallest that has all
 * its fields. It is `undefined` where the declared type will do, and `null` where none fits alone.
 */
export function subtypeOf(
  members: Member[],
  given: Value,
  written: Set<string>,
): string | null | undefined {
  // Among the members of a type with derived ones, `@xsi:type` is the first.
  const attribute = members[0]!;
  const needed = members.filter(({ name, subtypes }) => subtypes && written.has(name));
  if (!given && !needed.length && !attribute.required) return undefined;

  const sizeOf = (name: string): number =>
    members.filter(({ subtypes }) => subtypes?.includes(name)).length;
  const [best, next] = ((attribute.type as LeafType).enum ?? [])
    .map(String)
    .filter((name) => !given || splitName(name)[1] === splitName(String(given))[1])
    .filter((name) => needed.every(({ subtypes }) => subtypes!.includes(name)))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  return best && (!next || sizeOf(best) < sizeOf(next)) ? best : null;
}
