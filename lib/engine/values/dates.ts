// What the everyday operators need for dates and times. Most calculators have none, so a page that
// fetches code on demand gets this as a part.

export { addDates, clockTextOf, compareTimes, subtractDates } from './date-arithmetic';
export { readHostClock } from './host-clock';
export { toMoment } from './moment';
