import { messageOf } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import type { Formula } from '../../engine/formula/formula';
import { isOfValue } from '../../engine/operators/errors';
import { NoValue } from '../../engine/program/no-value';
import type { Field } from '../../models/diagram/field';
import { failed, invalid, operandOf, spoiled } from '../../models/diagram/operand';

/** An output that has a formula. */
export interface Cell {
  field: Field;
  formula?: Formula;
  /** The fields that the formula reads, by name. */
  sources: Map<string, Field>;
  /** Why the formula can never be computed. */
  fault?: string;
  /** A cell has a higher rank than all that it reads. */
  rank: number;
}

/** A fault shows where it is. What follows from it is empty, and no total leaves it out. */
export function compute(
  { field, formula, sources, fault }: Cell,
  onNotFetched?: (absence: NotFetched) => void,
): {
  value: unknown;
  error?: string;
} {
  spoiled.delete(field);
  if (fault || !formula) {
    spoiled.set(field, invalid);
    return { value: '', error: fault };
  }
  try {
    const value = formula.evaluate((name) => operandOf(sources.get(name)!));
    return { value: value ?? '', error: undefined };
  } catch (thrown) {
    if (thrown instanceof NoValue) {
      if (thrown === invalid || thrown === failed) spoiled.set(field, thrown);
      return { value: '', error: undefined };
    }
    spoiled.set(field, isOfValue(thrown) ? failed : invalid);
    if (!(thrown instanceof NotFetched)) return { value: '', error: messageOf(thrown) };
    onNotFetched?.(thrown);
    return { value: '', error: undefined };
  }
}
