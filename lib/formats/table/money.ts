/** A number with a currency, or with a sign as accountants write it, taken apart. */
export interface Amount {
  /** Its digits and their marks. */
  digits: string;
  isNegative: boolean;
}

// Codes that are also words or units, such as CUP and TOP, are left out.
const codes =
  'USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|HKD|SGD|INR|KRW|BRL|MXN|ZAR|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|AED|ILS';
// A cent sign is not among them, since it changes the number's scale.
const currency = `(?:[A-Z]{0,2}(?!¢)\\p{Sc}|${codes}|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft)`;
const currencyAtEnd = /* @__PURE__ */ new RegExp(`^${currency}\\s?|\\s?${currency}$`, 'u');

const LONGEST = 60;

/** Takes `$1,036.47`, `(20.00)`, `20.00-`, `-$5` and `1.234,50 €` apart. Gives nothing for `20`. */
export function splitAmount(text: string): Amount | undefined {
  if (text.length > LONGEST || /^-?[\d.,]+$/.test(text)) return undefined;
  let digits = text.trim();
  /** Takes a mark off the digits, and tells whether they had it. */
  const take = (pattern: RegExp, rest = ''): boolean => {
    const before = digits;
    digits = digits.replace(pattern, rest).trim();
    return digits !== before;
  };
  // The sign may stand inside the currency or outside it.
  const hasOuterCurrency = take(currencyAtEnd);
  // `5,-` is five with no cents.
  const isRound = take(/(\d)[.,][-–]{1,2}$/, '$1');
  const hasAccountingSign = take(/^\((.*)\)$/, '$1') || take(/[-−]$/);
  const hasMinus = !hasAccountingSign && take(/^[-−–]/);
  const hasPlus = !hasAccountingSign && !hasMinus && take(/^\+/);
  const hasCurrency = hasOuterCurrency || take(currencyAtEnd);
  // `+49` is more likely a code.
  const isAmount = hasCurrency || hasAccountingSign || isRound || (hasPlus && /[.,]/.test(digits));
  if (!isAmount || !/^[\d.][\d.,'’\s]*$/.test(digits)) return undefined;
  return { digits, isNegative: hasAccountingSign || hasMinus };
}
