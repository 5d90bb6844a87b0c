import { guessStringKind } from '../guess-kind';
import { memberCounter } from '../limits';
import { gatherByName } from '../member-order';
import type { Member, Schema, TypeRef } from '../schema';
import { quoted } from '../text';
import { isMembers, type Value } from '../value';

/** The schema of a JSON sample: the union of all its records. */
export function describeJson(sample: Value, format: 'json' | 'jsonl'): Schema {
  const warnings: string[] = [];
  const count = memberCounter();

  const describe = (all: Value[], path: string[]): TypeRef => {
    const values = all.filter((value) => value !== null);
    const lists = values.filter(Array.isArray).length;
    const objects = values.filter(isMembers);
    const shaped = lists || objects.length;
    if (shaped && shaped < values.length) {
      const place = path.length ? quoted([path.join('.')]) : 'The root';
      warnings.push(
        `${place} is not always ${lists ? 'a list' : 'an object'}, but is shown as one.`,
      );
    }
    if (lists)
      return { kind: 'array', items: describe((values as unknown[]).flat() as Value[], path) };
    if (!objects.length) return describeLeaves(values);
    const gathered = gatherByName<Value>(objects.map((object) => Object.entries(object)));
    count(gathered.length);
    const members = gathered.map(([name, held]): Member => {
      const type = describe(held, [...path, name]);
      return held.includes(null) ? { name, type, nullable: true } : { name, type };
    });
    return { kind: 'object', members };
  };

  return { format, sample: true, root: describe([sample], []), warnings };
}

function describeLeaves(values: Value[]): TypeRef {
  const kinds = new Set(values.map((value) => typeof value?.valueOf()));
  if (kinds.size !== 1) return 'any';
  if (kinds.has('string')) return guessStringKind(values as string[]);
  return kinds.has('number') ? 'number' : 'boolean';
}
