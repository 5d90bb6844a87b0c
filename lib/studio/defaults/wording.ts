// What a drawn text says about the field that it stands for.

/** A text that stands where a value will be, such as `1660 gal`. */
export interface Reading {
  value?: number;
  unit?: string;
}

const BLANK = /^[\s_?.#…–—x-]*$/i;
const NUMBER_AND_UNIT = /^([$€£¥]?)\s*([-+−]?\d[\d.,]*)\s*([^\s\d][^\s]{0,6})?$/;
/** With a comma, or with three digits after a point, a number reads in two ways. */
const PLAIN_NUMBER = /^[-+]?\d+(\.(\d{1,2}|\d{4,}))?$/;

/** What a text shows, if it is a value or a blank for one, and not a caption. */
export function readingIn(text: string): Reading | undefined {
  if (BLANK.test(text) && !/^x$/i.test(text)) return {};
  const [, currency, written, unit] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (!written) return undefined;
  const digits = written.replace('−', '-');
  return {
    value: PLAIN_NUMBER.test(digits) ? Number(digits) : undefined,
    unit: unit ?? (currency || undefined),
  };
}

/** A caption without its colon, and without a unit in brackets, as in `Width (m):`. */
export const subjectOf = (caption: string): string =>
  caption.replace(/\s*([([][^)\]]{1,8}[)\]])?\s*[:=]?\s*$/, '') || caption;
