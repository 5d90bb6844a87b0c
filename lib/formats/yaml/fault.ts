import type { Code } from '../../base/codes/codes';
import { SvgWireError } from '../../base/errors';
import { limits } from '../limits';
import { placeAt } from '../place';

/** An error at an offset of a YAML text. */
export function faultAt(
  text: string,
  offset: number,
  message: string,
  code: Code = 'bad-yaml',
): SvgWireError {
  const place = placeAt(text, offset);
  const where = `line ${place.line}, column ${place.column}`;
  return new SvgWireError(code, `Bad YAML at ${where}: ${message}`, place);
}

export function tooDeepAt(text: string, offset: number): SvgWireError {
  const message = `It nests more than ${limits.depth} levels deep. Flatten it.`;
  return faultAt(text, offset, message, 'too-deep');
}
