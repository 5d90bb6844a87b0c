import { type ArrayType, resolveType } from '../../formats/schema';
import type { Get } from '../flow';
import type { Scope } from '../scope';
import { type Spot, stepInto } from '../spot';
import { ITEM } from '../term';
import { type Branch, isBuilt } from './branch';
import type { Writer } from './write';
import { writeObject } from './write-object';

/** Adds an entry's items. It gives null or `undefined` where its source list is null or missing. */
type Fill = () => unknown;

function entry(
  writer: Writer,
  spot: Spot,
  branch: Branch,
  scope: Scope,
  add: (item: unknown) => boolean,
): Fill {
  const built = isBuilt(branch);
  const type = resolveType(spot.schema, (spot.type as ArrayType).items);
  const item = (inner: Scope): Get =>
    type.kind === 'object'
      ? writeObject(writer, spot, branch, inner)
      : writer.node(stepInto(spot, ITEM)!, branch.next.get(ITEM)!, inner);

  if (!branch.from) {
    const get = built ? item(scope) : undefined;
    return () => {
      const value = get?.();
      return (value !== writer.hollow && add(value)) || undefined;
    };
  }
  const wired = writer.wire(spot, branch.from, scope, built ? 'any' : type.kind);
  if (!wired) return () => undefined;
  if (wired.flow.open.length > 0) {
    let added = false;
    const run = writer.loop(wired, scope, (inner) => {
      const get = built ? item(inner) : writer.value(wired, type);
      return () => (added = add(get()) || added);
    });
    return () => {
      added = false;
      run();
      return added || writer.firstList(wired);
    };
  }
  if (built) {
    const get = writer.guard(wired, item(scope));
    return () => add(get() ?? undefined) || true;
  }
  // With no open list, a value is a list of one, unless it is itself a list that no schema told of.
  const get = writer.value(wired);
  return () => {
    const values = get() as unknown[] | null | undefined;
    values?.forEach(add);
    return values === null ? null : true;
  };
}

/** Gives the items of all a list's entries, in order. */
export function writeList(writer: Writer, spot: Spot, branch: Branch, scope: Scope): Get {
  // Items gather here and are copied out, since a list grown by `push` keeps room to spare.
  const items: unknown[] = [];
  let count = 0;
  const add = (item: unknown): boolean => {
    if (item !== undefined) items[count++] = item;
    return item !== undefined;
  };
  const further = [...branch.next]
    .filter((next): next is [number, Branch] => typeof next[0] === 'number' && next[0] > ITEM)
    .sort(([a], [b]) => a - b);
  const entries = [
    entry(writer, spot, branch, scope, add),
    ...further.map(([number, own]) => entry(writer, stepInto(spot, number)!, own, scope, add)),
  ];
  return () => {
    count = 0;
    let found: unknown;
    for (let at = 0; at < entries.length; at++) {
      const source = entries[at]!();
      if (!found && source !== undefined) found = source;
    }
    if (found === undefined && spot.member?.required) return (writer.hollow = []);
    const list = found && items.slice(0, count);
    if (count > 100) items.length = 0;
    return list;
  };
}
