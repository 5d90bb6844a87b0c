import { kindOfValue } from '../schema/branches';
import { valueKinds } from '../schema/value-kinds';
import { guessStringKind } from '../schema/guess-kind';
import { memberCounter } from '../limits';
import { gatherByName } from '../values/member-order';
import type { Format, Member, Schema, Type, TypeRef } from '../schema/schema';
import { isMembers, type Members, type Value } from '../values/value';

/** The schema of a JSON sample: the union of all its records. */
export function describeJson(sample: Value, format: Format): Schema {
  const count = memberCounter();

  /** The type of all the values that stand at one place. */
  const describe = (all: Value[]): TypeRef => {
    const values = all.filter((value) => value !== null);
    const objects = values.filter(isMembers);
    const lists = values.filter(Array.isArray);
    const leaves = values.filter((value) => !isMembers(value) && !Array.isArray(value));
    if (!lists.length && !objects.length) return describeLeaves(values);
    // A value that stands where others have a list is also read as a list of one.
    const type: Type = lists.length
      ? { kind: 'array', items: describe((values as unknown[]).flat() as Value[]) }
      : describeObjects(objects);
    const byKind = valueKinds.map((kind) => leaves.filter((leaf) => kindOfValue(leaf) === kind));
    const branches = byKind.filter(({ length }) => length > 0).map(describeLeaves);
    // An object's fields are those of the list's items, so its branch need not name them again.
    if (lists.length && objects.length) branches.push({ kind: 'object', members: [] });
    return branches.length ? { ...type, branches } : type;
  };

  const describeObjects = (objects: Members[]): Type => {
    const gathered = gatherByName<Value>(objects.map((object) => Object.entries(object)));
    count(gathered.length);
    const members = gathered.map(([name, held]): Member => {
      const type = describe(held);
      return held.includes(null) ? { name, type, nullable: true } : { name, type };
    });
    return { kind: 'object', members };
  };

  return { format, sample: true, root: describe([sample]) };
}

function describeLeaves(values: Value[]): TypeRef {
  const kinds = new Set(values.map((value) => kindOfValue(value)));
  if (kinds.size !== 1) return 'any';
  if (kinds.has('text')) return guessStringKind(values as string[]);
  return kinds.has('number') ? 'number' : 'boolean';
}
