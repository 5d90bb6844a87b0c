/** Whether a value is none at all, an empty text or an empty list. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);
