import type { LeafType } from '../schema/schema';
import { xsdRulesPart } from './rules-part';

/** Only code that has met a schema from an XSD may ask for these, since they may not be fetched. */
export const xsdRules = (): ReturnType<typeof xsdRulesPart.get> =>
  xsdRulesPart.get('A schema from an XSD');

/** Why an XSD would refuse a leaf's text, if it would. */
export const leafFault = (text: string, type: LeafType): string | undefined =>
  xsdRules().leafFault(text, type);
