export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** The facets of an XSD that have one value, which a further restriction replaces. */
export interface Facets {
  whiteSpace?: WhiteSpace;
  /** In bytes or items. A length in characters is the leaf's own `min` and `max`. */
  minLength?: number;
  maxLength?: number;
  /** As the XSD spells them, so that they stay exact. */
  minInclusive?: string;
  maxInclusive?: string;
  minExclusive?: string;
  maxExclusive?: string;
  totalDigits?: number;
  fractionDigits?: number;
  explicitTimezone?: 'required' | 'prohibited' | 'optional';
}
