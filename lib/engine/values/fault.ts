import { SvgWireError } from '../../base/errors';
import { visible } from '../../formats/quoted';
import { isMembers } from '../../formats/values/value';
import { limits } from '../limits';

/** A value as messages show it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isMembers(value)) return 'an object';
  const text = String(value);
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return typeof value === 'string' ? `"${visible(short)}"` : short;
}

/** A value that cannot be used. It holds the value, so that its source can be found. */
export class ValueError extends SvgWireError {
  value: unknown;
}

/** A pattern that cannot be used, whatever the value. */
export class PatternError extends ValueError {}

export function refusePattern(pattern: string, cause: string): never {
  const message = `${show(pattern)} cannot be used as a pattern: ${cause}.`;
  throw Object.assign(new PatternError('bad-value', message), { value: pattern });
}

/** Stops a walk of data that is too deep, or holds itself. */
export function checkNesting(value: unknown, depth: number): void {
  if (depth > limits.depth) refuse(value, `nests more than ${limits.depth} levels deep`);
}

/** Refuses a value. Whoever runs the operator adds the record and the path. */
export function refuse(value: unknown, cause: string): never {
  throw Object.assign(new ValueError('bad-value', `${show(value)} ${cause}.`), { value });
}
