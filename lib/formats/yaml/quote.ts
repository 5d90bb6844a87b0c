/** What YAML forbids in a file, or some version of it takes for a line break or a space. */
const unsafe = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** No number, date or mark of YAML starts so, in any version. */
const wordStart = /^(?:[$_]*\p{L}|[/(])/u;

/** Booleans and null by YAML 1.1, and an exponent alone, which some readers take for a number. */
const reserved = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A text on one line, in quotes unless readers of both YAML 1.1 and 1.2 take it for that text. */
export function quoteText(text: string): string {
  const isPlain =
    wordStart.test(text) &&
    !reserved.test(text) &&
    !/:\s|\s#|[:\s]$/.test(text) &&
    text.search(unsafe) < 0;
  return isPlain ? text : JSON.stringify(text).replace(unsafe, escape);
}

/** Whether a text has several lines, and comes back the same from a block that starts with `|`. */
export function fitsBlock(text: string): boolean {
  return (
    /\n./.test(text) &&
    !/^\s|\s\n$|[^\S\n](?:\n|$)/.test(text) &&
    text.replaceAll('\n', '').search(unsafe) < 0
  );
}
