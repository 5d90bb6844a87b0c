export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const monthNames =
  'January February March April May June July August September October November December';

const spelling =
  /^(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d\d?|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:(?:T|,? )(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)\s?([ap]m)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Languages in which some months start as they do in English. */
const kindred = 'de fr es it pt nl sv da nb pl ro hu tr id';
const spellings: string[][] = [];

function spellingsOf(month: number): string[] {
  const nameIn = (language: string): string =>
    new Date(2000, month).toLocaleString(language, { month: 'long' });
  return (spellings[month] ??= kindred
    .split(' ')
    .map((language) => nameIn(language).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()));
}

/**
 * From 1, for a month's English name, whole or cut short, or a name such as `Februar` that starts
 * like it. It is 0 for any other word.
 */
export function monthNumber(name: string): number {
  const word = name.toLowerCase();
  const names = monthNames.toLowerCase().split(' ');
  const month = names.findIndex((each) => each.startsWith(word.slice(0, 3)));
  if (month < 0 || word.length < 3) return 0;
  const startsWithWord = (each: string): boolean => each.startsWith(word);
  return startsWithWord(names[month]!) || spellingsOf(month).some(startsWithWord) ? month + 1 : 0;
}

/** `+0200` and `+02` are `+02:00`. */
export const zoneText = (zone: string): string =>
  zone.toUpperCase().replace(/^([+-]\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);

/**
 * The ISO 8601 text that a date stands for, under each order that gives a real day and does not
 * go against the one `given`. A year of two digits is not read, since its century would be a guess.
 */
export function dateReadings(text: string, given?: DateOrder): Map<DateOrder, string> {
  const readings = new Map<DateOrder, string>();
  const [, a = '', mark, b = '', c = '', hour, clock, half, zone = ''] = spelling.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const time = (hour ? `T${String(hours).padStart(2, '0')}${clock}` : '') + zoneText(zone);
  // With no time before it, -05 is more likely the end of a code than a zone.
  if (!hour && /^.\d+$/.test(zone)) return readings;

  const add = (
    order: DateOrder,
    year: string,
    month: string,
    day: string,
    allowed: boolean,
  ): void => {
    const named = /\D/.test(month);
    if (!(allowed || named) || !/^\d{4}$/.test(year) || !/^\d\d?$/.test(day)) return;
    const index = (named ? monthNumber(month) : Number(month)) - 1;
    const date = new Date(0);
    date.setUTCFullYear(Number(year), index, Number(day));
    if (date.getUTCMonth() === index) readings.set(order, date.toISOString().slice(0, 10) + time);
  };
  add('ymd', a, b, c, true);
  add('dmy', c, b, a, given !== 'mdy');
  // Those who write dots put the day first.
  add('mdy', c, a, b, mark === '.' ? given === 'mdy' : given !== 'dmy');
  return readings;
}
