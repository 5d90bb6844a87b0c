/** Whether a part of a saved file has the form that it should. */
export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';

/** The list is copied so that a hole in it is checked too. */
export const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && [...value].every(check);
