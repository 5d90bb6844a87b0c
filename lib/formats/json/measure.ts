import { checkDepth, limits, tooLarge } from '../limits';

/**
 * Refuses JSON that is too deep or has too many values, before any memory is spent on them.
 * `stretch` is how many levels of JSON count as one.
 */
export function measureJson(text: string, stretch = 1): void {
  if (text.length <= limits.depth) return;
  let depth = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    switch (text[at]) {
      case '"':
        at = endOfString(text, at);
        break;
      case '[':
      case '{':
        checkDepth(depth / stretch);
        depth++;
        values++;
        break;
      case ']':
      case '}':
        depth--;
        break;
      case ',':
        values++;
    }
    if (values > limits.values) {
      throw tooLarge('The number of values', limits.values, 'Split the file.');
    }
  }
}

/** The offset of the quote that closes a string. */
function endOfString(text: string, openingQuote: number): number {
  let at = openingQuote + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}
