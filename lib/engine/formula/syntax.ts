import type { Code } from '../../base/codes/codes';
import { SvgWireError } from '../../base/errors';

/** A sign that stands between two operands. */
export interface Infix {
  sign: string;
  /** The operator that it stands for. */
  type: string;
  /** The greater it is, the more tightly the sign binds. */
  strength: number;
}

/** Of several signs for one operator, the first is the one that is printed. */
export const infixes: readonly Infix[] = [
  { sign: '||', type: 'or', strength: 1 },
  { sign: '&&', type: 'and', strength: 2 },
  { sign: '=', type: 'equal', strength: 3 },
  { sign: '==', type: 'equal', strength: 3 },
  { sign: '<>', type: 'notEqual', strength: 3 },
  { sign: '!=', type: 'notEqual', strength: 3 },
  { sign: '<', type: 'less', strength: 3 },
  { sign: '<=', type: 'atMost', strength: 3 },
  { sign: '>', type: 'greater', strength: 3 },
  { sign: '>=', type: 'atLeast', strength: 3 },
  { sign: '&', type: 'concat', strength: 4 },
  { sign: '+', type: 'add', strength: 5 },
  { sign: '-', type: 'subtract', strength: 5 },
  { sign: '*', type: 'multiply', strength: 6 },
  { sign: '×', type: 'multiply', strength: 6 },
  { sign: '/', type: 'divide', strength: 6 },
  { sign: '%', type: 'modulo', strength: 6 },
  { sign: '^', type: 'power', strength: 8 },
];

/** A minus sign binds less tightly than a power, as in mathematics. */
export const negationStrength = 7;

export const bareName = /^(?:[@#]?[\p{L}_][\p{L}\p{M}\p{N}_]*)/u;
export const keyword = /^(true|false|null)$/i;

export function formulaError(code: Code, cause: string, position = 0, mend = ''): SvgWireError {
  return new SvgWireError(code, `${cause}, at position ${position + 1}.${mend}`, { position });
}
