// On a form, reading a field that has no usable value throws a `NoValue`. So whatever is worked out
// from it stops, in every operator, and the output is left empty. Only the operands that
// operators/blanks.ts names catch a blank one, and only IFERROR and its kin a failed one.

/** It is no `Error`, since an unfilled form is no fault, and a stack trace would only cost time. */
export class NoValue {
  /**
   * `blank` is an input that nobody filled in, and `empty` a result that waits for one. `failed` is
   * a result with an error that IFERROR may catch, and `invalid` a field with any other.
   */
  constructor(readonly cause: 'blank' | 'empty' | 'invalid' | 'failed') {}
}

/** For a blank that is no one field's. */
export const anyBlank = /* @__PURE__ */ new NoValue('empty');

/** For a key that a table lacks. */
export const unmatched = /* @__PURE__ */ new NoValue('empty');

/** What one run on a form has met so far. */
export interface Tally {
  /** The filled fields that count towards the result, and the answers to questions about blanks. */
  answers: number;
  /** How many times an operand was found blank. */
  skips: number;
  /** The blanks that an operand has asked about. Each field throws one of its own. */
  asked: Set<NoValue>;
  /** Set where only fields are read, so that no missing value comes from a document. */
  fieldsOnly: boolean;
}

export const isBlankField = (thrown: unknown): thrown is NoValue =>
  thrown instanceof NoValue && (thrown.cause === 'blank' || thrown.cause === 'empty');

export function newTally({ fieldsOnly }: Pick<Tally, 'fieldsOnly'>): Tally {
  return { answers: 0, skips: 0, asked: new Set(), fieldsOnly };
}
