const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const dayMilliseconds = 86_400_000;
/** The Gregorian calendar repeats after 400 years. */
const cycle = { months: 4800n, days: 146_097n };

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeap ? 29 : monthLengths[month - 1]!;
}

/** The seconds from a fixed instant to the start of a month. January of the year 0 is month 0. */
export function startOfMonth(month: bigint): bigint {
  // A `Date` holds too few years, so it only places the month within its cycle.
  const within = Date.UTC(2000, Number(month % cycle.months)) / dayMilliseconds;
  return ((month / cycle.months) * cycle.days + BigInt(within)) * 86_400n;
}
