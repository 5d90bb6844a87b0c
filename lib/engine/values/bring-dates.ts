/** For code that cannot wait for the code of dates. Here that is always at hand. */
export function bringDates(): void {}
