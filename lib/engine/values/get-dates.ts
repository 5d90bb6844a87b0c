import { datesPart } from './dates-part';

/** Only code that has met what may be a date or a time calls this, since it may throw `NotFetched`. */
export const dates = (): ReturnType<typeof datesPart.get> => datesPart.get('A date or a time');
