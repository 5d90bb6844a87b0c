// What the values of a field look like, in terms that can be compared with another field's.

/** The first that fits a value names its form. Each name is as a reason tells it. */
const forms: [name: string, pattern: RegExp][] = [
  ['addresses of pictures', /^(https?:)?\/\/\S+\.(jpe?g|png|gif|webp|svg|avif)\b/i],
  ['web addresses', /^(https?:\/\/|www\.)\S/i],
  ['email addresses', /^[^\s@]+@[^\s@]+\.\w+$/],
  ['dates', /^(\d{4}[-/.年] ?\d\d?[-/.月] ?\d\d?|\d\d?[-/.]\d\d?[-/.](\d{4}|\d\d))(?![\d.-])/],
  ['dates', /^(\d\d? \p{L}{3,9}\.?,? |\p{L}{3,9}\.? \d\d?, )\d{4}\b/u],
  ['times', /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i],
  ['years', /^\(?(19|20)\d\d\)?$/],
  ['yes or no', /^(true|false|yes|no|y|n)$/i],
  ['amounts of money', /^-?[A-Z]{0,3} ?\p{Sc} ?-?\d|^-?\d[\d., ]*(\p{Sc}|元|円)$/u],
  ['numbers', /^[-+]?\d[\d,]*(\.\d+)? ?[%kmb千万萬亿億]?\+?$/i],
  ['phone numbers', /^(?=(\D*\d){7})\+?[\d ().-]{7,20}$/],
  ['codes', /^(?=.*\d)[\w./#-]+$/],
  ['texts', /^/],
];

const characterKinds = [/\d/g, /\p{Lu}/gu, /\p{Ll}/gu, /\p{Lo}/gu, /\s/g, /[\p{P}\p{S}]/gu];

/** The powers of ten that may follow a number. */
const multipliers: Record<string, number> = { k: 3, 千: 3, 万: 4, 萬: 4, m: 6, 亿: 8, 億: 8, b: 9 };

const longestValue = 400;
const mostPieces = 100;

export interface Profile {
  count: number;
  distinct: Set<string>;
  /** The form that most values have. */
  form: string;
  /** The powers of ten of the numbers in it, in order. */
  magnitudes: number[];
  /** The share of its values that have decimals. */
  fractions: number;
  /** The logarithms of the values' lengths, in order. */
  lengths: number[];
  /** The share of each kind of character. */
  characters: number[];
  /** How common its commonest words, signs and ideographs are, as a vector of length 1. */
  pieces: Map<string, number>;
}

function magnitudeOf(text: string): number {
  const [, digits = '0', suffix = ''] =
    /(\d[\d,]*\.?\d*) ?([kmb]\b|[千万萬亿億])?/i.exec(text) ?? [];
  const power = multipliers[suffix.toLowerCase()] ?? 0;
  return Math.log10(1 + Number(digits.replaceAll(',', '')) * 10 ** power);
}

function sharesOf(lists: string[][]): Map<string, number> {
  const shares = new Map<string, number>();
  for (const list of lists) {
    for (const each of new Set(list)) shares.set(each, (shares.get(each) ?? 0) + 1 / lists.length);
  }
  return shares;
}

function asUnitVector(shares: Map<string, number>): Map<string, number> {
  const commonest = [...shares].sort((a, b) => b[1] - a[1]).slice(0, mostPieces);
  const length = Math.hypot(...commonest.map(([, share]) => share));
  return new Map(commonest.map(([piece, share]) => [piece, share / length]));
}

export const isNumeric = (form: string): boolean => /^(numbers|amounts|years)/.test(form);

/** Gives nothing for a field that is always empty. */
export function profileOf(values: string[]): Profile | undefined {
  const texts = values.map((value) => value.trim().slice(0, longestValue)).filter(Boolean);
  if (texts.length === 0) return undefined;
  const named = texts.map((text) => [forms.find(([, pattern]) => pattern.test(text))![0]]);
  const [form] = [...sharesOf(named)].reduce((most, each) => (each[1] > most[1] ? each : most));
  const all = texts.join('');
  const inOrder = (numbers: number[]): number[] => numbers.sort((a, b) => a - b);
  const piecesOf = (text: string): string[] =>
    text.toLowerCase().match(/\p{Lo}|\p{Ll}+|[\p{P}\p{S}]/gu) ?? [];
  return {
    count: texts.length,
    distinct: new Set(texts.map((text) => text.toLowerCase())),
    form,
    magnitudes: isNumeric(form) ? inOrder(texts.map(magnitudeOf)) : [],
    fractions: texts.filter((text) => /\d\.\d+\D?$/.test(text)).length / texts.length,
    lengths: inOrder(texts.map((text) => Math.log(text.length))),
    characters: characterKinds.map((kind) => (all.match(kind)?.length ?? 0) / all.length),
    pieces: asUnitVector(sharesOf(texts.map(piecesOf))),
  };
}
