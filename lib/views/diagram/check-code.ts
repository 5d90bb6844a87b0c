import type { Field } from '../../models/diagram/field';
import { readSettings } from '../../models/diagram/settings';
import type { Attachments } from './features/attachments';

/** Throws if the code that a field's formula, format or pattern needs is not there. */
export function checkCodeFor({ attributes }: Field, features: Attachments['features']): void {
  const { name, type, formula, format, pattern } = attributes;
  const context = { vocabulary: features.vocabulary, warn: () => undefined };
  const settings = readSettings(name, Object.entries({ formula, format, pattern }), context);
  features.checkFields([{ name, type, settings }]);
}
