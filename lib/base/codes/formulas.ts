/** Formulas */
export interface FormulaCodes {
  /**
   * The [formula](formulas.md) cannot be read: its syntax or its number of arguments is wrong, or
   * it is past a [limit](mapping-reference.md#limits).
   * @remedy Correct it at the position that the message gives.
   */
  'bad-formula': 'error';
  /**
   * No function has that name.
   * @remedy Take the name that the message offers, or find one among the
   * [operators](operators.md).
   */
  'unknown-function': 'error';
  /**
   * No field or source has that name.
   * @remedy Check the spelling. Put a name that has spaces or dashes in brackets, as in `[unit
   * price]`.
   */
  'unknown-name': 'error';
  /**
   * Several fields of the source have that name.
   * @remedy Write one of the full paths that the message lists.
   */
  'ambiguous-name': 'error';
  /**
   * A value is not of the type that is needed, such as `n/a` for a number, or a
   * [pattern](patterns.md) cannot be used.
   * @remedy Correct the value or the pattern. `IFERROR` can replace a bad value.
   */
  'bad-value': 'error';
  /**
   * A date such as `03/04/2026` could have its day or its month first, or a date column of CSV
   * holds a count of days.
   * @remedy Set `dateOrder`, or read the date with `PARSEDATE`. Save a count of days as a date.
   */
  'ambiguous-date': 'error';
  /**
   * A number such as `1,234` could be a thousand or a fraction.
   * @remedy Set `decimal`, or give the decimal mark, as in `NUMBER(price, ".")`.
   */
  'ambiguous-number': 'error';
  /**
   * A number was divided by zero, or `STDEV` got fewer than two values.
   * @remedy Test the divisor with `IF`, or use `IFERROR`.
   */
  'division-by-zero': 'error';
  /**
   * The result is too large, is not a real number, or is a date outside the years 0 to 9999.
   * @remedy Check the inputs, or use `IFERROR`.
   */
  'out-of-range': 'error';
  /**
   * `IFS`, `FIND`, `SEARCH`, `TIER` or `INTERPOLATE` found nothing.
   * @remedy Add a case that covers the value, or use `IFERROR`.
   */
  'no-match': 'error';
  /**
   * A [regular expression](formulas.md#regular-expressions) is wrong, is refused, or takes too
   * long.
   * @remedy Correct or simplify it.
   */
  'bad-regex': 'error';
  /**
   * A formula uses a `PARAMETER` that was not given.
   * @remedy Pass it in the option `parameters`, or with `--param`.
   */
  'missing-parameter': 'error';
  /**
   * A formula uses `CALL` with a function that was not given.
   * @remedy Pass it in the option `functions`, or with `--functions`.
   */
  'missing-function': 'error';
  /**
   * A function of `CALL` or an operator of a feature threw. It is also the error when `CALL` gets
   * a promise.
   * @remedy Mend the function that the message names.
   */
  'function-failed': 'error';
  /**
   * A formula, an operator or a named formula depends on its own result.
   * @remedy Break the circle.
   */
  cycle: 'error';
  /**
   * A formula or a mapping has more operators than [the limits](mapping-reference.md#limits)
   * allow.
   * @remedy Simplify it, or split the mapping in two.
   */
  'too-complex': 'error';
  /**
   * An operator would make a text that is past [the limit](mapping-reference.md#limits).
   * @remedy Check the count or the length that it is given.
   */
  'text-too-long': 'error';
  /**
   * `CROSS` or `SEQUENCE` would make a list that is past [the limit](mapping-reference.md#limits).
   * @remedy Use shorter lists, or join them with `LOOKUP`.
   */
  'too-many-items': 'error';
  /**
   * A run takes far more steps than the size of its input explains.
   * @remedy Look for a list that is walked again for each item, and use `LOOKUP` or `GROUP` there.
   */
  'too-much-work': 'error';
}
