import { SvgWireError } from '../../base/errors';

/** How tightly each sign binds, and its operator. The first sign of an operator is printed. */
export const infixes: readonly [sign: string, type: string, strength: number][] = [
  ['||', 'or', 1],
  ['&&', 'and', 2],
  ['=', 'equal', 3],
  ['==', 'equal', 3],
  ['<>', 'notEqual', 3],
  ['!=', 'notEqual', 3],
  ['<', 'less', 3],
  ['<=', 'atMost', 3],
  ['>', 'greater', 3],
  ['>=', 'atLeast', 3],
  ['&', 'concat', 4],
  ['+', 'add', 5],
  ['-', 'subtract', 5],
  ['*', 'multiply', 6],
  ['×', 'multiply', 6],
  ['/', 'divide', 6],
  ['%', 'modulo', 6],
  ['^', 'power', 8],
];

/** A minus sign binds less tightly than a power, as in mathematics. */
export const negationStrength = 7;

export const bareName = /^(?:[@#]?[\p{L}_][\p{L}\p{M}\p{N}_]*)/u;
export const keyword = /^(true|false|null)$/i;

export function formulaError(code: string, cause: string, position = 0, mend = ''): SvgWireError {
  return new SvgWireError(code, `${cause}, at position ${position + 1}.${mend}`, { position });
}
