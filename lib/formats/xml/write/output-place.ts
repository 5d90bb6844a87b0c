import { SvgWireError } from '../../../base/errors';
import type { Declarations } from './declarations';

/** Where in the output an element is. */
export interface OutputPlace {
  path: string[];
  /** The line break and the spaces before it. */
  margin: string;
  /** Set inside mixed content, at any depth, where white space is part of the text. */
  isInText?: boolean;
  declarations: Declarations;
  /** The number of the source's record that it was made from. */
  record?: number;
}

/** The error for the element at a place, or for its `child`. `fault` goes on from its name. */
export function invalid(
  { path, record }: OutputPlace,
  fault: string,
  child?: string,
): SvgWireError {
  const names = child === undefined ? path : [...path, child];
  const where = record ? `Record ${record}: in` : 'In';
  const message = `${where} the output, ${names.join('/')} ${fault}. Change what is mapped to it.`;
  return new SvgWireError('invalid-output', message, { path: names, ...(record && { record }) });
}
