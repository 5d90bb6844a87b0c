// A browser parses a `style` element's CSS even in a document with no window, before any limit of
// ours is checked. So the element goes by another name until its text is taken.

/** As long as `style`, so that the columns in a parser's complaint stay right. */
export const INERT_STYLE = 'sheet';

/** Group 1 is what comes before the name in a tag. A CDATA section is matched only to skip it. */
const STYLE_TAG = /<!\[CDATA\[.*?(?:\]\]>|$)|(<\/?(?:\w+:)?)style(?=[\s/>])/gs;

export function withInertStyles(text: string): string {
  if (!/[<:]style/.test(text)) return text;
  return text.replace(STYLE_TAG, (whole, opening?: string) =>
    opening ? opening + INERT_STYLE : whole,
  );
}
