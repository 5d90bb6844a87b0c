import type { Fields } from '../../models/diagram/fields';
import type { LiveTexts } from '../../views/diagram/feature';

const defaults: LiveTexts = {
  connecting: 'Connecting…',
  open: 'Connected',
  lost: 'Connection lost. Trying again…',
  stale: 'Out of date',
  noData: 'No data',
  staleCount: 'Missing or out of date: {0}',
  pending: 'Pending…',
  notSent: '{0} was not changed.',
  notConfirmed: 'The change of {0} was not confirmed.',
  confirm: 'Set {0} to {1}?',
  confirmPress: '{0}: are you sure?',
  on: 'on',
  off: 'off',
  yes: 'Yes',
  no: 'No',
};

export const fillIn = (text: string, details: unknown[]): string =>
  text.replace(/\{(\d)\}/g, (mark, at: string) => String(details[Number(at)] ?? mark));

/** One of the texts, in the page's own words if it has given any. */
export function say(fields: Fields, name: keyof LiveTexts, ...details: unknown[]): string {
  const own: Partial<LiveTexts> = fields.language.texts as object;
  return fillIn(own[name] ?? defaults[name], details);
}
