import { isMembers } from '../../value';

/** What an XSD says of a leaf's text, beyond its kind. It is plain JSON, and is saved with a mapping. */
export interface SimpleType {
  /** The built-in type that it is derived from, such as `token` or `QName`. */
  base: string;
}

/** Whether a part of a saved schema is a `SimpleType`. */
export const isSimpleType = (value: unknown): boolean =>
  isMembers(value) && typeof value.base === 'string';
