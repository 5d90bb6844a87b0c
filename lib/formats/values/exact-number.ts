/**
 * A number that JavaScript would not write back as it was read, such as `10000.00` or
 * `9007199254740993`. Its text is always a JSON number.
 */
export class ExactNumber {
  readonly text: string;

  /** How the document wrote it, as `1 200 300` or `007`, where that must stay in a text. */
  declare readonly spelling?: string;

  constructor(text: string, spelling?: string) {
    this.text = text;
    if (spelling !== undefined) Object.assign(this, { spelling });
  }

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }
}

/** Takes the text of a JSON number. Gives a plain number wherever that keeps every character. */
export function exactNumber(text: string): number | ExactNumber {
  const number = Number(text);
  return String(number) === text ? number : new ExactNumber(text);
}

export const isJsonNumber = (text: string): boolean =>
  /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text);

/** Whether text is a number beyond doubt. `085`, `+49` and `12e4` may as well be codes. */
export function isPlainNumber(text: string): boolean {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text);
}

/** The decimal `units` × 10 ^ `exponent`. */
export type Scaled = [units: bigint, exponent: number];

/** Takes any decimal numeral. Its units end in no zero, so they are its significant digits. */
export function toScaled(numeral: string): Scaled {
  const [, whole, fraction, exponent = 0] = /^([^.e]*)\.?(\d*)(?:e(.*))?$/i.exec(numeral)!;
  const digits = whole! + fraction!;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const significant = digits.slice(0, end);
  const units = /\d/.test(significant) ? BigInt(significant) : 0n;
  return [units, units ? Number(exponent) + whole!.length - end : 0];
}

/** Spells a decimal with no exponent, and no zero at the end of its fraction. */
export function scaledText([units, exponent]: Scaled): string {
  if (units < 0) return `-${scaledText([-units, exponent])}`;
  if (exponent >= 0) return String(units * 10n ** BigInt(exponent));
  const digits = String(units).padStart(1 - exponent, '0');
  return `${digits.slice(0, exponent)}.${digits.slice(exponent)}`.replace(/\.?0*$/, '');
}
