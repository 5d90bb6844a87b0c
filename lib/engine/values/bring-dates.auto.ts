import * as dates from './dates';
import { datesPart } from './dates-part.auto';

/** Whatever imports this is fetched together with the code of dates, and need not wait for it. */
export function bringDates(): void {
  datesPart.content ??= dates;
}
