// What a mapping reads beside a list must be known before the list's items are mapped.

import { lastOf } from '../../base/built-ins';
import { writeJson } from '../../formats/json/write';
import { quoted } from '../../formats/quoted';
import type { Format } from '../../formats/schema/schema';
import { isSettled } from '../../formats/stream/lists';
import { cannotStream, valueAt, type Names } from '../../formats/stream/splitter';
import type { Value } from '../../formats/values/value';

/** `head` is what has been read up to the items. */
export const areSettled = (beside: Names[], head: Value, format: Format): boolean =>
  beside.every((path) => isSettled(format, lastOf(path)!, valueAt(head, path)));

/** Refuses an input whose end has changed what its items were mapped with. */
export function checkUnchanged(beside: Names[], assumed: Value, actual: Value): void {
  const textAt = (frame: Value, path: Names): string => writeJson(valueAt(frame, path), 0);
  const changed = beside.find((path) => textAt(actual, path) !== textAt(assumed, path));
  if (!changed) return;
  throw cannotStream(`The file gives ${quoted([changed.join('.')])} anew after its records`);
}
