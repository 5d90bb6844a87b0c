/** What a person would not see in a message, or would take for a plain space. */
const invisible = /(?! )[\p{Z}\p{Cc}\p{Cf}]/gu;

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out the characters that cannot be seen, so that a no-break space shows as `\u00a0`. */
export function visible(text: string): string {
  return text.replace(invisible, (character) => character.split('').map(escapeUnit).join(''));
}

/** A few of the user's names or values, for a message. */
export function quoted(texts: readonly unknown[], most = 8): string {
  const shown = texts
    .slice(0, most)
    .map((text) => visible(JSON.stringify(String(text).slice(0, 120))));
  return shown.join(', ') + (texts.length > most ? ` and ${texts.length - most} more` : '');
}
