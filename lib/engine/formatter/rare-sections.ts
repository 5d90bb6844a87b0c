// The sections that few patterns have: dates and times, fractions, and numbers with an exponent.

export { readClockOrMoment, toMoment } from '../values/moment';
export { calendarSection } from './calendar';
export { fractionNotation } from './fraction';
export { scientificNotation } from './scientific';
