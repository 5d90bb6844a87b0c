import { SvgWireError } from '../../../base/errors';
import type { Declarations } from './declarations';

/** Where in the output an element is. */
export interface Spot {
  path: string[];
  /** The line break and the spaces before it. */
  margin: string;
  declarations: Declarations;
  record?: number;
}

export function invalid({ path, record }: Spot, fault: string, child?: string): SvgWireError {
  const names = child === undefined ? path : [...path, child];
  const where = record ? `Record ${record}: in` : 'In';
  const message = `${where} the output, ${names.join('/')} ${fault}. Change what is mapped to it.`;
  return new SvgWireError('invalid-output', message, { path: names, ...(record && { record }) });
}
