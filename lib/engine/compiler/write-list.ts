import { setRecords } from '../../formats/values/record-numbers';
import { type ArrayType, resolveType } from '../../formats/schema/schema';
import type { Get } from '../program/flow';
import type { End } from '../saved/saved';
import type { Scope } from '../program/scope';
import { type Spot, stepInto } from '../spot';
import { ITEM } from '../program/term';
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
  const item = (inner: Scope): Get => {
    const own = branch.next.get(ITEM);
    const whole = own && writer.node(stepInto(spot, ITEM)!, own, inner);
    if (type.kind !== 'object') return whole!;
    const fields = writeObject(writer, spot, branch, inner);
    return whole ? writer.firstOf(fields, [whole]) : fields;
  };

  if (!branch.from) {
    const get = built ? item(scope) : undefined;
    return () => {
      const value = get?.();
      return (value !== writer.hollow && add(value)) || undefined;
    };
  }
  const wired = writer.wire(spot, branch.from, scope, built || type.branches ? 'any' : type.kind);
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

/** What is a list only in some documents is copied as whatever it is. */
function writeUnion(writer: Writer, spot: Spot, from: End, scope: Scope): Get | undefined {
  const wired = writer.wire(spot, from, scope, 'any');
  if (!wired) return () => undefined;
  const { open, steps, whole } = wired.flow;
  if (open.length === 0) return writer.value(wired);
  if (!whole || open.length > 1 || steps.length > 0) return undefined;
  return writer.value({ ...wired, flow: { ...wired.flow, get: whole } });
}

/** Gives the items of all a list's entries, in order. */
export function writeList(writer: Writer, spot: Spot, branch: Branch, scope: Scope): Get {
  const { from, next } = branch;
  const isUnion = (spot.type.branches || spot.type.loose) && from && next.size === 0;
  const union = isUnion && writeUnion(writer, spot, from, scope);
  if (union && !spot.member?.required) return union;
  if (union) {
    return () => {
      const value = union();
      return value === undefined ? (writer.hollow = []) : value;
    };
  }
  // The XML writer names the record of an item that it refuses.
  const records: (number | undefined)[] | undefined = spot.schema.format === 'xml' ? [] : undefined;
  // Items gather here and are copied out, since a list grown by `push` keeps room to spare.
  const items: unknown[] = [];
  let count = 0;
  const add = (item: unknown): boolean => {
    if (item === undefined) return false;
    if (records) records[count] = writer.compiler.record();
    items[count++] = item;
    return true;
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
    if (list && records) setRecords(list, records.splice(0));
    if (count > 100) items.length = 0;
    return list;
  };
}
