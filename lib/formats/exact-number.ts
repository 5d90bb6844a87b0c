/**
 * A number that JavaScript would not write back as it was read, such as `10000.00` or
 * `9007199254740993`. Its text is always a JSON number.
 */
export class ExactNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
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

/** Whether text is a number beyond doubt. `085`, `+49` and `12e4` may as well be codes. */
export function isPlainNumber(text: string): boolean {
  return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text);
}
