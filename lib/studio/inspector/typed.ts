/** What was typed, as a number if it plainly is one. A comma is a decimal one, except in 1,000. */
export function numberOrText(typed: string): number | string {
  const text = typed.trim();
  const digits = text.replace(/,(?!\d{3}$)/, '.');
  const isPlain = /^-?((0|[1-9]\d*)(\.\d+)?|\.\d+)$/.test(digits) && digits.length < 16;
  return isPlain ? Number(digits) : text;
}
