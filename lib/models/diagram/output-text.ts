import type { Field } from './field';

/** An output's text with its unit, or the reason that there is none. */
export function outputText(field: Field): string {
  const { error, unit, stale, placeholder = stale ? '–' : '' } = field.attributes;
  const text = field.text();
  // A field has room for the first sentence, which is the cause. Its title has the way out too.
  if (error) return error.replace(/\. .*/s, '');
  if (!text) return placeholder;
  return unit ? `${text}\u00a0${unit}` : text;
}
