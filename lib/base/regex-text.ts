// JSON has no regular expressions, so one is saved as text. Its flags go in front, as in `(?i)^in-`,
// which is how most other languages write them.

/** The flags that change what matches. The others only say where to start, or what to give back. */
const MEANINGFUL = /[imsu]/g;

export function regexText({ source, flags }: RegExp): string {
  const kept = flags.match(MEANINGFUL)?.join('');
  return kept ? `(?${kept})${source}` : source;
}

export function splitFlags(text: string): { source: string; flags: string } {
  const start = /^\(\?([imsu]+)\)/.exec(text);
  return { source: text.slice(start?.[0].length), flags: start?.[1] ?? '' };
}
