export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export const monthNames =
  'January February March April May June July August September October November December';

/** Three fields, of which a month may be a name, and then perhaps a time and a zone. */
const spelling =
  /^(?<first>\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<second>\d\d?|[a-z]{3,9})[-/., ] ?(?<third>\d{1,4})(?:(?:T|,? )(?<hour>\d\d?)(?<minutes>:\d\d(?::\d\d(?:\.\d+)?)?)\s?(?<half>[ap]m)?)? ?(?<zone>Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Languages in which some months start as they do in English. */
const kindred = 'de fr es it pt nl sv da nb pl ro hu tr id';
const spellings: string[][] = [];

function spellingsOf(month: number): string[] {
  const nameIn = (language: string): string =>
    new Date(2000, month).toLocaleString(language, { month: 'long' });
  const plain = (name: string): string =>
    name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  spellings[month] ??= kindred.split(' ').map(nameIn).map(plain);
  return spellings[month];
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
  zone
    .toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`);

/**
 * The ISO 8601 text that a date stands for, under each order that gives a real day and does not
 * go against the one `given`. A year of two digits is not read, since its century would be a guess.
 */
export function dateReadings(text: string, given?: DateOrder): Map<DateOrder, string> {
  const readings = new Map<DateOrder, string>();
  const fields = spelling.exec(text)?.groups;
  if (!fields) return readings;
  const { first = '', mark, second = '', third = '', hour, zone = '' } = fields;
  // With no time before it, -05 is more likely the end of a code than a zone.
  if (!hour && /^.\d+$/.test(zone)) return readings;
  const time = timeText(fields) + zoneText(zone);
  const add = (order: DateOrder, day: string | undefined): void => {
    if (day) readings.set(order, day + time);
  };

  // A month's name settles the order, whatever is given. Those who write dots put the day first.
  const mayStartWithMonth = mark === '.' ? given === 'mdy' : given !== 'dmy';
  add('ymd', dayText(first, second, third));
  if (given !== 'mdy' || isName(second)) add('dmy', dayText(third, second, first));
  if (mayStartWithMonth || isName(first)) add('mdy', dayText(third, first, second));
  return readings;
}

const isName = (field: string): boolean => /\D/.test(field);

function timeText({ hour, minutes, half }: Record<string, string | undefined>): string {
  if (!hour) return '';
  const afternoon = /p/i.test(half ?? '') ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : hour;
  return `T${String(hours).padStart(2, '0')}${minutes}`;
}

/** The ISO 8601 text of a day, if the calendar has it. */
function dayText(year: string, month: string, day: string): string | undefined {
  if (!/^\d{4}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const monthIndex = (isName(month) ? monthNumber(month) : Number(month)) - 1;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), monthIndex, Number(day));
  return date.getUTCMonth() === monthIndex ? date.toISOString().slice(0, 10) : undefined;
}
