// Every format reads documents into values and writes them from values, so the engine knows no format.
// A value is what JSON can hold, but that a number may be an `ExactNumber`, which keeps its digits.

import { hasOwn } from '../../base/built-ins';
import { ExactNumber } from './exact-number';

/** A document in memory, or a part of one. What is missing is absent or `undefined`. */
export type Value = string | number | ExactNumber | boolean | null | undefined | Value[] | Members;

export interface Members {
  [name: string]: Value;
}

export function isMembers(value: unknown): value is Members {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof ExactNumber);
}

/** Reads a key as data: `constructor` is missing unless the document has it. */
export function getMember(members: Members, name: string): Value {
  return hasOwn(members, name) ? members[name] : undefined;
}

/** Writes a key as data, `__proto__` too. */
export function setMember<T>(members: Record<string, T>, name: string, value: T): void {
  if (name !== '__proto__') members[name] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(members, name, descriptor);
  }
}
